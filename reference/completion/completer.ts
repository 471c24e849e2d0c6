import type { Editor } from "../editor";
import type { Task } from "../task";
import { FileColours } from "./colours";
import { insertEnding, insertMatch } from "./insertion";
import { isLongList, listMatches } from "./listing";
import { findMatches, type Matches } from "./matches";

/** The completion commands, with what they remember between calls. */
export class Completer {
  colours = new FileColours("");
  /** The last completion found matches and left the line as it was. */
  private wasStuck = false;
  /** A completion, other than by a menu, found nothing, and none has found a common prefix since. */
  private hadFailed = false;
  /** The matches that a menu steps through. Place 0 is the word itself. */
  private menu: { matches: Matches; place: number } | undefined;

  constructor(private readonly editor: Editor) {}

  /** What TAB does. `isPlain` sets the variables that list at once aside. */
  *complete(isPlain = false): Task {
    const { editor } = this;
    const { line, settings } = editor;
    if (!isPlain && editor.lastCommand === "complete" && this.wasStuck) return yield* this.list();
    const { text } = line;
    const matches = yield* this.find();
    const { all, word, prefix } = matches;
    if (all.length === 0) return;
    const listsAlways = !isPlain && settings.flag("show-all-if-ambiguous");
    const listsIfStuck = !isPlain && settings.flag("show-all-if-unmodified");
    const keepsWord = all.length > 1 && (listsAlways || listsIfStuck) && prefix.length < word.length;
    // The list goes below the line as it was typed.
    editor.display.refresh();
    if (prefix !== "" && !keepsWord) insertMatch(editor, matches, prefix);
    if (all.length === 1) insertEnding(editor, matches, prefix);
    else if (listsAlways || (listsIfStuck && prefix === word)) yield* listMatches(editor, matches);
    else if (!listsIfStuck && !editor.isVi) editor.ring();
    this.wasStuck = line.text === text;
  }

  *list(): Task {
    const { editor, hadFailed } = this;
    const matches = yield* this.find();
    editor.display.refresh();
    // After a failure, GNU Readline inserts a single match instead of listing it.
    if (hadFailed && matches.all.length === 1) {
      insertMatch(editor, matches, matches.prefix);
      insertEnding(editor, matches, matches.prefix);
      this.wasStuck = false;
    } else if (matches.all.length > 0) yield* listMatches(editor, matches);
  }

  *insertAll(): Task {
    const { line } = this.editor;
    const { all, start } = yield* this.find();
    if (all.length > 0) line.replace(start, line.point, all.map((match) => `${match} `).join(""));
  }

  /** menu-complete. A single match ends the menu, and the ring has the common prefix in it. */
  *stepMenu(count: number): Task {
    const { editor } = this;
    const { settings } = editor;
    if (!editor.lastCommand?.startsWith("menu-complete") || !this.menu) {
      const matches = yield* this.startMenu();
      const { all, prefix } = matches;
      if (all.length === 0) return;
      const lists = all.length > 1 && settings.flag("show-all-if-ambiguous");
      if (prefix !== "") insertMatch(editor, matches, prefix);
      if (lists) yield* listMatches(editor, matches);
      if (all.length === 1) insertEnding(editor, matches, prefix);
      // Here GNU Readline counts the common prefix as a match.
      if (all.length === 1 || (lists && isLongList(editor, all.length + 1))) this.menu = undefined;
      if (all.length === 1) return;
      if (!this.menu || settings.flag("menu-complete-display-prefix")) return editor.ring();
    }
    this.step(count, this.menu?.matches.prefix);
  }

  /** old-menu-complete. The ring has the word as it was typed. */
  *stepOldMenu(count: number): Task {
    const { editor } = this;
    if (editor.lastCommand !== "old-menu-complete" || !this.menu) {
      const matches = yield* this.startMenu();
      if (matches.all.length === 0) return;
      if (matches.all.length > 1 && editor.settings.flag("show-all-if-ambiguous")) yield* listMatches(editor, matches);
    }
    this.step(count, this.menu?.matches.word);
  }

  private *startMenu(): Task<Matches> {
    const matches = yield* findMatches(this.editor);
    if (matches.all.length === 0) this.editor.ring();
    this.menu = { matches, place: 0 };
    this.editor.display.refresh();
    return matches;
  }

  private step(count: number, home = ""): void {
    const { editor, menu } = this;
    if (!menu || menu.matches.all.length === 0) return editor.ring();
    const { matches } = menu;
    const ring = matches.all.length === 1 ? matches.all : [undefined, ...matches.all];
    menu.place = (((menu.place + count) % ring.length) + ring.length) % ring.length;
    const match = ring[menu.place];
    insertMatch(editor, matches, match ?? home);
    if (match === undefined) editor.ring();
    else insertEnding(editor, matches, match);
  }

  private *find(): Task<Matches> {
    const matches = yield* findMatches(this.editor);
    const hasFailed = matches.all.length === 0;
    if (hasFailed || matches.prefix !== "") this.hadFailed = hasFailed;
    this.wasStuck = !hasFailed;
    if (hasFailed) this.editor.ring();
    return matches;
  }
}
