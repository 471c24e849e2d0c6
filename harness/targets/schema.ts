import { z } from "zod";
import { PARTS } from "../features/parts";
import { KINDS } from "../model/kinds";
import { onAcceptSchema } from "../model/learnt";
import { fieldSchema, isPattern } from "../screen/field/field";
import { parsePress } from "../../steps/keys/keystrokes";
import { NEEDS, type Need } from "../../steps/data/script";
import { isStyleWord } from "../../steps/data/style";
import { WIDTHS } from "../../steps/data/terminal";

const command = z.array(z.string()).min(1);
export const MAX_TIMING_MS = 600_000;
const milliseconds = z.number().int().min(0).max(MAX_TIMING_MS);

export const timingSchema = z.strictObject({
  method: z.enum(["exact", "quiet"]).default("exact").describe("Watch the target in /proc, or wait for a quiet period"),
  quietMs: milliseconds.default(40).describe("The length of the quiet period"),
  drawDelayMs: milliseconds.default(0).describe("For an editor that draws on a timer: quiet time before each check"),
  lagMs: milliseconds.optional().describe("How long after a key the editor may still draw; learnt if absent"),
  idleMs: milliseconds.default(0).describe("For an editor that naps while it works: unbroken sleep after each key"),
  resizeDelayMs: milliseconds.default(0).describe("For an editor that polls: quiet time after a resize or signal"),
  escapeMs: milliseconds.optional().describe("How long the editor waits after ESC for a further key; learnt if absent"),
  graceMs: milliseconds.default(50).describe("How long a failing check waits for the screen to change"),
  hangMs: milliseconds.default(2000).describe("How long the editor may work on a key, or leave it unread"),
  startMs: milliseconds.default(6000).describe("How long the editor may take to show its prompt"),
});

export function isKeyName(name: string): boolean {
  try {
    return Boolean(parsePress(name));
  } catch {
    return false;
  }
}

const patterns = z
  .array(
    z
      .string()
      .min(1)
      .refine((text) => isPattern(text), "this is no regular expression"),
  )
  .optional();
const style = z
  .string()
  .refine((text) => text.split(" ").every(isStyleWord), 'name a style as a step does, such as "dim italic"');

export const decorationSchema = z.strictObject({
  learn: z
    .boolean()
    .default(true)
    .describe("Try the editor to learn its decoration; if false, only what is declared counts"),
  suggestionStyles: z.array(style).optional().describe("The styles of a suggestion after the cursor"),
  rightPrompts: patterns.describe("Regular expressions for text at the right margin"),
  toolbars: patterns.describe("Regular expressions for rows below the line"),
  prompts: z.array(z.string().min(1)).optional().describe('Other forms that its prompt takes, as "[V] > " for "> "'),
  listsBelow: z.boolean().optional().describe("It lists completions below the line, and leaves the cursor on the line"),
});

/** The contents of a target.json. */
export const targetFileSchema = z.strictObject({
  $schema: z.string().optional(),
  format: z.literal(1, "this release reads format 1").default(1),
  name: z.string().regex(/^[A-Za-z0-9][\w.+-]*$/, "use letters, digits, dots, hyphens and underscores"),
  description: z.string().default(""),
  kind: z.enum(KINDS).optional().describe("The group that it stands in, in a report on many editors"),
  command: command.describe("Starts the host"),
  warm: z
    .union([
      z.boolean(),
      z.strictObject({
        readsAtStart: z.array(z.string()).optional().describe("The variables that it reads only as it starts"),
        takesAnySettings: z.boolean().optional().describe("It also serves terminals with unusual settings"),
      }),
    ])
    .default(false)
    .describe("The host can serve many scenarios when RLCONFORM_WARM is set"),
  version: z
    .union([z.string(), command])
    .optional()
    .describe("The editor's version, or a command that prints it and fails when the editor is not installed"),
  build: z
    .strictObject({
      command: command.describe("Builds the host into {build}"),
      inputs: z.array(z.string()).default([]).describe("Files and folders whose change calls for a new build"),
      endings: z.array(z.string()).optional().describe("In those folders, only the files whose names end so"),
    })
    .optional(),
  install: z.string().optional().describe("How to get what the target needs"),
  environment: z.record(z.string(), z.string()).default({}).describe("Variables set for the host"),
  inherit: z.array(z.string()).default([]).describe("Variables passed on to the host and its build"),
  lacks: z
    .array(z.enum(Object.keys(NEEDS) as [Need, ...Need[]]))
    .default([])
    .describe("Parts of the host contract that the editor has no way to follow"),
  omits: z
    .array(z.enum(PARTS))
    .default([])
    .describe("Parts that the editor lacks by design; a run leaves out the scenarios that need them"),
  plain: z
    .strictObject({
      prompt: z
        .string()
        .regex(/\S|^$/, "a prompt must show something, or be empty")
        .optional()
        .describe("Found on the screen if absent"),
      viArguments: z.array(z.string()).optional().describe("Added to the command to start it in vi mode"),
      continuationPrompt: z.string().optional().describe("Another prompt that may follow an accepted line"),
    })
    .optional()
    .describe("The command is an ordinary program, not a host: it executes the lines that it accepts"),
  readlineRelease: z.boolean().default(false).describe("The version is a GNU Readline release and picks the edition"),
  widths: z
    .enum(WIDTHS)
    .optional()
    .describe("The Unicode edition of the terminal's character widths; by default current"),
  decoration: decorationSchema.prefault({}),
  field: z
    .union([fieldSchema, z.literal(false)])
    .optional()
    .describe("It is an input field, and what is not said here is learnt; with false it is never taken for one"),
  focusKeys: z
    .array(z.string().refine(isKeyName, 'name one key as a step does, such as "TAB" or "C-n"'))
    .optional()
    .describe("The keys that give its field the focus, pressed after each start"),
  onAccept: onAcceptSchema.optional(),
  timing: timingSchema.prefault({}),
});

export type TargetFile = z.output<typeof targetFileSchema>;

/** The text of docs/target.schema.json, which editors use to check and complete a target file. */
export function targetJsonSchema(): string {
  const schema = z.toJSONSchema(targetFileSchema, { io: "input" });
  return `${JSON.stringify({ title: "A target of readline-conformance", ...schema }, null, 2)}\n`;
}
