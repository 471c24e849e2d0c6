import type { Timing } from "../terminal/settling";

/** What a scenario may need from a target, with the reason that it is untestable without. */
export const NEEDS = {
  history: "it cannot be given a starting history",
  words: "it cannot be given completion words",
  prompt: "its prompt cannot be set",
  "accepted-lines": "it does not report accepted lines",
  application: "its application name cannot be set",
} as const;
export type Need = keyof typeof NEEDS;

/** An editor that is ready to be started. It is plain data, so that it can be sent to worker processes. */
export interface Target {
  name: string;
  version: string;
  command: string[];
  environment: Record<string, string>;
  lacks: Need[];
  readlineRelease: boolean;
  timing: Timing;
  /** The arguments that select this target on the command line. */
  selector: string[];
}
