/** What sort of editor a target is. Reports group editors so, in this order. */
export const KINDS = ["library", "shell", "field"] as const;
export type Kind = (typeof KINDS)[number];
