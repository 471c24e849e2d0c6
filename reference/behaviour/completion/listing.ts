import type { Editor } from "../../editor/editor";
import type { Matches } from "../../parts/completion/state";
import { control, DEL, type Key } from "../../text/bytes";
import { Abort, type Task } from "../../text/task";
import { labelsOf, type Label } from "./labels";

const YES = "yY ";
const NO = `nN${DEL}`;
const GAP = 2;

export function isLongList({ settings }: Editor, length: number): boolean {
  const limit = settings.number("completion-query-items");
  return length > 1 && limit > 0 && length >= limit;
}

/** Lists the matches below the line as it is on the screen, and draws the line again. */
export function* listMatches(editor: Editor, matches: Matches): Task {
  const { display } = editor;
  display.lend();
  try {
    if (isLongList(editor, matches.all.length)) {
      display.write(`Display all ${matches.all.length} possibilities? (y or n)`);
      const answer = yield* ask(editor, YES + NO, "\r\n");
      if (NO.includes(answer)) return;
    }
    yield* page(editor, rowsOf(editor, matches));
  } finally {
    display.takeBack();
  }
}

/** Waits for one of the answers, and then writes `after`. */
function* ask(editor: Editor, answers: string, after: string): Task<Key> {
  try {
    for (;;) {
      const key = yield* editor.input.key();
      if (answers.includes(key)) return key;
      if (key === control("g")) throw new Abort();
      editor.ring();
    }
  } finally {
    editor.display.write(after);
  }
}

function* page(editor: Editor, rows: string[]): Task {
  const { display, settings, capabilities } = editor;
  const more = "--More--";
  const screenful = settings.flag("page-completions") ? Math.max(1, display.rows - 1) : Infinity;
  let allowed = screenful;
  for (const row of rows) {
    if (allowed === 0) {
      display.write(more);
      const answer = yield* ask(
        editor,
        `${YES}${NO}qQ\r\n`,
        `\r${capabilities.clearToEnd ?? `${" ".repeat(more.length)}\r`}`,
      );
      if (`${NO}qQ`.includes(answer)) return;
      allowed = YES.includes(answer) ? screenful : 1;
    }
    display.write(`${row}\r\n`);
    allowed--;
  }
}

function rowsOf(editor: Editor, matches: Matches): string[] {
  const { settings, display } = editor;
  const { labels, widest } = labelsOf(editor, matches);
  const wanted = settings.number("completion-display-width");
  const room = wanted >= 0 && wanted <= display.columns ? wanted : display.columns;
  const width = widest + GAP;
  const columns = Math.max(1, Math.floor((room - 1) / width));
  const height = Math.ceil(labels.length / columns);
  const isAcross = settings.flag("print-completions-horizontally");
  const pad = (label: Label, column: number): string =>
    label.text + " ".repeat(column === columns - 1 || labels.length === 1 ? 0 : Math.max(1, width - label.width));
  return Array.from({ length: height }, (_, row) =>
    Array.from({ length: columns }, (_, column) => labels[isAcross ? row * columns + column : column * height + row])
      .map((label, column) => (label ? pad(label, column) : ""))
      .join(""),
  );
}
