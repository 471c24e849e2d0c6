import { z } from "zod";
import { EDITIONS } from "../features/editions";
import { TIERS } from "../features/tags";
import { endingSchema } from "../process/ending";
import { DECORATIONS } from "./decoration";
import { hostFaultSchema } from "./host-faults";
import { KINDS } from "./kinds";
import { learntSchema } from "./learnt";

export const OUTCOMES = ["passed", "failed", "untestable", "error"] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** Whose traces a run keeps. */
export const TRACE_CHOICES = ["failed", "all", "none"] as const;
export type TraceChoice = (typeof TRACE_CHOICES)[number];

const sizeSchema = z.object({ columns: z.number().int(), rows: z.number().int() });
const styledSchema = z.object({ row: z.number().int(), column: z.number().int(), text: z.string(), style: z.string() });

const failureSchema = z.object({
  message: z.string(),
  keys: z.string().describe("What was done to the editor, up to the failure"),
  expected: z.string().optional(),
  actual: z.string().optional(),
  note: z.string().optional().describe("The text that the check looked for was set aside as decoration"),
  size: sizeSchema,
  screen: z.array(z.string()).describe("The rows of the screen; ‸ marks the cursor"),
  frames: z
    .array(
      z.object({
        input: z.string(),
        screen: z.array(z.string()),
        line: z.string().optional().describe("What follows the prompt, without decoration"),
        early: z.boolean().optional().describe("The next key came before an editor that draws late had to draw"),
        size: sizeSchema.optional().describe("The terminal's size then, if that was not its last"),
        styled: z
          .array(styledSchema)
          .optional()
          .describe(
            "The text that is not plain, by its first cell, from 0. Of a long run only the last frames have it.",
          ),
      }),
    )
    .optional()
    .describe("The screen after each key, up to the failure; ‸ marks the cursor"),
});

const scenarioSchema = z.object({
  id: z.string(),
  aliases: z.array(z.string()).optional().describe("The ids that it had before"),
  outcome: z.enum(OUTCOMES),
  name: z.string(),
  rule: z.string().describe("The id of its rule"),
  section: z.string(),
  tier: z.enum(TIERS),
  file: z.string(),
  line: z.number().int(),
  steps: z.array(z.string()).describe("Each step with its keyword; a doc string follows on further lines"),
  tests: z.array(z.string()).optional().describe("The commands and variables that it cannot pass without"),
  probe: z
    .object({
      of: z.string().describe("The everyday key or feature"),
      otherwise: z.string().optional().describe("What is true of an editor that fails its last checks"),
    })
    .optional()
    .describe("It is one of the probes of `rlconform keys`"),
  reason: z.string().optional().describe("Why it is untestable, or what went wrong in the harness"),
  failure: failureSchema.optional(),
  ending: endingSchema
    .optional()
    .describe("It failed because the editor exited, crashed, hung or flooded the terminal"),
  setAside: z.array(z.enum(DECORATIONS)).optional().describe("The decoration that its checks read the line through"),
  fellBack: z
    .boolean()
    .optional()
    .describe("The editor could not be watched in /proc, so settling used a quiet period"),
  failedStep: z.number().int().optional().describe("An index into steps"),
  trace: z.string().optional().describe("Its asciicast file, as a path from the folder of results.json"),
  rerunAt: z.string().optional().describe("When the later run began that this verdict is from; never in results.json"),
  warm: z
    .object({ outcome: z.enum(OUTCOMES), message: z.string().optional() })
    .optional()
    .describe("It had this other outcome in a warm host; all else is from its run in a new process"),
  known: z
    .object({
      reason: z.string().optional(),
      release: z.string().optional().describe("No baseline lists it: this release of GNU Readline is known to fail it"),
    })
    .optional()
    .describe("The run's baseline lists it as a known failure; if it passed, that is an unexpected pass"),
});

/** The contents of a results.json. */
export const resultsSchema = z.object({
  format: z.literal(1, "this release reads format 1"),
  tool: z.string().describe("The version of readline-conformance that made the run"),
  target: z.object({ name: z.string(), version: z.string(), kind: z.enum(KINDS).optional() }),
  edition: z.enum(EDITIONS),
  startedAt: z.string(),
  durationMs: z.number(),
  complete: z.boolean().describe("False when the run was interrupted"),
  selection: z.object({
    features: z.array(z.string()).optional().describe("The files and folders given, if not the bundled suite"),
    tags: z.string().optional(),
    name: z.string().optional(),
    failed: z.boolean().optional().describe("Only what failed in the run before it"),
    profile: z.string().optional(),
    omits: z.array(z.string()).optional().describe("The parts that the target file leaves out"),
    shard: z.object({ index: z.number().int(), count: z.number().int() }).optional(),
    suite: z
      .string()
      .optional()
      .describe("A hash of the ids selected before sharding: the same in all shards of a run"),
  }),
  rules: z.record(z.string(), z.string()).describe("The title of each rule, by its id"),
  passages: z
    .record(z.string(), z.array(z.string()))
    .optional()
    .describe("The passages of the manual that each rule rests on, by its id; the chief one first"),
  again: z
    .array(z.string())
    .optional()
    .describe("The words after `rlconform run` that name the same features, target and edition"),
  out: z.string().optional().describe("The run's --out, unless that was the default"),
  baseline: z.string().optional().describe("The file of known failures that it was judged by"),
  hostFaults: z
    .array(hostFaultSchema)
    .optional()
    .describe("The host's mistakes; the scenarios that depend on those variables are untestable"),
  learnt: learntSchema.optional().describe("How the editor draws, where that is not as Readline does"),
  scenarios: z.array(scenarioSchema),
});

export type Results = z.output<typeof resultsSchema>;
export type ScenarioResult = z.output<typeof scenarioSchema>;
export type Failure = z.output<typeof failureSchema>;

/** How one scenario went. */
export type Verdict = Pick<
  ScenarioResult,
  "outcome" | "reason" | "failure" | "ending" | "failedStep" | "setAside" | "fellBack"
> & {
  asciicast?: string;
  /** It failed in a warm host that earlier scenarios may have broken. */
  needsFreshRun?: boolean;
};

/**
 * A failure that nothing excuses, or a pass where the baseline has a failure. A release of GNU Readline may pass
 * where it is known to fail, since its patches do not change its version.
 */
export function isUnexpected({ outcome, known }: ScenarioResult): boolean {
  if (known) return outcome === "passed" && known.release === undefined;
  return outcome === "failed";
}
