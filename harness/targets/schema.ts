import { z } from "zod";
import { NEEDS, type Need } from "../model/script";

const command = z.array(z.string()).min(1);
const milliseconds = z.number().int().min(0).max(600_000);

export const timingSchema = z.strictObject({
  method: z.enum(["exact", "quiet"]).default("exact").describe("Watch the target in /proc, or wait for a quiet period"),
  quietMs: milliseconds.default(40).describe("The length of the quiet period"),
  drawDelayMs: milliseconds.default(0).describe("For an editor that draws on a timer: quiet time before each check"),
  idleMs: milliseconds.default(0).describe("For an editor that naps while it works: unbroken sleep after each key"),
  resizeDelayMs: milliseconds.default(0).describe("For an editor that polls its size: quiet time after a resize"),
  graceMs: milliseconds.default(50).describe("How long a failing check waits for the screen to change"),
  hangMs: milliseconds.default(2000).describe("How long the editor may work on a key, or leave it unread"),
  startMs: milliseconds.default(6000).describe("How long the editor may take to show its prompt"),
});

/** The contents of a target.json. */
export const targetFileSchema = z.strictObject({
  $schema: z.string().optional(),
  format: z.literal(1, "this release reads format 1").default(1),
  name: z.string().regex(/^[A-Za-z0-9][\w.+-]*$/, "use letters, digits, dots, hyphens and underscores"),
  description: z.string().default(""),
  command: command.describe("Starts the host"),
  warm: z.boolean().default(false).describe("The host can serve many scenarios when RLCONFORM_WARM is set"),
  version: z
    .union([z.string(), command])
    .optional()
    .describe("The editor's version, or a command that prints it and fails when the editor is not installed"),
  build: z
    .strictObject({
      command: command.describe("Builds the host into {build}"),
      inputs: z.array(z.string()).default([]).describe("Files whose change calls for a new build"),
    })
    .optional(),
  install: z.string().optional().describe("How to get what the target needs"),
  environment: z.record(z.string(), z.string()).default({}).describe("Variables set for the host"),
  inherit: z.array(z.string()).default([]).describe("Variables passed on to the host and its build"),
  lacks: z
    .array(z.enum(Object.keys(NEEDS) as [Need, ...Need[]]))
    .default([])
    .describe("Parts of the host contract that the editor has no way to follow"),
  plain: z
    .strictObject({
      prompt: z
        .string()
        .regex(/\S/, "a prompt must show something")
        .optional()
        .describe("Found on the screen if absent"),
      continuationPrompt: z.string().optional().describe("Another prompt that may follow an accepted line"),
    })
    .optional()
    .describe("The command is an ordinary program, not a host: it executes the lines that it accepts"),
  readlineRelease: z.boolean().default(false).describe("The version is a GNU Readline release and picks the edition"),
  timing: timingSchema.prefault({}),
});

export type TargetFile = z.output<typeof targetFileSchema>;

/** The text of docs/target.schema.json, which editors use to check and complete a target file. */
export function targetJsonSchema(): string {
  const schema = z.toJSONSchema(targetFileSchema, { io: "input" });
  return `${JSON.stringify({ title: "A target of readline-conformance", ...schema }, null, 2)}\n`;
}
