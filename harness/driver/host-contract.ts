import { bytesOf, isOrdinary, type Action } from "../../steps/data/action";
import { neutralLineOf } from "../../steps/data/bindings";
import { DEFAULT_PROMPT, hasMultiLineHistory, startsInViMode, type Setup } from "../../steps/data/setup";
import { SPECIAL_KEYS } from "../../steps/data/terminal";
import { DEFAULT_TERM } from "../../steps/keys/keys";
import { ISOLATING_VARIABLES } from "../plain/programs";
import type { Launch } from "../process/launch";
import type { Subject } from "../targets/subject";
import { withEarlyInput } from "./early-input";
import type { Sandbox } from "./sandbox";

const LOCALE = process.platform === "darwin" ? "en_US.UTF-8" : "C.UTF-8";

/**
 * How the target is started in a set-up. This is the harness's side of the host contract. Where the actions are known
 * and none can stop the editor, it is spared the shell that controls it, and may run in a warm host.
 */
export function launchOf(subject: Subject, setup: Setup, sandbox: Sandbox, actions?: readonly Action[]): Launch {
  const { target } = subject;
  const specialKeys = Object.entries(setup.specialKeys).map(([name, byte]) => [name, byte ?? undefined] as const);
  const usual: Launch = {
    command: [...target.command, ...(startsInViMode(setup) ? (target.plain?.viArguments ?? []) : [])],
    environment: environmentOf(subject, setup, sandbox),
    folder: sandbox.work,
    size: setup.size,
    specialKeys: Object.fromEntries(specialKeys),
    hasNoEcho: setup.echo === false,
    hasFlowControl: setup.flowControl,
    hasZeroSize: setup.isSizeUnknown,
  };
  const launch = withEarlyInput(usual, setup, sandbox);
  if (setup.staysStopped) return { ...launch, onStop: "hold" };
  if (!actions || needsJobControl(setup, actions)) return { ...launch, onStop: "resume" };
  const { warm } = target;
  const isUnusual = hasUnusualSettings(setup);
  if (!warm || needsNewProcess(setup) || (isUnusual && !warm.takesAnySettings)) return launch;
  if (isUnusual) launch.environment.RLCONFORM_UNUSUAL_SETTINGS = "1";
  const readAtStart = Object.entries(launch.environment).filter(
    ([name]) => name === "PATH" || warm.readsAtStart.includes(name),
  );
  const warmEnvironment = { ...target.environment, ...Object.fromEntries(readAtStart) };
  return { ...launch, warmEnvironment, hasFatalKey: sendsAnyOf(signalKeysOf(setup, "intr", "quit"), actions) };
}

/** A warm host is running already, and may remember what an earlier terminal answered. */
function needsNewProcess({ staysBusy, typedAhead, pipedInput, replyDelayMs, speaksKitty }: Setup): boolean {
  return [staysBusy, typedAhead, pipedInput, replyDelayMs, speaksKitty].some((given) => given !== undefined);
}

function hasUnusualSettings({ specialKeys, echo, flowControl }: Setup): boolean {
  return Object.keys(specialKeys).length > 0 || echo === false || flowControl === true;
}

function needsJobControl(setup: Setup, actions: readonly Action[]): boolean {
  return !actions.every(isOrdinary) || sendsAnyOf(signalKeysOf(setup, "susp"), actions);
}

/** Many editors take the usual key for a signal, whatever the terminal says. */
function signalKeysOf({ specialKeys }: Setup, ...names: (keyof typeof SPECIAL_KEYS)[]): number[] {
  return names.flatMap((name) => [SPECIAL_KEYS[name], specialKeys[name] ?? SPECIAL_KEYS[name]]);
}

function sendsAnyOf(wanted: readonly number[], actions: readonly Action[]): boolean {
  const sent = bytesOf(actions);
  return wanted.some((byte) => sent.includes(byte));
}

function environmentOf({ target, edition }: Subject, setup: Setup, sandbox: Sandbox): Record<string, string> {
  const withPaths = (given: Setup["environment"]): Setup["environment"] =>
    Object.fromEntries(Object.entries(given).map(([name, value]) => [name, value && sandbox.expand(value)]));
  const bindings = setup.bindings?.map((binding) => neutralLineOf(binding, startsInViMode(setup)));
  const variables = {
    PATH: process.env.PATH,
    TERM: DEFAULT_TERM,
    LANG: LOCALE,
    // Scenarios expect lists in the order of their bytes, which that locale has only on Linux.
    LC_COLLATE: process.platform === "darwin" && "C",
    HOME: sandbox.home,
    TMPDIR: sandbox.path,
    INPUTRC: sandbox.initFile,
    RLCONFORM_PROMPT: setup.prompt ?? DEFAULT_PROMPT,
    RLCONFORM_HISTORY: sandbox.writeList("history", target.plain ? [] : setup.history),
    RLCONFORM_HISTORY_NUL: hasMultiLineHistory(setup) && sandbox.writeList("history-nul", setup.history, "\0"),
    RLCONFORM_BINDINGS: bindings && sandbox.writeList("bindings", bindings),
    RLCONFORM_ACCEPTED: sandbox.acceptedFile,
    RLCONFORM_WORDS: setup.words && sandbox.writeList("words", setup.words),
    RLCONFORM_TEXT: setup.startingText && sandbox.expand(setup.startingText),
    RLCONFORM_APP: "other",
    RLCONFORM_EDITION: edition,
    ...(target.plain && withPaths(ISOLATING_VARIABLES)),
    ...target.environment,
    ...withPaths(setup.environment),
  };
  return Object.fromEntries(
    Object.entries(variables).filter((entry): entry is [string, string] => typeof entry[1] === "string"),
  );
}
