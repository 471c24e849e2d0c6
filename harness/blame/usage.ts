import { initLinesOf } from "../../steps/data/bindings";
import type { Check } from "../../steps/data/check";
import { scriptOf, type Script } from "../../steps/data/script";
import { DEFAULT_PROMPT, startsInViMode, VI_MODE, type Setup } from "../../steps/data/setup";
import { keyName } from "../../steps/keys/key-names";
import { toNotation } from "../../steps/keys/notation";
import type { Edition } from "../features/editions";
import { facetOf, type Feature } from "./capabilities";
import { isText, readKeys, type Keystroke } from "./keystrokes";
import { statementsOf } from "./reading";

/** What a scenario relies on. */
export interface Usage {
  script: Script;
  keystrokes: Keystroke[];
  commands: Set<string>;
  variables: Set<string>;
  /** Those, the features that it uses, and the facets of its commands. */
  capabilities: Set<string>;
  /** The feature that its last check looks at, if that is not just text. */
  symptom?: Feature;
}

const COMPLETES = /complet|delete-char-or-list/;
const SIGNAL_KEYS = ["\x03", "\x1a", "\x1c"];
const END_OF_FILE_KEY = 4;

const CHECKED_FEATURES: Partial<Record<Check["kind"], Feature>> = {
  bell: "bell",
  bells: "bell",
  highlight: "highlighting",
  killed: "signals",
  stopped: "signals",
  "end-of-input": "end-of-file",
};

const known = new Map<string, Usage>();

/** With `failedStep`, only what was used up to there: the later steps were never run, and the earlier checks held. */
export function usageOf(steps: readonly string[], edition: Edition, failedStep?: number): Usage {
  const reached = steps.slice(0, (failedStep ?? Infinity) + 1);
  const key = `${edition}\0${reached.join("\0")}`;
  const usage = known.get(key) ?? analyse(scriptOf(statementsOf(reached)), edition);
  known.set(key, usage);
  if (failedStep === undefined) return usage;
  const checked = usage.script.checks.map(({ kind }) => CHECKED_FEATURES[kind]);
  const symptom = checked.pop();
  const held = checked.filter((feature) => feature !== undefined && feature !== symptom);
  const capabilities =
    held.length > 0
      ? new Set([...usage.capabilities].filter((name) => !held.includes(name as Feature)))
      : usage.capabilities;
  return { ...usage, capabilities, symptom };
}

function analyse(script: Script, edition: Edition): Usage {
  const { setup, actions, checks } = script;
  const { keystrokes, customization } = readKeys(setup, actions, edition);
  markEndOfFile(keystrokes, script);
  const commands = new Set(keystrokes.flatMap(({ command }) => command ?? []));
  const checked = checks.flatMap(({ kind }) => CHECKED_FEATURES[kind] ?? []);
  const variables = new Set(hasOwnInitFile(script) ? customization.variables.keys() : []);
  if (startsInViMode(setup)) variables.delete("editing-mode");
  const capabilities = new Set([
    ...commands,
    ...keystrokes.filter((keystroke) => !isText(keystroke) || keystroke.hasArgument).flatMap(facetsOf),
    ...variables,
    ...[...customization.constructs].filter((construct) => construct !== "init.set" || variables.size > 0),
    ...featuresOf(script, keystrokes),
    ...checked,
  ]);
  return { script, keystrokes, commands, variables, capabilities };
}

/** The key deletes unless the line is empty, which only the check that follows it tells. */
function markEndOfFile(keystrokes: Keystroke[], { setup, checks }: Script): void {
  const last = keystrokes.at(-1);
  const isEndKey = last?.sequence === String.fromCharCode(setup.specialKeys.eof ?? END_OF_FILE_KEY);
  if (isEndKey && checks.some(({ kind }) => kind === "end-of-input")) last.command = "end-of-file";
}

/** Whether it has an init file, beyond the lines for vi mode and for bindings that a host may make in its own way. */
function hasOwnInitFile({ setup, actions }: Script): boolean {
  const given = [...(startsInViMode(setup) ? [VI_MODE.initFile] : []), ...(setup.bindings ?? []).map(initLinesOf)];
  const ownLines = given.reduce((rest, lines) => rest.replace(lines, ""), setup.initFile);
  return ownLines !== "" || "INPUTRC" in setup.environment || actions.some(({ kind }) => kind === "replace-init-file");
}

function facetsOf({ command, sequence, isRebound, hasArgument, keymap, within, operand }: Keystroke): string[] {
  if (!command) return [];
  // Its keys are all alike.
  const isOneOfMany =
    ["self-insert", "vi-overstrike", "bracketed-paste-begin"].includes(command) || /^(\x1b?[1-9])?$/.test(sequence);
  const place = keymap === "emacs" ? "" : ` in vi's ${keymap.slice("vi-".length)} mode`;
  const ways = [
    isRebound ? "when bound by name" : !isOneOfMany && `on ${keysOf(sequence)}${place}`,
    hasArgument && "with an argument",
    command === "digit-argument" && operand && "when plain digits follow",
    within && (within.includes("search") ? "during a search" : `as the motion of ${within}`),
  ];
  return ways.flatMap((way) => (way ? facetOf(command, way) : []));
}

const keyNames = new Map<string, string>();

/** The names of the keys that send a sequence, as steps write them. */
export function keysOf(sequence: string): string {
  const nameOf = (text: string): string | undefined => keyName(Buffer.from(text, "latin1"), true);
  const spell = (key: string): string => nameOf(key) ?? toNotation(Buffer.from(key, "latin1"));
  const names = keyNames.get(sequence) ?? nameOf(sequence) ?? [...sequence].map(spell).join(" ");
  keyNames.set(sequence, names);
  return names;
}

function featuresOf(script: Script, keystrokes: readonly Keystroke[]): Feature[] {
  const { setup, actions } = script;
  const { environment, prompt = "" } = setup;
  const texts = [...setup.history, ...actions.flatMap((action) => ("text" in action ? action.text : []))];
  const isSignal = ({ sequence }: Keystroke): boolean => SIGNAL_KEYS.includes(sequence);
  const used: Partial<Record<Feature, boolean>> = {
    "init-file": hasOwnInitFile(script),
    "init.lookup": "INPUTRC" in environment,
    "vi-mode": startsInViMode(setup),
    "starting-history": setup.history.length > 0,
    "file-completion": !setup.words && keystrokes.some(({ command = "" }) => COMPLETES.test(command)),
    "unbound-keys": keystrokes.some((key) => !key.command && key.macro === undefined && !isSignal(key)),
    signals: keystrokes.some((key) => isSignal(key) && !key.isRebound) || actions.some(({ kind }) => kind === "signal"),
    "non-ascii-text": [...texts, setup.initFile].some((text) => /[^\0-\x7f]/.test(text)),
    "c-locale": environment.LANG === "C",
    "other-terminals": "TERM" in environment,
    "special-characters": Object.keys(setup.specialKeys).length > 0,
    wrapping: mayWrap(setup, texts),
    resizing: actions.some(({ kind }) => kind === "resize"),
    "prompt-escapes": /[\x01\x1b]/.test(prompt),
    "prompt-lines": prompt.includes("\n"),
  };
  return (Object.keys(used) as Feature[]).filter((feature) => used[feature]);
}

function mayWrap({ prompt = DEFAULT_PROMPT, size }: Setup, texts: readonly string[]): boolean {
  const columns = (text: string): number => text.replace(/[^\0-\u10ff]/gu, "  ").length;
  return columns(prompt + texts.join("")) >= size.columns;
}
