import assert from "node:assert/strict";
import { test } from "node:test";
import { describeDefaultKey } from "../../harness/findings/default-keys";
import { isEchoOf } from "../../harness/findings/effects";
import { profilesOf } from "../../harness/findings/profiles";
import { describeCommands } from "../../harness/findings/wording";

const VI = "Given the editor is in vi mode";
const press = (keys: string) => `When I press "${keys}"`;
const initFile = (...lines: string[]) => `Given the init file:\n${lines.join("\n")}`;
const commandsOf = (...steps: string[]) => describeCommands({ steps }, "8.2");

test("a command goes by the key that the manual names first, and by none if the manual gives it none", () => {
  const keys = {
    "accept-line": "RET",
    "backward-delete-char": "DEL",
    "quoted-insert": "C-v",
    "possible-completions": "M-?",
    "call-last-kbd-macro": "C-x e",
    "digit-argument": "M-1",
    "vi-editing-mode": "M-C-j",
    "vi-undo": "u in vi",
    "vi-movement-mode": "ESC in vi",
    "menu-complete": undefined,
    "history-search-backward": undefined,
  };
  assert.deepEqual(Object.fromEntries(Object.keys(keys).map((name) => [name, describeDefaultKey(name)])), keys);
});

test("each key has the command of its mode", () => {
  const cases = {
    "C-x C-u ESC f": "C-x C-u undo, M-f forward-word",
    "M-F": "M-F forward-word",
    "M-3 C-d M-2 x": "M-3 digit-argument, C-d delete-char, M-2 digit-argument",
    "C-v C-a C-] C-e": "C-v quoted-insert, C-] character-search",
    "C-r o C-w DEL C-a": "C-r reverse-search-history, C-a beginning-of-line",
    "M-p o C-a RET C-e": "M-p non-incremental-reverse-search-history, C-e end-of-line",
    "M-C-j o ESC h x": "M-C-j vi-editing-mode, ESC vi-movement-mode, x vi-delete",
  };
  for (const [keys, commands] of Object.entries(cases)) assert.equal(commandsOf(press(keys)), commands);
});

test("vi's operators, operands and insertions are told from its commands", () => {
  const cases = {
    "d 2 w": "d vi-delete-to, 2 vi-arg-digit, w vi-next-word",
    "d d f x": "d vi-delete-to, f vi-char-search",
    "c w x ESC p": "c vi-change-to, w vi-next-word, p vi-put",
    "R x DEL": "R vi-replace, DEL vi-overstrike-delete",
    "RET x Left": "RET accept-line, Left backward-char",
  };
  for (const [keys, commands] of Object.entries(cases)) {
    assert.equal(commandsOf(VI, press(`x ESC ${keys}`)), `ESC vi-movement-mode, ${commands}`);
  }
});

test("the set-up rebinds keys", () => {
  assert.equal(commandsOf('Given "C-o" is bound to kill-region', press("C-o")), "C-o kill-region");
  assert.equal(commandsOf(initFile('Control-o: "\\eb"'), press("C-o")), "C-o (a macro that runs backward-word)");
  assert.equal(commandsOf(initFile("set keymap emacs-ctlx", "o: Yank"), press("o C-x o")), "C-x o yank");
  assert.equal(commandsOf(initFile("$if mode=vi", "C-a: yank", "$endif"), press("C-a")), "C-a beginning-of-line");
  assert.equal(commandsOf(initFile('"a": "a"'), press("a")), "a (a macro)");
});

test("every kind of test in an init file is worked out", () => {
  const under = (test: string) => commandsOf(initFile(`$if ${test}`, "C-a: yank", "$endif"), press("C-a"));
  assert.deepEqual(["term=vt100", "term=xterm", "version >= 8"].map(under), [
    "C-a beginning-of-line",
    "C-a yank",
    "C-a yank",
  ]);
});

test("only the keys before a failure count, and steps in any language or of no release are read", () => {
  const steps = ['Etant donné que I press "C-a"', "And I dance", 'Then the line is "‸"', press("C-y")];
  assert.equal(describeCommands({ steps, failedStep: 2 }, "8.2"), "C-a beginning-of-line");
});

test("what an editor makes of unknown keys is told from other text, however long either is", () => {
  assert.equal(isEchoOf(";5D", "\x1b[1;5D"), true);
  assert.equal(isEchoOf("^T", "\x14"), true);
  assert.equal(isEchoOf(`${"a".repeat(200)}b`, "a".repeat(400)), false);
});

test("a scenario of conformance is in one of emacs, vi and custom, and may be essential", () => {
  const of = (steps: string[], passage = "yank", tier: "manual" | "observed" = "manual") =>
    profilesOf({ steps, tier }, [passage], "8.2").join();
  assert.equal(of([press("C-w C-y")], "killing.yanking"), "essentials,emacs");
  assert.equal(of([press("C-u C-y")], "killing.yanking"), "emacs");
  assert.equal(of([press("C-w C-y")]), "emacs");
  assert.equal(of([VI, press("C-w")]), "vi");
  assert.equal(of([VI, 'And "q" is bound to yank']), "custom");
  assert.equal(of([initFile("set bell-style none")]), "custom");
  assert.equal(of([press("C-y")], "yank", "observed"), "");
});
