import { checkPhrase, type Phrase } from "./phrase";

/** Steps that judge what is observed. Of two wordings that can say the same, the first is printed. */
export const CHECK_PHRASES: Phrase[] = [
  checkPhrase("the line is {line}", { kind: "line" }, "text"),
  checkPhrase("the screen is:", { kind: "screen" }, "text"),
  checkPhrase("the terminal shows {fragment}", { kind: "shows", wanted: true }, "text"),
  checkPhrase("the terminal does not show {fragment}", { kind: "shows", wanted: false }, "text"),
  checkPhrase("the terminal shows these rows:", { kind: "rows" }, "text"),
  checkPhrase("the scrollback is empty", { kind: "empty-scrollback" }),
  checkPhrase("nothing is highlighted", { kind: "highlight", text: "" }),
  checkPhrase("the highlighted text is {string}", { kind: "highlight" }, "text"),
  checkPhrase("the text {fragment} is {style}", { kind: "style" }, "text", "style"),
  checkPhrase("the bell rings", { kind: "bell", wanted: true }),
  checkPhrase("the bell does not ring", { kind: "bell", wanted: false }),
  checkPhrase("the bell has rung {int} time(s)", { kind: "bells" }, "count"),
  checkPhrase("the screen flashes", { kind: "flash", wanted: true }),
  checkPhrase("the screen does not flash", { kind: "flash", wanted: false }),
  checkPhrase("the terminal mode {mode} is {switch}", { kind: "mode" }, "mode", "wanted"),
  checkPhrase("the terminal settings are restored", { kind: "restored" }),
  checkPhrase("no line is accepted", { kind: "accepted", lines: [] }),
  checkPhrase("the accepted line(s) is/are {strings}", { kind: "accepted" }, "lines"),
  checkPhrase("the input ends", { kind: "end-of-input" }),
  checkPhrase("the editor is still running", { kind: "running" }),
  checkPhrase("the editor is killed by {word}", { kind: "killed" }, "signal"),
];
