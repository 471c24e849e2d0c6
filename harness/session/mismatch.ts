import type { Size } from "../terminal/screen";

/** The editor did not do what the scenario says: the verdict is `failed`. Any other error is the harness's own. */
export class Mismatch extends Error {
  constructor(
    message: string,
    readonly expected?: string,
    readonly actual?: string,
  ) {
    super(message);
  }
}

/** A mismatch as it is stored and shown. `‸` marks the cursor in every text. */
export interface Failure {
  message: string;
  keys: string;
  expected?: string;
  actual?: string;
  size: Size;
  screen: string[];
  /** The screen after each key. */
  frames?: { input: string; screen: string[] }[];
}
