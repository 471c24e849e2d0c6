import type { CursorShape, Mode } from "./terminal";

/** What a scenario expects to observe. In text, `‸` marks the cursor. */
export type Check =
  | { kind: "line" | "screen" | "rows" | "highlight"; text: string }
  | { kind: "shows"; text: string; wanted: boolean }
  | { kind: "style"; text: string; style: string[] }
  | { kind: "bell" | "flash"; wanted: boolean }
  | { kind: "bells"; count: number }
  | { kind: "mode"; mode: Mode; wanted: boolean }
  | { kind: "accepted"; lines: string[] }
  | { kind: "accepted-repeats"; text: string; times: number }
  | { kind: "file"; file: string; text: string }
  | { kind: "cursor-shape"; shape: CursorShape }
  | { kind: "cursor-visible"; wanted: boolean }
  | { kind: "killed"; signal: string }
  | { kind: "empty-scrollback" | "restored" | "end-of-input" | "running" | "stopped" };

/** Whether the check compares whole rows, or fails on text that it does not name. */
export function readsRows(check: Check): boolean {
  return check.kind === "shows" ? !check.wanted : ["screen", "rows", "empty-scrollback"].includes(check.kind);
}

export function expectsExit({ kind }: Check): boolean {
  return kind === "end-of-input" || kind === "killed";
}
