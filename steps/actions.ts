import { KEY_JOBS, KEYS_FOR_JOBS } from "./data/key-jobs";
import { actionPhrase, type Phrase } from "./phrase";

/** They come before `I press`, which would print such an action too. */
const JOB_PHRASES = KEY_JOBS.flatMap((job) => {
  const fixed = { kind: "press" as const, keys: [KEYS_FOR_JOBS[job][0]], job };
  return [
    actionPhrase(`I press a key that ${job} {repeats} time(s)`, fixed, "times"),
    actionPhrase(`I press a key that ${job}`, fixed),
  ];
});

/** Steps that do what a person at the terminal does. */
export const ACTION_PHRASES: Phrase[] = [
  actionPhrase("I type {string}", { kind: "type" }, "text"),
  ...JOB_PHRASES,
  actionPhrase("I press {keys} {repeats} time(s)", { kind: "press" }, "keys", "times"),
  actionPhrase("I press {keys}", { kind: "press" }, "keys"),
  actionPhrase("I paste {string} {repeats} time(s)", { kind: "paste" }, "text", "times"),
  actionPhrase("I paste {string}", { kind: "paste" }, "text"),
  actionPhrase("the terminal sends {string}", { kind: "send" }, "text"),
  actionPhrase("I click column {place} of row {place}", { kind: "click" }, "column", "row"),
  actionPhrase("I turn the wheel up", { kind: "wheel", direction: "up" }),
  actionPhrase("I turn the wheel down", { kind: "wheel", direction: "down" }),
  actionPhrase("the terminal loses the focus", { kind: "focus", isGained: false }),
  actionPhrase("the terminal gains the focus", { kind: "focus", isGained: true }),
  actionPhrase("I resize the terminal to {columns} columns by {rows} row(s)", { kind: "resize" }, "columns", "rows"),
  actionPhrase("I wait {duration} ms", { kind: "wait" }, "ms"),
  actionPhrase("the file(s) {paths}", { kind: "create" }, "files"),
  actionPhrase("the file {path} contains:", { kind: "write" }, "file", "text"),
  actionPhrase("the init file changes to:", { kind: "replace-init-file" }, "text"),
  actionPhrase("I send the signal {signal}", { kind: "signal" }, "signal"),
  actionPhrase("I resume the editor", { kind: "resume" }),
  actionPhrase("I restart the editor", { kind: "restart" }),
  actionPhrase("the application prints {string}", { kind: "print" }, "text"),
  actionPhrase("the application finishes its work", { kind: "finish-work" }),
];
