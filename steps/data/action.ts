import { z } from "zod";
import { DEFAULT_TERM, type Key } from "../keys/keys";
import { parsePress } from "../keys/keystrokes";
import { toBytes } from "../keys/notation";
import { KEY_JOBS } from "./key-jobs";
import { fileName, sizeSchema, type Setup } from "./setup";

export const MAX_WAIT_MS = 60_000;
export const MAX_REPEATS = 100_000;
export const SIGNALS = [
  "SIGHUP",
  "SIGINT",
  "SIGQUIT",
  "SIGTERM",
  "SIGKILL",
  "SIGALRM",
  "SIGUSR1",
  "SIGUSR2",
  "SIGTSTP",
  "SIGSTOP",
  "SIGCONT",
  "SIGTTIN",
  "SIGTTOU",
  "SIGWINCH",
] as const;
/** Longer than the half second that editors wait after ESC, or rest on a matching parenthesis. */
export const TIMER_PAUSE_MS = 650;

const times = z.number().int().min(1).max(MAX_REPEATS).optional();

/**
 * What can be done to a running editor. Text to paste, send or print is in the brace notation. A press with a `job` has
 * Readline's key for it, and the driver puts the editor's own in its place.
 */
export const actionSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("type"), text: z.string() }),
  z.object({ kind: z.literal("press"), keys: z.array(z.string()), times, job: z.enum(KEY_JOBS).optional() }),
  z.object({ kind: z.literal("paste"), text: z.string(), times }),
  z.object({ kind: z.literal("send"), text: z.string() }),
  z.object({ kind: z.literal("resize"), ...sizeSchema.shape }),
  z.object({ kind: z.literal("wait"), ms: z.number().min(0).max(MAX_WAIT_MS) }),
  z.object({ kind: z.literal("create"), files: z.array(fileName) }),
  z.object({ kind: z.literal("write"), file: fileName, text: z.string() }),
  z.object({ kind: z.literal("replace-init-file"), text: z.string() }),
  z.object({ kind: z.literal("signal"), signal: z.enum(SIGNALS) }),
  z.object({ kind: z.literal("print"), text: z.string() }),
  z.object({ kind: z.literal("click"), column: z.number().int().min(1), row: z.number().int().min(1) }),
  z.object({ kind: z.literal("wheel"), direction: z.enum(["up", "down"]) }),
  z.object({ kind: z.literal("focus"), isGained: z.boolean() }),
  z.object({ kind: z.enum(["resume", "restart", "finish-work"]) }),
]);
export type Action = z.output<typeof actionSchema>;
export type FileAction = Extract<Action, { kind: "create" | "write" }>;
/** The terminal reports these only to an editor that has asked. */
export type PointingAction = Extract<Action, { kind: "click" | "wheel" | "focus" }>;

export const press = (...keys: string[]): Action => ({ kind: "press", keys });
export const pause = (ms: number | undefined): Action[] => (ms ? [{ kind: "wait", ms }] : []);

/** Whether it only makes files, of which the editor knows nothing until it looks. */
export function isFileAction(action: Action): action is FileAction {
  return action.kind === "create" || action.kind === "write";
}

export function fileActions({ files, contents }: Pick<Setup, "files" | "contents">): FileAction[] {
  const writes = Object.entries(contents).map(([file, text]) => ({ kind: "write", file, text }) as const);
  return files.length > 0 ? [{ kind: "create", files }, ...writes] : writes;
}

/** Whether all that it does shows in the terminal's input, output and size. */
export function passesThroughTerminal(action: Action): boolean {
  return action.kind === "resize" || action.kind === "wait" || writesOf(action).length > 0;
}

const IS_ORDINARY: Record<Action["kind"], boolean> = {
  type: true,
  press: true,
  paste: true,
  send: true,
  resize: true,
  wait: true,
  create: true,
  write: true,
  "replace-init-file": true,
  print: true,
  click: true,
  wheel: true,
  focus: true,
  signal: false,
  resume: false,
  restart: false,
  "finish-work": false,
};

/** Whether it reaches an editor only through its terminal and its files, and so needs no job control. */
export function isOrdinary({ kind }: Action): boolean {
  return IS_ORDINARY[kind];
}

/** Whether it does nothing once the editor has exited. */
export function needsRunningEditor(action: Action): boolean {
  return !isFileAction(action) && action.kind !== "restart";
}

/** A run asks several times for each action, and most actions recur. */
const usualWrites = new WeakMap<Action, readonly Buffer[]>();

/** The writes to the terminal that an action makes, paste brackets and extended keys aside. */
export function writesOf(action: Action, term = DEFAULT_TERM): readonly Buffer[] {
  if (term !== DEFAULT_TERM) return spellOut(action, term);
  const writes = usualWrites.get(action) ?? spellOut(action, term);
  usualWrites.set(action, writes);
  return writes;
}

/** A key that is typed has its character for a name. */
export function keysOf(action: Extract<Action, { kind: "type" | "press" }>, term = DEFAULT_TERM): Key[] {
  if (action.kind === "type") return [...action.text].map((name) => ({ name, bytes: Buffer.from(name) }));
  const keys = action.keys.map((name) => parsePress(name, term));
  return Array.from({ length: action.times ?? 1 }, () => keys).flat();
}

function spellOut(action: Action, term: string): Buffer[] {
  if (action.kind === "type" || action.kind === "press") return keysOf(action, term).map(({ bytes }) => bytes);
  if (action.kind === "paste") return [toBytes(action.text.repeat(action.times ?? 1))];
  return action.kind === "send" ? [toBytes(action.text)] : [];
}

export function bytesOf(actions: readonly Action[]): Buffer {
  return Buffer.concat(actions.flatMap((action) => writesOf(action)));
}

/** The name of the key, if the action is the press of just one. */
export function keyOf(action: Action | undefined): string | undefined {
  return action?.kind === "press" && action.keys.length === 1 && !action.times ? action.keys[0] : undefined;
}

/** The character that the action types, if it is one key that `I type` can hold anywhere. */
export function characterOf(action: Action | undefined): string | undefined {
  const key = keyOf(action) ?? "";
  return key === "SPC" ? " " : [...key].length === 1 ? key : undefined;
}

/** In the notation of failure messages: `"oak elm" C-w (wait 650 ms)`. */
export function describeActions(actions: readonly Action[]): string {
  return actions.map(describeAction).join(" ");
}

function describeAction(action: Action): string {
  switch (action.kind) {
    case "type":
      return `"${action.text}"`;
    case "press":
      return action.times ? `(${action.keys.join(" ")}, ${action.times} times)` : action.keys.join(" ");
    case "paste":
      return `(paste "${action.text}"${action.times ? `, ${action.times} times` : ""})`;
    case "send":
    case "print":
      return `(${action.kind} "${action.text}")`;
    case "click":
      return `(click column ${action.column} of row ${action.row})`;
    case "wheel":
      return `(wheel ${action.direction})`;
    case "focus":
      return action.isGained ? "(focus gained)" : "(focus lost)";
    case "signal":
      return `(${action.signal})`;
    case "resume":
    case "restart":
      return `(${action.kind})`;
    case "finish-work":
      return "(application finishes)";
    case "resize":
      return `(resize ${action.columns}x${action.rows})`;
    case "wait":
      return `(wait ${action.ms} ms)`;
    case "create":
    case "write":
      return "(files change)";
    case "replace-init-file":
      return "(init file changes)";
  }
}
