import type { Results } from "../model/results";
import { featureNamed } from "./capabilities";
import type { Cause } from "./causes";
import { defaultKeyOf } from "./default-keys";
import { isText } from "./keystrokes";
import { keysOf, type Usage } from "./usage";

/** A cause in plain words. */
export function titleOf(
  { name, kind, isMissing, ways, failures }: Cause,
  { rules, selection }: Pick<Results, "rules" | "selection">,
): string {
  const breaksManual = failures.some(({ tier }) => tier === "manual");
  const rule = Object.hasOwn(rules, name) ? rules[name] : name;
  if (kind === "rule") return `${breaksManual ? "Not met" : "Unlike GNU Readline"}: ${rule}`;
  const feature = featureNamed(name);
  if (feature?.fault) return feature.fault;
  const key = defaultKeyOf(name);
  const subject = feature?.title ?? (kind === "variable" ? `The variable ${name}` : key ? `${name} (${key})` : name);
  // A run of chosen scenarios may have left out those that would pass.
  if (isMissing && !selection.name && !selection.failed)
    return `${subject} ${kind === "command" ? "is missing, or does something else" : "does not work"}`;
  if (ways.length > 0) return `${name} fails ${ways.join(", and ")}`;
  return `${subject} ${breaksManual ? "is wrong in some cases" : "differs from GNU Readline where the manual is silent"}`;
}

/** The command behind each key that is not just text: `C-w unix-word-rubout, C-y yank`. */
export function describeCommands({ keystrokes }: Usage): string | undefined {
  const meanings = keystrokes
    .filter((keystroke) => keystroke.sequence !== "" && !keystroke.isDoubtful && !isText(keystroke))
    .flatMap(({ sequence, command, macro, within }) => {
      const meaning = macro === undefined ? command : "(a macro)";
      const isPartOfSearch = within?.includes("search") && command !== within && command !== "abort";
      return meaning === undefined || isPartOfSearch ? [] : `${keysOf(sequence)} ${meaning}`;
    });
  return [...new Set(meanings)].join(", ") || undefined;
}
