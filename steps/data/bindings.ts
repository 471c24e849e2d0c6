import { z } from "zod";
import { keySequence, parseKey } from "../keys/keys";

/** Keys that run a command, by the manual's name for it. */
export const bindingSchema = z.object({
  keys: z.array(z.string()),
  command: z.string(),
  /** Absent for the keymap that the editor starts in. */
  keymap: z.literal("vi-command").optional(),
});
export type Binding = z.output<typeof bindingSchema>;

/** The binding as an init file says it. */
export function initLinesOf({ keys, command, keymap }: Binding): string {
  const line = `"${keySequence(keys)}": ${command}\n`;
  return keymap ? `set keymap ${keymap}\n${line}set keymap vi-insert\n` : line;
}

/** The binding as `RLCONFORM_BINDINGS` says it. */
export function neutralLineOf({ keys, command, keymap }: Binding, startsInViMode: boolean): string {
  const bytes = Buffer.concat(keys.map((name) => parseKey(name).bytes));
  return [keymap ?? (startsInViMode ? "vi-insert" : "emacs"), bytes.toString("hex"), command].join(" ");
}
