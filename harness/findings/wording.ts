import { describeInput } from "../../steps/keys/key-names";
import type { Edition } from "../features/editions";
import { passageNamed } from "../features/passages";
import type { Results, ScenarioResult } from "../model/results";
import { argumentCommandOf, type Turn } from "./account";
import { AS_USUAL, featureNamed, FOR_YANKING } from "./capabilities";
import { isWeighty } from "./case";
import { canShowAbsence, type Cause } from "./causes";
import { describeDefaultKey, describeKey } from "./default-keys";
import { explain } from "./explanation";
import { spoilsText } from "./harm";
import { findingFor, summaryOf } from "./notes";
import { studyOf, type Study } from "./study";
import { commandKeyOf, isSearch } from "./uses";

const MOST_WAYS = 3;

/** A cause in plain words. */
export function titleOf(cause: Cause, run: Results): string {
  const { name, kind, blamed, failures } = cause;
  const breaksManual = failures.some(({ tier }) => tier === "manual");
  const rule = Object.hasOwn(run.rules, name) ? run.rules[name] : name;
  if (kind === "rule") return `${breaksManual ? "Not met" : "Unlike GNU Readline"}: ${rule}`;
  const subject = subjectOf(cause);
  // A feature's few scenarios of fidelity may all be of its corners.
  const isMissing = isMissingIn(run, cause) && (kind !== "feature" || breaksManual);
  const [example] = blamed;
  const fault = featureNamed(name)?.fault ?? (cause.absentPart === undefined ? probedFault(cause, run) : undefined);
  if (fault || !example) return fault ?? subject;
  if (spoilsText(example)) return `${subject}: text is lost or garbled`;
  const how = summaryOf(blamed, isMissing);
  if (isMissing) return how && kind === "command" ? `${subject} is missing: ${how}` : `${subject} does not work`;
  const alike = blamed.filter((each) => isWeighty(each.case.result) === isWeighty(example.case.result));
  const ways = [...new Set(alike.map(({ way }) => way))];
  if (example.way === FOR_YANKING && how) return `${subject}: ${how}`;
  if (kind === "command" && !ways.includes(AS_USUAL)) return `${name} fails ${ways.slice(0, MOST_WAYS).join(", and ")}`;
  return `${subject}: some cases differ from ${breaksManual ? "the manual" : "GNU Readline, where the manual is silent"}`;
}

/** A title agrees with the support table. */
function isMissingIn(run: Results, { name, neverWorks, absentPart }: Cause): boolean {
  const status = explain(run).support.find((entry) => entry.name === name)?.status;
  const isJudged = status !== undefined && status !== "blocked" && absentPart === undefined;
  return isJudged && canShowAbsence(run) ? status === "missing" : neverWorks;
}

/** What `rlconform keys` says, if the best example is a probe. */
function probedFault(cause: Cause, run: Results): string | undefined {
  const [first] = cause.blamed;
  const finding = first && findingFor(first, run);
  if (!finding) return undefined;
  if (!("key" in finding)) return `${subjectOf(cause)}: ${finding.note}`;
  return `${cause.name} (${finding.key})${finding.status === "missing" ? " is missing" : ""}: ${finding.note}`;
}

function subjectOf({ name, kind }: Cause): string {
  if (kind === "variable") return `The variable ${name}`;
  if (kind === "feature") return featureNamed(name)?.title ?? `${passageNamed(name)?.title} (init file)`;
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
  return [...new Set(reached.flatMap((turn) => meaningsOf(study, turn)))].join(", ") || undefined;
}

function meaningsOf(study: Study, turn: Turn): string[] {
  const { event, commands } = turn;
  if (!event) return [];
  const { command, macro, motion, argumentKeys } = event;
  const key = command === "bracketed-paste-begin" ? "(paste)" : describeKey(commandKeyOf(study, turn));
  if (macro !== undefined) {
    const run = commands.filter((name) => name !== "self-insert");
    return [`${key} (a macro${run.length > 0 ? ` that runs ${run.join(" and ")}` : ""})`];
  }
  const [, count = "", motionKey = ""] = /^([1-9]\d*)?(.?)/s.exec(motion?.keys ?? "") ?? [];
  const [argumentKey = ""] = /^\x1b?./s.exec(argumentKeys) ?? [];
  const lastKey = study.inputs[turn.last]?.bytes;
  const ender = commands.findLast((name) => name !== command && name !== argumentCommandOf(event));
  const isText = command === "self-insert" || command === "vi-overstrike";
  const pairs = [
    [argumentKey && describeKey(argumentKey), argumentCommandOf(event)],
    [key, isText ? undefined : command],
    [lastKey && describeInput(lastKey), isSearch(turn) ? ender : undefined],
    [count.charAt(0), "vi-arg-digit"],
    [motionKey && describeKey(motionKey), motion?.command],
  ];
  return pairs.filter((pair) => pair.every(Boolean)).map((pair) => pair.join(" "));
}
