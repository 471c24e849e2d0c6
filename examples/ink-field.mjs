// An Ink input field with Readline's keys: the headless editor does the editing, and this draws it.
import { Box, Text, useStdin, useStdout } from "ink";
import { createElement as h, useEffect, useReducer, useState } from "react";
import { createHeadlessEditor } from "readline-conformance/headless";

const BRACKETED_PASTE = { on: "\x1b[?2004h", off: "\x1b[?2004l" };
const CLEAR_SCREEN = "\x1b[H\x1b[2J";
const TAB_WIDTH = 8;
const graphemes = new Intl.Segmenter();

/** Gives an editor that is fed the terminal's bytes. `options` are those of `createHeadlessEditor`, and are read once. */
export function useReadline(options) {
  const { stdin, setRawMode } = useStdin();
  const { stdout, write } = useStdout();
  const [, redraw] = useReducer((count) => count + 1, 0);
  const [editor] = useState(() =>
    createHeadlessEditor({
      onChange: redraw,
      onBell: () => stdout.write("\x07"),
      onClearScreen: () => write(CLEAR_SCREEN),
      onPrint: (rows) => write(`${rows.join("\n")}\n`),
      ...options,
    }),
  );
  useEffect(() => {
    // Ink's useInput would decode the keys, and the editor wants them as they came.
    const feed = (keys) => editor.feed(keys);
    setRawMode(true);
    stdin.on("data", feed);
    stdout.write(BRACKETED_PASTE.on);
    return () => {
      stdout.write(BRACKETED_PASTE.off);
      stdin.off("data", feed);
      setRawMode(false);
    };
  }, [editor, stdin, stdout, setRawMode]);
  return editor;
}

/** A control character is shown as `^A`, and a tab as the blanks up to the next stop. */
function shownAs(character, column) {
  if (character === "\t") return " ".repeat(TAB_WIDTH - (column % TAB_WIDTH));
  return character.replace(/[\0-\t\v-\x1f\x7f]/g, (control) => `^${String.fromCharCode(control.charCodeAt(0) ^ 0x40)}`);
}

/** The line in runs that are each drawn in one way. */
function runsOf({ text, point, region }, firstColumn) {
  const runs = [];
  const add = (shown, kind) => {
    if (runs.at(-1)?.kind === kind) runs.at(-1).shown += shown;
    else runs.push({ shown, kind });
  };
  let column = firstColumn;
  for (const { segment, index } of graphemes.segment(text)) {
    const shown = shownAs(segment, column);
    const kind = region && index >= region.start && index < region.end ? "region" : "text";
    column = segment === "\n" ? 0 : column + shown.length;
    if (point < index || point >= index + segment.length) {
      add(shown, kind);
      continue;
    }
    const [first, ...rest] = graphemes.segment(segment === "\n" ? " \n" : shown);
    add(first.segment, kind === "region" ? "cursorInRegion" : "cursor");
    add(rest.map((each) => each.segment).join(""), kind);
  }
  if (point === text.length) add(" ", "cursor");
  return runs;
}

const CURSOR = { color: "black", backgroundColor: "cyan" };
const STYLES = { text: {}, region: { inverse: true }, cursor: CURSOR, cursorInRegion: { ...CURSOR, inverse: true } };

function Completions({ names }) {
  const width = Math.max(...names.map((name) => name.length)) + 2;
  const entries = names.map((name, key) => h(Box, { key, width }, h(Text, { color: "cyan" }, name)));
  return h(Box, { flexWrap: "wrap" }, entries);
}

export function ReadlineField({ editor, prompt = "> ", placeholder = "" }) {
  const { text, message = prompt, completions, question } = editor;
  const runs = runsOf(editor, message.length).map(({ shown, kind }, key) => h(Text, { key, ...STYLES[kind] }, shown));
  const hint = text === "" && message === prompt && h(Text, { dimColor: true }, placeholder);
  return h(
    Box,
    { flexDirection: "column" },
    h(Box, { borderStyle: "round", paddingX: 1 }, h(Text, null, message, runs, hint)),
    completions.length > 0 && h(Completions, { names: completions }),
    question && h(Text, { color: "cyan" }, question),
  );
}
