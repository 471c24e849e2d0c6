import type { CursorShape, Mode } from "./terminal";

/** About what the editor offers besides its line. Empty text, or no items, means that it offers none. */
export type OfferCheck =
  { kind: "suggestion"; text: string } | { kind: "selected"; text: string } | { kind: "menu"; items: string[] };

/** About the editor's output during the latest action step. */
export type WritingCheck = { kind: "wrote-only"; text: string } | { kind: "wrote"; text: string; wanted: boolean };

/** What a scenario expects to observe. In text, `‸` marks the cursor. */
export type Check =
  | OfferCheck
  | WritingCheck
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

export function isOfferCheck(check: Check): check is OfferCheck {
  return check.kind === "suggestion" || check.kind === "selected" || check.kind === "menu";
}

export function expectsExit({ kind }: Check): boolean {
  return kind === "end-of-input" || kind === "killed";
}
