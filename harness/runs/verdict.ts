import type { Failure } from "../session/mismatch";

/** The steps hand a verdict to the runner as a Cucumber attachment of this type. */
export const VERDICT_MEDIA_TYPE = "application/vnd.rlconform.verdict+json";

/** And a scenario's `Recording` as one of this type. */
export const TRACE_MEDIA_TYPE = "application/vnd.rlconform.recording+json";

export const TRACE_CHOICES = ["failed", "all", "none"] as const;
export type TraceChoice = (typeof TRACE_CHOICES)[number];

export interface Recording {
  asciicast: string;
  frames?: Failure["frames"];
}

export const OUTCOMES = ["passed", "failed", "untestable", "error"] as const;
export type Outcome = (typeof OUTCOMES)[number];

export interface Verdict {
  outcome: Outcome;
  /** Why the scenario is untestable, or what went wrong in the harness. */
  reason?: string;
  failure?: Failure;
  /** Which of the scenario's steps failed, counted from 0. */
  failedStep?: number;
  asciicast?: string;
}
