import { z } from "zod";
import type { Need } from "../../steps/data/script";

/** The variables that a host is checked on, and what a scenario cannot have if it mishandles them. */
export const CHECKED_VARIABLES = {
  RLCONFORM_PROMPT: "prompt",
  RLCONFORM_HISTORY: "history",
  RLCONFORM_ACCEPTED: "accepted-lines",
  RLCONFORM_WORDS: "words",
} as const satisfies Record<string, Need>;
export type CheckedVariable = keyof typeof CHECKED_VARIABLES;

export const hostFaultSchema = z.object({
  variable: z.string().describe("The variable of the host contract"),
  problem: z.string().describe("What the host was seen to do with it"),
});

/** A mistake of the host's, for which its editor must not be marked down. */
export interface HostFault {
  variable: CheckedVariable;
  problem: string;
}

/** Also the reason why a scenario that needs the variable is untestable. */
export function describeHostFault({ variable, problem }: z.output<typeof hostFaultSchema>): string {
  return `the host mishandles ${variable}: ${problem}`;
}
