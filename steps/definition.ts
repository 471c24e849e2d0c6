import type { StepKind } from "../harness/features/lint";
import type { Session } from "../harness/session/session";
import type { Need } from "../harness/targets/target";

export interface StepDefinition {
  /** A Cucumber expression. */
  phrase: string;
  kind: StepKind;
  /** A target that lacks this cannot be set up for a scenario with the step. */
  needs?: Need;
  /** The step takes a doc string, which is the last argument of `run`. */
  hasDocString?: true;
  run(session: Session, ...args: never[]): unknown;
}
