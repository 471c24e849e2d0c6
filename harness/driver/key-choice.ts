// Finds the key that does a job in this editor, for the steps that say `I press a key that …`.
import { press, type Action } from "../../steps/data/action";
import { KEYS_FOR_JOBS, type KeyJob } from "../../steps/data/key-jobs";
import { setupWith } from "../../steps/data/setup";
import { harmless } from "../plain/program-names";
import { isEndOfInput } from "../process/ending";
import { drawRow } from "../screen/screen";
import type { Subject } from "../targets/subject";
import type { Driver } from "./driver";
import { obstacleTo } from "./obstacles";
import { inTrial } from "./trial";

/** Each stage is some actions, and what must hold after them. */
interface Attempt {
  key: string;
  history?: string[];
  stages: [actions: Action[], holds: (driver: Driver) => boolean][];
}

const WORD = "oak";
const HISTORY = ["oak elm", "walnut pie"];
const typeWord: Action = { kind: "type", text: WORD };

/** The cursor's row, split at the cursor. */
function rowOf(driver: Driver): [before: string, after: string] {
  const { cells, cursor } = driver.observe().screen;
  const row = cells[cursor.row] ?? [];
  return [row.slice(0, cursor.column).join(""), drawRow(row.slice(cursor.column))];
}

const isAfter = (text: string) => (driver: Driver) => rowOf(driver)[0].endsWith(text);
const shows = (text: string) => (driver: Driver) => rowOf(driver).join("").includes(text);
const hasMovedBack = (driver: Driver): boolean => isAfter("oa")(driver) && shows(WORD)(driver);
const hasRubbedOut = (driver: Driver): boolean => isAfter("oa")(driver) && !shows(WORD)(driver);
const hasKilled = (driver: Driver): boolean => !isAfter("oa")(driver) && !shows(WORD)(driver) && !driver.hasEnded;

function killing(key: string, yankKey?: string): Attempt["stages"] {
  const yanking: Attempt["stages"] = yankKey ? [[[press(yankKey)], isAfter(WORD)]] : [];
  return [[[typeWord, press(key)], hasKilled], ...yanking];
}

/** Where Up is a search, Down may not lead back from it to the line that was being typed, and is not to blame. */
function recalling(key: string, backKey?: string): Attempt["stages"] {
  if (!backKey) return [[[press(key)], shows("walnut")]];
  return [
    [[{ kind: "type", text: "wal" }, press(key)], shows("walnut")],
    [[press(backKey)], (driver) => shows("wal")(driver) && !shows("walnut")(driver)],
  ];
}

/** In the order of preference: a key that does just what Readline's does comes before one that will do. */
function attemptsAt(job: KeyJob): Attempt[] {
  const keys: readonly string[] = KEYS_FOR_JOBS[job];
  const each = (stagesOf: (key: string) => Attempt["stages"], history?: string[]): Attempt[] =>
    keys.map((key) => ({ key, history, stages: stagesOf(key) }));
  switch (job) {
    case "moves back":
      return each((key) => [[[typeWord, press(key)], hasMovedBack]]);
    case "rubs out":
      return each((key) => [[[typeWord, press(key)], hasRubbedOut]]);
    case "kills the word":
      return [...each((key) => killing(key, "C-y")), ...each(killing)];
    case "yanks":
      return KEYS_FOR_JOBS["kills the word"].flatMap((kill) => each((key) => killing(kill, key)));
    case "goes up in the history":
      return [...each((key) => recalling(key, "Down"), HISTORY), ...each(recalling, HISTORY)];
    case "recalls an older line":
      return [...each((key) => recalling(key, "C-n"), HISTORY), ...each(recalling, HISTORY)];
    case "ends the input":
      return each((key) => [[[press(key)], (driver) => isEndOfInput(driver.observe().end)]]);
  }
}

async function succeeds(subject: Subject, { history = [], stages }: Attempt): Promise<boolean> {
  const entries = history.map((entry) => entry.replace(/\w+/g, (word) => harmless(word, subject.target)));
  const script = {
    setup: setupWith({ history: entries }),
    actions: stages.flatMap(([actions]) => actions),
    checks: [],
  };
  if (obstacleTo(script, subject.target) !== undefined) return false;
  const hasSucceeded = await inTrial(subject, script.setup, async (trial) => {
    for (const [actions, holds] of stages) {
      await trial.driver.perform(...actions);
      if (!(await trial.comesToHold(() => holds(trial.driver)))) return false;
    }
    return true;
  });
  return hasSucceeded === true;
}

async function findKey(subject: Subject, job: KeyJob): Promise<string | undefined> {
  for (const attempt of attemptsAt(job)) if (await succeeds(subject, attempt)) return attempt.key;
  return undefined;
}

/** By the target's command and the job. */
const found = new Map<string, Promise<string | undefined>>();

function keyFor(subject: Subject, job: KeyJob): Promise<string | undefined> {
  const id = JSON.stringify([subject.target.command, subject.target.environment, job]);
  const key = found.get(id) ?? findKey(subject, job);
  found.set(id, key);
  return key;
}

export type KeyChoice = Partial<Record<KeyJob, string>>;

/** The key for each job that the actions name; or, if the editor has none for one, why they cannot be done. */
export async function chooseKeys(subject: Subject, actions: readonly Action[]): Promise<KeyChoice | string> {
  const choice: KeyChoice = {};
  for (const job of actions.flatMap((action) => (action.kind === "press" && action.job) || [])) {
    choice[job] = await keyFor(subject, job);
    if (!choice[job]) return `it needs a key that ${job}, and ${describeFailed(KEYS_FOR_JOBS[job])}`;
  }
  return choice;
}

function describeFailed(keys: readonly string[]): string {
  return keys.length === 1 ? `${keys.join()} does not` : `none of ${keys.join(", ")} does`;
}

export function withChosenKey(action: Action, choice: KeyChoice): Action {
  const key = action.kind === "press" && action.job && choice[action.job];
  return key ? { kind: "press", keys: [key], times: action.times } : action;
}
