import type { Timing } from "../terminal/settling";

/** What a scenario may need from a target, with the reason that it is untestable without. */
export const NEEDS = {
  history: "it cannot be given a starting history",
  words: "it cannot be given completion words",
  prompt: "its prompt cannot be set",
  "accepted-lines": "it does not report accepted lines",
  application: "its application name cannot be set",
  signals: "it handles signals in its own way",
} as const;
export type Need = keyof typeof NEEDS;

/** A program with no host around it. It is seen only through its screen, and it executes the lines that it accepts. */
export interface PlainProgram {
  /** Its prompt, as given or as found on its screen. */
  prompt?: string;
  /** Another prompt that it may show once it has accepted a line. */
  continuationPrompt?: string;
  /** The user has agreed that it may execute a scenario's text. */
  allowAccept: boolean;
  /** It was seen to start as an emacs-style editor, in which C-d never accepts a line. */
  startsInEmacsMode?: boolean;
  /** It was seen to obey an init file, so its keys are taken to be Readline's or Bash's. */
  readsInitFile?: boolean;
  /** The lines that it shows above its first prompt. Absent until it has been examined. */
  banner?: string[];
}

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
  /** Absent for a host. */
  plain?: PlainProgram;
}

/** Whether lines may be accepted on this target. If not, ask `acceptRisk` before sending it any key. */
export function mayAccept({ plain }: Target): boolean {
  return plain === undefined || plain.allowAccept;
}
