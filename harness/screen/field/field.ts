// An input field: a line that is drawn in a layout of its own, and not as Readline draws it.
import { z } from "zod";

export function isPattern(text: string, flags?: string): boolean {
  try {
    return Boolean(new RegExp(text, flags));
  } catch {
    return false;
  }
}

const pattern = z
  .string()
  .min(1)
  .refine((text) => isPattern(text, "u"), "this is no regular expression");
const columns = z.number().int().min(0);

/** All that is known of a field's layout. It is learnt, and a target file can declare any part. */
export const fieldSchema = z.strictObject({
  cursorStyle: z
    .string()
    .regex(/^(reverse|underline|on-\S+)$/, 'use "reverse", "underline" or a background such as "on-white"')
    .optional()
    .describe("It paints its cursor, as one cell with this word in its style"),
  cursorGlyph: z.string().min(1).optional().describe("It paints its cursor as this character"),
  left: pattern.optional().describe("A regular expression for the border and padding that start each row"),
  right: pattern.optional().describe("A regular expression for the border that ends each row"),
  frame: z.array(pattern).optional().describe("Regular expressions for whole rows that are never the line"),
  captions: z.array(z.string()).optional().describe("The text of those rows, which a narrow terminal cuts or wraps"),
  placeholder: z.string().min(1).optional().describe("What it shows while it is empty"),
  placeholderStyle: z.string().optional().describe("The style of the placeholder's last character"),
  overflow: z
    .enum(["wraps", "wraps-at-words", "scrolls"])
    .optional()
    .describe("What becomes of a line that is longer than a row"),
  margin: columns.optional().describe("How many columns at the terminal's right the text never reaches"),
  width: columns.optional().describe("For a field of fixed width: the last column that the text reaches"),
  indent: z.string().optional().describe("What follows `left` on each further row of the line"),
  hangs: z.boolean().optional().describe("Further rows are indented by the width of the prompt"),
  wrapsOutside: z.boolean().optional().describe("Further rows do not start with `left`"),
  marker: z.string().min(1).optional().describe("What ends a row that goes on in the next"),
  alternateScreen: z.boolean().optional().describe("It is drawn on the alternate screen"),
  blinks: z.boolean().optional().describe("Its painted cursor blinks"),
  animated: z.boolean().optional().describe("Something beside it, such as a spinner, moves by itself"),
});

export type Field = z.output<typeof fieldSchema>;

export const paintsCursor = ({ cursorStyle, cursorGlyph }: Field): boolean => Boolean(cursorStyle ?? cursorGlyph);

/** How many columns of the terminal, from its left, the text can reach. */
export function rightEdgeOf({ margin = 0, width = Infinity }: Field, terminalColumns: number): number {
  return Math.min(width, terminalColumns - margin);
}
