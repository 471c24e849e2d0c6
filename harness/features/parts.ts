/** The parts of Readline that an editor may lack by design, and that its target file can then omit. */
export const PARTS = [
  "vi",
  "init-file",
  "bindings",
  "numeric-arguments",
  "history",
  "search",
  "completion",
  "yanking",
  "undo",
  "keyboard-macros",
] as const;
export type Part = (typeof PARTS)[number];
