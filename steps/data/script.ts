import { isFileAction, type Action, type FileAction } from "./action";
import type { Check } from "./check";
import { candidatesOf, hasMultiLineHistory, setupWith, type Setup } from "./setup";

/** What one step means. */
export type Statement = { setup: Partial<Setup> } | { action: Action } | { check: Check };

/** All that a scenario, a trace or a random sequence gives an editor and expects of it. */
export interface Script {
  setup: Setup;
  actions: Action[];
  checks: Check[];
}

/** What a script may need from a target, with the reason that it is untestable without. */
export const NEEDS = {
  history: "it cannot be given a starting history",
  words: "it cannot be given completion words",
  prompt: "its prompt cannot be set",
  "accepted-lines": "it does not report accepted lines",
  application: "its application name cannot be set",
  signals: "it handles signals in its own way",
  "multi-line-history": "it cannot be given a history entry of several lines",
  "first-word": "it completes the first word of a line as a command",
  "starting-text": "it cannot be given a starting text",
  "piped-input": "its host takes no lines from a pipe",
} as const;
export type Need = keyof typeof NEEDS;

export function needsOf({ setup, actions, checks }: Script): Record<Need, boolean> {
  return {
    history: setup.history.length > 0,
    words: setup.words !== undefined,
    prompt: setup.prompt !== undefined || setup.printed !== undefined,
    "accepted-lines": setup.staysBusy === true || checks.some(({ kind }) => kind.startsWith("accepted")),
    application: "RLCONFORM_APP" in setup.environment,
    signals: [...actions, ...checks].some(({ kind }) => ["killed", "signal", "stopped"].includes(kind)),
    "multi-line-history": hasMultiLineHistory(setup),
    "first-word": completesFirstWord(setup, actions),
    "starting-text": Boolean(setup.startingText),
    "piped-input": setup.pipedInput !== undefined,
  };
}

/** The line has only one word, or the cursor goes back to a first word that is there to be completed. */
function completesFirstWord(setup: Setup, actions: readonly Action[]): boolean {
  const hasFiles = setup.files.length > 0 || actions.some(({ kind }) => kind === "create");
  if (setup.words === undefined && !hasFiles) return false;
  const typed = actions.flatMap((action) => (action.kind === "type" ? action.text : []));
  if (!typed.some((text) => /\S /.test(text))) return true;
  const firstWord = typed[0]?.split(" ")[0];
  return Boolean(firstWord && candidatesOf(setup).some((candidate) => candidate.startsWith(firstWord)));
}

/** Files that are made before the first key or check are part of the set-up. */
export function withFilesAsSetup(statements: readonly Statement[]): Statement[] {
  let hasStarted = false;
  return statements.map((statement) => {
    if (!hasStarted && "action" in statement && isFileAction(statement.action)) return asSetup(statement.action);
    hasStarted ||= !("setup" in statement);
    return statement;
  });
}

function asSetup(action: FileAction): Statement {
  return { setup: action.kind === "create" ? { files: action.files } : { contents: { [action.file]: action.text } } };
}

export function scriptOf(statements: readonly Statement[]): Script {
  const changes = statements.filter((statement) => "setup" in statement).map(({ setup }) => setup);
  const actions = statements.filter((statement) => "action" in statement).map(({ action }) => action);
  const checks = statements.filter((statement) => "check" in statement).map(({ check }) => check);
  const staysStopped = [...actions, ...checks].some(({ kind }) => kind === "resume" || kind === "stopped");
  if (staysStopped) changes.push({ staysStopped });
  return { setup: setupWith(...changes), actions, checks };
}
