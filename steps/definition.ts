import type { StepKind } from "../harness/features/lint";
import type { Session } from "../harness/session/session";
import type { Need } from "../harness/targets/target";

/** What a step gives the editor, or expects of it. A plain program's scenarios are vetted by this before any key is sent. */
export interface Gift {
  keys?: Buffer;
  /** Text that the editor might read as an init file. */
  initText?: string;
  history?: Buffer[];
  /** The name of an environment variable that is set or unset. */
  variable?: string;
  eofKey?: number;
  /** The terminal gets another width. */
  isResize?: boolean;
  pastesTab?: boolean;
  /** The width of the widest row that a check expects. */
  widestRow?: number;
  /** The editor is expected to exit. */
  isExit?: boolean;
}

export interface StepDefinition {
  /** A Cucumber expression. */
  phrase: string;
  kind: StepKind;
  /** A target that lacks this cannot be set up for a scenario with the step. */
  needs?: Need;
  /** The step takes a doc string, which is the last argument of `run`. */
  hasDocString?: true;
  /** The check compares whole rows, or fails on text that it does not name. */
  readsRows?: true;
  /** Takes the arguments of `run`. Every step that sends keys or writes text must have it. */
  gives?(...args: never[]): Gift;
  run(session: Session, ...args: never[]): unknown;
}
