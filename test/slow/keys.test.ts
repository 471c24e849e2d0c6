import assert from "node:assert/strict";
import { test } from "node:test";
import { EVERYDAY_KEYS } from "../../harness/features/everyday";
import { bound, reportedWith, unbound } from "../findings/altered-gnu";
import { needing } from "../support/cli";

const CANNOT_BE_TRIED = { "C-y": { "M-y": "untested: it needs a key that yanks, and C-y does not" } };

for (const { key } of EVERYDAY_KEYS) {
  test(`with ${key} unbound in GNU Readline, keys reports it alone`, needing("gnu"), async () => {
    assert.deepEqual(await reportedWith(unbound(key)), { [key]: "missing: does nothing", ...CANNOT_BE_TRIED[key] });
  });
}

const rubOut = (times: number) => `"${"\\C-?".repeat(times)}"`;

const DIFFERENCES = [
  ["M-b", "vi-backward-bigword", "differs: a word ends at blanks only"],
  ["C-Left", "vi-backward-word", "differs: takes _ as part of a word, and other punctuation as a word of its own"],
  ["M-f", "vi-forward-word", /^differs: stops at the start of the next word; takes _ as part of a word, and other/],
  ["M-f", "vi-forward-bigword", "differs: stops at the start of the next word; a word ends at blanks only"],
  ["C-Right", "forward-char", "differs: moves only one character"],
  ["M-DEL", "unix-word-rubout", "differs: a word ends at blanks only"],
  ["C-w", "backward-kill-word", "differs: stops at punctuation"],
  ["C-u", "kill-whole-line", "differs: takes the whole line"],
  ["C-u", rubOut(20), "differs: the text is deleted but cannot be yanked"],
  ["Up", "history-search-backward", "differs: searches for what is typed"],
  ["C-p", "history-search-backward", "differs: searches for what is typed"],
  ["C-r", "non-incremental-reverse-search-history", "differs: does not show the latest match while the text is typed"],
  ["TAB", "menu-complete", /^differs: with several matches, does not add just the start that they share/],
  ["TAB", "tab-insert", "missing: types something blank or invisible"],
  ["Home", '"[H"', 'missing: types "[H"'],
  ["C-k", "backward-char", "missing: moves the cursor back"],
  ["C-l", "redraw-current-line", "missing: does not erase the other text and draw the line again"],
  ["C-t", "accept-line", "missing: starts a new line"],
] as const;

for (const [key, action, said] of DIFFERENCES) {
  test(`with ${key} bound to ${action} in GNU Readline, keys says how it differs`, needing("gnu"), async () => {
    const reported = await reportedWith(bound(key, action));
    assert.deepEqual(Object.keys(reported), [key]);
    if (typeof said === "string") assert.equal(reported[key], said);
    else assert.match(reported[key], said);
  });
}

test("gets a line ready with whichever keys work", needing("gnu"), async () => {
  const lines = [...["Left", "DEL", "C-u", "C-p"].map(unbound), bound("M-b", "vi-backward-bigword")];
  assert.deepEqual(await reportedWith(...lines), {
    ...Object.fromEntries(["Left", "DEL", "C-u", "C-p"].map((key) => [key, "missing: does nothing"])),
    "M-b": "differs: a word ends at blanks only",
  });
});

test("calls a key untested if no key can get its line ready", needing("gnu"), async () => {
  const reported = await reportedWith(unbound("Left"), unbound("C-b"));
  assert.equal(reported["C-k"], "untested: it needs a key that moves back, and none of Left, C-b does");
  assert.equal(reported["C-a"], undefined);
});
