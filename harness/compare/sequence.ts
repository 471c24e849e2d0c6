import { acceptRisk } from "../targets/accepting";
import { mayAccept, type Need, type Target } from "../targets/target";
import { spell } from "../traces/gherkin";
import { keyName } from "../traces/key-names";
import { bytesOf, TIMER_PAUSE_MS, type Move, type Stroke } from "../traces/moves";
import { STABLE_PATHS, VI_MODE, type StoredSetup } from "../traces/setup";

/** An ESC that is sent in one write with the key after it, so that no editor has to wait to know what it means. */
export const QUICK_ESCAPE = { kind: "escape" } as const;
export type Action = Move | typeof QUICK_ESCAPE;

/** A set-up and keys. Any of its parts can be left out without making the rest depend on timing. */
export interface Sequence {
  setup: StoredSetup;
  vi: boolean;
  /** The init file, in pieces of one or more lines. */
  init: string[];
  actions: Action[];
}

export function setupOf({ setup, vi, init }: Sequence): StoredSetup {
  return {
    ...setup,
    initFile: (vi ? VI_MODE : "") + init.map((piece) => `${piece}\n`).join(""),
    environment: { ...STABLE_PATHS, ...setup.environment, ...(vi && { RLCONFORM_MODE: "vi" }) },
  };
}

const ESC: Move = { kind: "key", name: "ESC" };

/** ESC and a key in one write, unless the two would be the start of an arrow key. */
function afterEscape(action: Action | undefined): Move | undefined {
  if (action?.kind !== "key" || action.name === "[" || action.name === "O") return undefined;
  const bytes = Buffer.concat([bytesOf(ESC), bytesOf(action)]);
  const name = keyName(bytes);
  return name === undefined ? { kind: "send", text: spell(bytes) } : { kind: "key", name };
}

/** The writes that a sequence makes, with a pause wherever one may start an editor's timer. */
export function strokesOf({ actions, init }: Sequence): (Stroke & { actionsUsed: number })[] {
  const blinks = init.some((piece) => /blink-matching-paren/i.test(piece));
  const startsTimer = (move: Move): boolean =>
    (blinks ? /[\x1b)\]}]$/ : /\x1b$/).test(bytesOf(move).toString("latin1"));
  const strokes = [];
  for (let index = 0; index < actions.length; index++) {
    const action = actions[index] ?? ESC;
    const joined = action.kind === "escape" ? afterEscape(actions[index + 1]) : undefined;
    if (joined) index++;
    const move = joined ?? (action.kind === "escape" ? ESC : action);
    strokes.push({ ...move, actionsUsed: index + 1, ...(startsTimer(move) && { pauseMs: TIMER_PAUSE_MS }) });
  }
  return strokes;
}

/** Whether the sequence can be sent to both targets without making one execute a line against the user's will. */
export function isSafe(sequence: Sequence, targets: readonly Target[]): boolean {
  if (targets.every(mayAccept)) return true;
  const feed = {
    keys: Buffer.concat(strokesOf(sequence).map(bytesOf)),
    initText: [setupOf(sequence).initFile, ...Object.values(sequence.setup.contents)].join("\n"),
    variables: Object.keys(sequence.setup.environment),
  };
  return targets.every((target) => acceptRisk(target, feed) === undefined);
}

/** Whether both targets can be set up with this. A plain program would have to execute random history. */
export function canHave(need: Need, targets: readonly Target[]): boolean {
  return targets.every(({ lacks, plain }) => !lacks.includes(need) && (need !== "history" || !plain));
}
