/** The signals that keys stand for. */
export type KeySignal = "SIGINT" | "SIGQUIT" | "SIGTSTP";

/** What the editor is waiting for. Whoever does the I/O resumes it. */
export type Wait =
  | { for: "input"; timeoutMs?: number }
  | { for: "time"; ms: number }
  | { for: "promise"; promise: Promise<unknown> }
  | { for: "signal"; signal: KeySignal; key: string };

/** Work that can stop to wait, so that a command that reads more keys is written as a plain loop. */
export type Task<Result = void> = Generator<Wait, Result, void>;

/** Ends the current command, and any macro, with a bell. */
export class Abort extends Error {}

/** The input has closed. */
export class EndOfInput extends Error {}

/** The value of what may be a promise. */
export function* awaited<Value>(pending: Value | Promise<Value>): Task<Value> {
  if (!(pending instanceof Promise)) return pending;
  let value: Value | undefined;
  yield { for: "promise", promise: pending.then((result) => (value = result)) };
  return value as Value;
}
