import { z } from "zod";
import { fieldSchema, paintsCursor, type Field } from "../screen/field/field";

export const onAcceptSchema = z
  .enum(["stays", "clears", "exits"])
  .describe("An accepted line stays on the screen, or is cleared from it, or the editor exits");

/** What was learnt of an editor before a run, or declared in its target file. */
export const learntSchema = z.object({
  field: z.object(fieldSchema.shape).optional().describe("It is an input field, and its line was read through this"),
  lagMs: z.number().optional().describe("It may draw late, and was given this long before each check"),
  onAccept: onAcceptSchema.optional(),
});

export type Learnt = z.output<typeof learntSchema>;

const OVERFLOWS = { wraps: false, "wraps-at-words": "rows that wrap at words", scrolls: "a row that scrolls sideways" };

function describeField(field: Field): string {
  const parts = [
    paintsCursor(field) && "a painted cursor",
    (field.left ?? field.right ?? field.frame?.[0]) && "a frame",
    field.placeholder && "a placeholder",
    field.overflow && OVERFLOWS[field.overflow],
    (field.indent ?? field.hangs ?? field.marker) && "an indent or a marker on long lines",
    field.alternateScreen && "the alternate screen",
    field.animated && "something that moves by itself",
  ].filter(Boolean);
  return `Read as an input field${parts.length > 0 ? `, with ${parts.join(", ")}` : ""}`;
}

export function describeLearnt({ field, lagMs, onAccept }: Learnt = {}): string[] {
  return [
    ...(field ? [describeField(field)] : []),
    ...(lagMs ? [`It may draw late, so each check waited ${lagMs} ms`] : []),
    ...(onAccept === "exits" ? ["It exits when a line is accepted"] : []),
  ];
}
