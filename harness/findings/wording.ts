import type { Results } from "../model/results";
import { passageNamed } from "../features/passages";
import { AS_USUAL, featureNamed, FOR_YANKING } from "./capabilities";
import type { Cause } from "./causes";
import { describeDefaultKey, describeKey } from "./default-keys";
import { faultIn, findingFor } from "./notes";
import { studyOf } from "./study";
import { commandKeyOf, isTyping } from "./uses";
import type { Edition } from "../features/editions";
import type { ScenarioResult } from "../model/results";

const MOST_WAYS = 3;

/** A cause in plain words. */
export function titleOf(cause: Cause, run: Results): string {
  const { name, kind, neverWorks, blamed, failures } = cause;
  const breaksManual = failures.some(({ tier }) => tier === "manual");
  const rule = Object.hasOwn(run.rules, name) ? run.rules[name] : name;
  if (kind === "rule") return `${breaksManual ? "Not met" : "Unlike GNU Readline"}: ${rule}`;
  const fault = featureNamed(name)?.fault;
  if (fault) return fault;
  const subject = subjectOf(cause);
  const [first] = blamed;
  const finding = first && findingFor(first, run);
  if (finding && first)
    return `${name} (${first.case.result.probe?.of})${finding.status === "missing" ? " is missing" : ""}: ${finding.note}`;
  if (neverWorks && kind !== "command") return `${subject} does not work`;
  const how = first && faultIn(first, neverWorks);
  if (neverWorks && how && cause.absentPart === undefined) return `${subject} is missing: ${how}`;
  if (neverWorks) return `${subject} does not work`;
  const ways = [...new Set(blamed.map(({ way }) => way))];
  if (kind === "command" && !ways.includes(AS_USUAL)) return `${name} fails ${ways.slice(0, MOST_WAYS).join(", and ")}`;
  if (first?.way === FOR_YANKING) return `${subject}: ${how}`;
  return `${subject} ${breaksManual ? "is wrong in some cases" : "differs from GNU Readline where the manual is silent"}`;
}

function subjectOf({ name, kind }: Cause): string {
  if (kind === "variable") return `The variable ${name}`;
  if (kind === "feature") return featureNamed(name)?.title ?? `In the init file: ${passageNamed(name)?.title}`;
  const key = describeDefaultKey(name);
  return key ? `${name} (${key})` : name;
}

/** The command behind each key up to the failure that is not just text: `C-w unix-word-rubout, C-y yank`. */
export function describeCommands(
  { steps, failedStep = Infinity }: Pick<ScenarioResult, "steps" | "failedStep">,
  edition: Edition,
): string | undefined {
  const study = studyOf(steps, edition);
  const reached = study.turns.filter(({ first }) => (study.inputs[first]?.step ?? 0) <= failedStep);
  const meanings = reached.flatMap((turn) => {
    const { command, macro, motion } = turn.event ?? {};
    const meaning = macro === undefined ? command : "(a macro)";
    if (meaning === undefined || isTyping(turn) || meaning === "vi-overstrike") return [];
    const key = meaning === "bracketed-paste-begin" ? "(paste)" : describeKey(commandKeyOf(study, turn));
    const ofMotion =
      motion?.command && motion.keys
        ? [`${describeKey(motion.keys.replace(/^[1-9]\d*/, "").charAt(0))} ${motion.command}`]
        : [];
    return [`${key} ${meaning}`, ...ofMotion];
  });
  return [...new Set(meanings)].join(", ") || undefined;
}
