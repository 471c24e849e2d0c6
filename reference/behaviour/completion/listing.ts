import type { Editor } from "../../editor/editor";
import type { Matches } from "../../parts/completion/state";
import type { ListRow } from "../../parts/display/display";
import { control, DEL, type Bytes, type Key } from "../../text/bytes";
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
      const question = `Display all ${matches.all.length} possibilities? (y or n)`;
      const answer = yield* ask(editor, question, YES + NO, "\r\n");
      if (NO.includes(answer)) return;
    }
    yield* page(editor, rowsOf(editor, matches));
  } finally {
    display.takeBack();
  }
}

/** Waits for one of the answers, and then writes `after`. */
function* ask(editor: Editor, question: string, answers: string, after: string): Task<Key> {
  editor.display.showQuestion(question);
  try {
    for (;;) {
      const key = yield* editor.progress.awaiting("answer", editor.input.key());
      if (answers.includes(key)) return key;
      if (key === control("g")) throw new Abort();
      editor.ring();
    }
  } finally {
    editor.display.endQuestion(after);
  }
}

function* page(editor: Editor, rows: ListRow[]): Task {
  const { display, settings, capabilities } = editor;
  const more = "--More--";
  const screenful = settings.flag("page-completions") ? Math.max(1, display.rows - 1) : Infinity;
  let allowed = screenful;
  for (const row of rows) {
    if (allowed === 0) {
      const answer = yield* ask(
        editor,
        more,
        `${YES}${NO}qQ\r\n`,
        `\r${capabilities.clearToEnd ?? `${" ".repeat(more.length)}\r`}`,
      );
      if (`${NO}qQ`.includes(answer)) return;
      allowed = YES.includes(answer) ? screenful : 1;
    }
    display.writeListRow(row);
    allowed--;
  }
}

function rowsOf(editor: Editor, matches: Matches): ListRow[] {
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
  const rows = Array.from({ length: height }, (): ListRow => ({ text: "", matches: [] }));
  for (const [place, label] of labels.entries()) {
    const row = rows[isAcross ? Math.floor(place / columns) : place % height] as ListRow;
    row.text += pad(label, row.matches.length);
    row.matches.push([place, matches.all[place] as Bytes]);
  }
  return rows;
}
