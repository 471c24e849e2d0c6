import assert from "node:assert/strict";
import { test } from "node:test";
import { defaultKeymap } from "../../harness/blame/default-keys";
import { profilesOf } from "../../harness/blame/profiles";
import { keysOf, usageOf } from "../../harness/blame/usage";
import { describeCommands } from "../../harness/blame/wording";
import { createHostEditor } from "../../targets/reference/host";

const VI = "Given the editor is in vi mode";
const press = (keys: string) => `When I press "${keys}"`;
const initFile = (...lines: string[]) => `Given the init file:\n${lines.join("\n")}`;
const commandsOf = (...steps: string[]) => describeCommands(usageOf(steps, "8.2"));

test("the default keys are those of the reference, which is held to GNU Readline", () => {
  const { keymaps } = createHostEditor({ TERM: "xterm", LANG: "C.UTF-8" });
  keymaps.bindCommonKeys();
  const own = { emacs: keymaps.emacs, "vi-insert": keymaps.viInsert, "vi-command": keymaps.viCommand };
  for (const [name, keymap] of Object.entries(own)) {
    const bound = [...keymap.entries()].filter(({ action }) => !/ |self-insert|paste/.test(String(action)));
    const lines = (pairs) => pairs.map(([keys, command]) => `${keysOf(keys)} ${command}`).sort();
    // M-O starts the cursor keys' sequences as well.
    const ours = [...defaultKeymap(name as keyof typeof own, "8.2")].filter(([keys]) => keys !== "\x1bO");
    assert.deepEqual(lines(ours), lines(bound.map(({ keys, action }) => [keys, action])), name);
  }
});

test("each key has the command of its mode", () => {
  const cases = {
    "C-x C-u ESC f": "C-x C-u undo, M-f forward-word",
    "M-F": "M-F do-lowercase-version, M-f forward-word",
    "C-v C-a C-] C-e": "C-v quoted-insert, C-] character-search",
    "C-r o C-w DEL C-a": "C-r reverse-search-history, C-a beginning-of-line",
    "M-p o C-a RET C-e": "M-p non-incremental-reverse-search-history, C-e end-of-line",
    "M-C-j o ESC x": "M-LFD vi-editing-mode, ESC vi-movement-mode, x vi-delete",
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
  assert.equal(commandsOf(initFile('Control-o: "\\eb"'), press("C-o")), "C-o (a macro), M-b backward-word");
  assert.equal(commandsOf(initFile("set keymap emacs-ctlx", "o: Yank"), press("o C-x o")), "C-x o yank");
  assert.equal(commandsOf(initFile("$if mode=vi", "C-a: yank", "$endif"), press("C-a")), "C-a beginning-of-line");
  assert.equal(commandsOf(`Given the terminal's erase character is "C-o"`, press("C-o")), "C-o backward-delete-char");
  assert.equal(commandsOf(initFile('"a": "a"'), press("a")), "a (a macro)");
});

test("a binding under a test that is not worked out names no command", () => {
  assert.equal(commandsOf(initFile("$if term=vt100", "C-a: yank", "$endif"), press("C-a")), undefined);
});

test("only the keys before a failure count, and steps in any language or of no release are read", () => {
  const steps = ['Etant donné que I press "C-a"', "And I dance", 'Then the line is "‸"', press("C-y")];
  assert.deepEqual([...usageOf(steps, "8.2", 2).commands], ["beginning-of-line"]);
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
