import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { styledText } from "../../harness/model/observation";
import { scratch } from "../support/cli";
import { SEARCH } from "./search";
import { onTerminal } from "./terminal";

const keysOf = (names: string) => fc.constantFrom(...names.split(" "));
const TEXT = keysOf("a b SPC SPC , é 木 🌲");
const EMACS = keysOf(
  `C-a C-e C-b C-f M-b M-f DEL C-k C-u C-w M-d M-DEL C-y M-y C-t M-t M-u M-l M-c C-_ M-TAB M-\\ M-2 M-- C-@ M-.`,
);
const VI = keysOf("M-h M-b M-w M-0 M-$ M-x M-X M-p M-P M-~ M-D M-C M-s M-S M-i M-a M-A M-R M-. M-u d w c e y r 2");
const complete = () => ["oak", "oat", "木"];
const quiet = { complete, onWarning: () => undefined };

/** Every read must end, whatever the editor was in the middle of when its input closed. */
async function readToTheEnd({ editor, input, send }: ReturnType<typeof onTerminal>, chunks: Uint8Array[]) {
  editor.history.add("oak élm (ash)");
  const reading = (async () => {
    for await (const line of editor.lines("> ")) assert.equal(typeof line, "string");
  })();
  for (const chunk of chunks) await send(Buffer.from(chunk));
  input.end();
  await reading;
}

const byte = fc.oneof(fc.nat(31), fc.nat(127), fc.nat(255), fc.constant(27));
const chunks = fc.array(
  fc.array(byte, { minLength: 1 }).map((bytes) => Uint8Array.from(bytes)),
  { size: "medium" },
);

test("no bytes crash or hang the editor", () =>
  fc.assert(
    fc.asyncProperty(chunks, keysOf("emacs vi"), keysOf("C C.UTF-8"), async (typed, mode, LANG) => {
      const terminal = onTerminal({ ...quiet, env: { LANG } });
      terminal.editor.set("editing-mode", mode);
      await readToTheEnd(terminal, typed);
    }),
    SEARCH,
  ));

const initToken = fc.oneof(
  fc.constantFrom(...["set ", "$if ", "$else", "$endif", "$include ", "~/init", "\n", "\n", '"', "'", ": ", " ", "\\"]),
  fc.constantFrom(...["\\C-", "\\M-", "\\e", "\\x", "\\0", "Meta-", "Control-", "version", "==", "mode=vi", "-1", "9"]),
  fc.constantFrom(...["keymap ", "vi", "history-size ", "editing-mode ", "prefix-meta", "undo", "re-read-init-file"]),
  fc.constantFrom('\n"a": "aa"\n', '\n"\\C-a": ', "\nC-b: ", "dump-functions", "do-lowercase-version"),
  byte.map((code) => String.fromCharCode(code)),
);

test("no init file crashes or hangs the editor", () =>
  fc.assert(
    fc.asyncProperty(fc.array(initToken, { size: "medium" }), async (tokens) => {
      const HOME = scratch({ init: Buffer.from(tokens.join(""), "latin1") });
      const terminal = onTerminal({ ...quiet, env: { HOME }, initFile: join(HOME, "init") });
      await readToTheEnd(terminal, [Buffer.from("a\x01\x02\x1bb\r")]);
    }),
    SEARCH,
  ));

for (const [mode, commands] of [
  ["emacs", EMACS],
  ["vi", VI],
] as const) {
  test(`in ${mode} mode, undo always returns to the starting line`, () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.oneof(TEXT, commands), { maxLength: 40, size: "max" }), async (keys) => {
        const { editor, press, send } = onTerminal();
        editor.history.add("first entry");
        editor.history.add("oak 木 élm-ash");
        editor.set("editing-mode", mode);
        editor.bind("\\C-o", "undo");
        editor.bind("\\C-o", "undo", "vi-command");
        const line = editor.readLine("> ");
        // In vi mode, undoing stops at the first ESC.
        await press(`${mode === "vi" ? "M-k" : "Up"} ${keys.join(" ")} ${mode === "vi" ? "M-h M-h" : "C-g C-g"}`);
        await send(`${"\x0f".repeat(200)}\r`);
        assert.equal(await line, "oak 木 élm-ash");
      }),
      SEARCH,
    ));
}

const drawingKeys = fc.oneof(
  TEXT,
  TEXT,
  EMACS,
  keysOf("Up Down"),
  fc.constantFrom("C-x C-x", "C-v C-a", "C-v LFD", "C-r a C-j", "e \u0301"),
);

test("drawing step by step equals drawing afresh", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(drawingKeys, { minLength: 1, maxLength: 30, size: "max" }),
      fc.integer({ min: 8, max: 24 }),
      fc.constantFrom("> ", "木> ", "\x01\x1b[32m\x02oak\x01\x1b[m\x02 ", "a long prompt> "),
      async (keys, columns, prompt) => {
        const [stepwise, afresh] = [0, 1].map(() => onTerminal({}, { columns, rows: 200 }));
        for (const { editor } of [stepwise, afresh]) {
          editor.history.add("oak 森林 élm\tash");
          void editor.readLine(prompt);
        }
        const all = `${keys.join(" ")} C-g C-x C-x`.replace(/M-2 (?=M-2|M--)|M-- (?=M-2)/g, "");
        await stepwise.press(all);
        await afresh.press(all);
        // A resize has the line drawn again, here on a screen that is wiped in between.
        afresh.output.rows++;
        await afresh.rows();
        afresh.emulator.write("\x1b[H\x1b[2J");
        afresh.output.emit("resize");
        const [seen, expected] = await Promise.all(
          [stepwise, afresh].map(async ({ rows, emulator }) => [await rows(), styledText(emulator, emulator.screen())]),
        );
        for (const { emulator } of [stepwise, afresh]) emulator.dispose();
        assert.deepEqual(seen, expected);
      },
    ),
    SEARCH,
  ));

test("a search of a long history finds the nearest match, in edited entries and after old ones are dropped", () =>
  fc.assert(
    fc.asyncProperty(fc.nat(2999), fc.nat(2999), fc.integer({ min: 3000, max: 3600 }), async (first, edited, added) => {
      const { editor, send, press } = onTerminal();
      editor.set("history-size", 3000);
      const texts = Array.from(
        { length: added },
        (_, index) => `${index === added - 3000 + first ? "oak" : "elm"} ${index}`,
      );
      for (const text of texts) editor.history.add(text);
      const line = editor.readLine("> ");
      await send(`\x1b${3000 - edited}\x10\x01oak \x1b>\x12oak`);
      await press("RET");
      const nearest = Math.max(first, edited);
      assert.equal(await line, (nearest === edited ? "oak " : "") + texts[added - 3000 + nearest]);
    }),
    { ...SEARCH, numRuns: SEARCH.numRuns / 4 },
  ));
