import type { Editor } from "../../editor/editor";
import { Scan } from "../../parts/history/scan";
import { PASTE_START } from "../../parts/input/input";
import { Keymap, type Binding } from "../../parts/input/keymap";
import { isAlphanumeric, skipForward } from "../../parts/line/motions";
import { control, ESC, isControl, isMeta, type Bytes } from "../../text/bytes";
import type { Task } from "../../text/task";
import { readPaste, readQuoted } from "../edits/inserting";
import { moveInHistory, searchFold } from "./navigation";

/** How long an ESC waits to see whether it starts a longer sequence. */
const ESCAPE_MS = 100;

/** Keys that keep their meaning in a search, whatever they are bound to. */
const FIXED: Readonly<Record<Bytes, string>> = {
  [control("g")]: "abort",
  [control("w")]: "unix-word-rubout",
  [control("y")]: "yank",
};

export class IncrementalSearch {
  private string: Bytes = "";
  private isAborted = false;
  private readonly scan: Scan;
  private readonly original: { text: Bytes; point: number; mark: number };

  constructor(
    private readonly editor: Editor,
    direction: number,
  ) {
    const { history, line } = editor;
    const { text, point, mark } = line;
    history.keepEdits();
    const newest = history.unfinished?.text ?? text;
    this.original = { text: history.current?.text ?? newest, point, mark };
    this.scan = new Scan(history, newest, history.position, point, direction, text);
  }

  *run(): Task {
    const { editor, scan } = this;
    try {
      do {
        const words = [scan.hasFailed ? "failed " : "", scan.direction < 0 ? "reverse-" : ""];
        editor.prompt.showMessage(`(${words.join("")}i-search)\`${this.string}': `);
      } while (yield* editor.progress.awaiting("search", this.step()));
    } finally {
      editor.prompt.clearMessage();
      editor.region.deactivate();
    }
    editor.drawInPassing();
  }

  /** Deals with one key sequence. Says whether the search goes on. */
  private *step(): Task<boolean> {
    const { input, settings, charset, keymap } = this.editor;
    const character = yield* input.character(charset);
    let keys = character;
    const isTerminator = (settings.text("isearch-terminators") ?? `${ESC}\n`).includes(keys);
    if (keys === ESC && input.skip(PASTE_START.slice(1))) {
      const pasted = yield* readPaste(this.editor);
      this.extend(pasted);
      return true;
    }
    let binding = keymap.lookUp(keys);
    if (isTerminator) {
      if (this.obeyKeys(keys, binding)) return !this.isAborted;
      const startsSequence = keys === ESC && (yield* input.arrives(ESCAPE_MS));
      this.finish();
      if (startsSequence) this.handOver(keys);
      return false;
    }
    while (binding instanceof Keymap) {
      const timeoutMs = settings.number("keyseq-timeout");
      if (binding.fallback && timeoutMs > 0 && !(yield* input.arrives(timeoutMs))) binding = binding.fallback;
      else {
        const key = yield* input.key();
        keys += key;
        binding = binding.get(key);
      }
    }
    if (this.obeyKeys(keys, binding)) return !this.isAborted;
    if (binding === "quoted-insert" && this.editor.edition.follows("quoting in searches")) {
      this.extend(yield* readQuoted(this.editor));
      return true;
    }
    const first = keys.charAt(0);
    const isText = !isControl(first) && (charset.isUtf8 || !isMeta(first));
    // Text is a command only as a sequence of several keys, such as `jk` for leaving vi's insert mode.
    const isCommand = keys !== character && typeof binding === "string" && binding !== "self-insert";
    if (isText && !isCommand) {
      this.extend(character);
      input.unread(keys.slice(character.length));
      return true;
    }
    this.finish();
    this.handOver(keys);
    return false;
  }

  /** The command of these keys takes the search's place: it gets the argument, and follows the command before. */
  private handOver(keys: Bytes): void {
    const { input, argument, line } = this.editor;
    input.unread(keys);
    if (keys !== input.specialKeys.eof || line.end > 0) argument.hold();
  }

  private obeyKeys(keys: Bytes, binding: Binding | undefined): boolean {
    return this.obey(typeof binding === "string" ? binding : "") || this.obey(FIXED[keys] ?? "");
  }

  /** Carries out a command that has a meaning of its own in a search. Says whether this is one. */
  private obey(command: string): boolean {
    const { editor } = this;
    const { line } = editor;
    const matchEnd = line.point + this.string.length;
    if (command === "reverse-search-history") this.repeat(-1);
    else if (command === "forward-search-history") this.repeat(1);
    else if (command === "backward-delete-char") this.shorten();
    else if (command === "unix-word-rubout") this.take(matchEnd, skipForward(line, matchEnd, isAlphanumeric(line)));
    else if (command === "yank") this.take(matchEnd, line.end);
    else if (command === "abort") this.abort();
    else return false;
    return true;
  }

  private repeat(direction: number): void {
    const { scan, editor } = this;
    const remembered = editor.history.searches.incremental;
    if (direction !== scan.direction) scan.turn(direction);
    else if (this.string === "" && remembered !== undefined) this.string = remembered;
    else if (this.string === "") return;
    else if (!scan.advance()) editor.ring();
    this.search();
  }

  private shorten(): void {
    const { string, editor } = this;
    this.string = string.slice(0, editor.charset.previous(string, string.length));
    if (this.string === "") editor.ring();
    this.search();
  }

  private take(start: number, end: number): void {
    if (start >= end) this.editor.ring();
    this.extend(start < end ? this.editor.line.between(start, end) : "");
  }

  private extend(text: Bytes): void {
    this.string += text;
    this.search();
  }

  private search(): void {
    const { scan, editor, string } = this;
    const { line, history, region } = editor;
    scan.seek(string, {
      fold: searchFold(editor),
      triesShortLines: editor.edition.follows("short lines are searched"),
    });
    if (scan.hasFailed) {
      region.deactivate();
      return editor.ring();
    }
    line.load(history.entries[scan.found]?.text ?? history.unfinished?.text ?? this.original.text);
    line.point = Math.min(scan.offset, line.end);
    if (editor.settings.flag("enable-active-region")) region.activate();
    if (region.isActive) line.mark = Math.min(line.point + string.length, line.end);
  }

  private abort(): void {
    const { line } = this.editor;
    const { text, point, mark } = this.original;
    line.load(text);
    line.point = Math.min(point, line.end);
    line.mark = Math.min(mark, line.end);
    this.isAborted = true;
  }

  /** Makes the line that was found the current one. */
  private finish(): void {
    const { editor, scan } = this;
    const { line, history } = editor;
    history.searches.noteIncremental(this.string);
    line.load(this.original.text);
    moveInHistory(editor, scan.found - history.position);
    line.point = Math.max(0, Math.min(scan.offset, line.end));
  }
}
