import type { Bytes } from "../../text/bytes";
import type { Charset } from "../../text/charset";
import { Abort } from "../../text/task";
import type { Change, UndoList } from "./undo";

/** Characters typed one after another are undone this many at a time. */
const TYPED_RUN = 20;
export const MAX_LINE_BYTES = 4 * 2 ** 20;

/** The text being edited, with point, the mark and the undo list. Positions count bytes. */
export class Line {
  point = 0;
  mark = 0;
  private bytes: Bytes = "";
  private changes: UndoList;
  private groupDepth = 0;

  constructor(private readonly currentCharset: () => Charset) {}

  get text(): Bytes {
    return this.bytes;
  }

  get undoList(): UndoList {
    return this.changes;
  }

  /** Groups that have been started and not yet ended. */
  get openGroups(): number {
    return this.groupDepth;
  }

  get charset(): Charset {
    return this.currentCharset();
  }

  get end(): number {
    return this.text.length;
  }

  get atEnd(): boolean {
    return this.point >= this.text.length;
  }

  /** The position `count` characters from `from`, or the end of the line that comes first. */
  step(count: number, from = this.point): number {
    const { text, charset } = this;
    let position = from;
    for (let left = count; left > 0 && position < text.length; left--) position = charset.next(text, position);
    for (let left = count; left < 0 && position > 0; left++) position = charset.previous(text, position);
    return position;
  }

  between(from: number, to: number): Bytes {
    return this.text.substring(from, to);
  }

  /** Inserts at point and moves past the new text. */
  insert(text: Bytes): void {
    if (text !== "") this.insertEach([text]);
  }

  /** Inserts pieces of text at once, which undo sees as inserted one after another. */
  insertEach(pieces: readonly Bytes[]): void {
    const text = pieces.join("");
    this.requireRoom(text.length);
    const start = this.point;
    for (const piece of pieces) {
      this.recordInsert(this.point, piece.length, piece.length === 1 && piece < "\x80");
      this.point += piece.length;
    }
    if (text !== "") this.splice(start, start, text);
  }

  requireRoom(bytes: number): void {
    if (this.end + bytes > MAX_LINE_BYTES)
      throw new Abort(`a line cannot be longer than ${MAX_LINE_BYTES / 2 ** 20} MiB`);
  }

  /** Removes the text between two positions, in either order, and leaves point in its place. */
  delete(from: number, to: number): Bytes {
    const start = Math.min(from, to, this.end);
    const text = this.between(from, to);
    this.record({ kind: "delete", start, text });
    this.splice(start, start + text.length, "");
    this.point = start;
    return text;
  }

  /** Replaces a range as one change, and moves past the new text. */
  replace(from: number, to: number, text: Bytes): void {
    this.group(() => {
      this.delete(from, to);
      this.insert(text);
    });
  }

  reset(): void {
    this.load("");
    this.changes = undefined;
    this.groupDepth = 0;
  }

  /** Leaves nothing to undo. */
  forgetChanges(): void {
    this.changes = undefined;
  }

  /** Shows a line that was put aside, with its changes and with point at its end. */
  restore(text: Bytes, undoList: UndoList): void {
    this.load(text);
    this.changes = undoList;
    this.point = text.length;
  }

  /** Shows other text without recording a change. */
  load(text: Bytes): void {
    this.bytes = text;
    this.point = Math.min(this.point, text.length);
    this.mark = Math.min(this.mark, text.length);
  }

  /** Makes the changes of `action` one step of undo. */
  group(action: () => void): void {
    this.startGroup();
    try {
      action();
    } finally {
      this.endGroup();
    }
  }

  startGroup(): void {
    this.record({ kind: "group-start" });
    this.groupDepth++;
  }

  endGroup(): void {
    this.record({ kind: "group-end" });
    this.groupDepth--;
  }

  /** Takes back the latest change or group. Says whether that was a whole one. */
  undo(): boolean {
    let depth = 0;
    do {
      if (!this.undoList) return false;
      const { change, earlier } = this.undoList;
      this.changes = earlier;
      if (change.kind === "insert" || change.kind === "delete") {
        const start = Math.min(change.start, this.end);
        const restored = change.kind === "delete" ? change.text : "";
        this.splice(start, change.kind === "insert" ? change.end : start, restored);
        this.point = start + restored.length;
      } else if (change.kind === "group-end") depth++;
      else if (--depth < 0) return false;
    } while (depth > 0);
    return true;
  }

  /** Takes back every change, by `undo`. Says whether all groups had been ended. */
  revert(undo = (): boolean => this.undo()): boolean {
    let wasWhole = true;
    while (this.undoList) {
      wasWhole &&= this.undoList.change.kind !== "group-start";
      undo();
    }
    return wasWhole;
  }

  private recordInsert(start: number, length: number, mayJoin: boolean): void {
    const latest = this.undoList?.change;
    const continuesRun = latest?.kind === "insert" && latest.end === start && latest.end - latest.start < TYPED_RUN;
    if (continuesRun && mayJoin) latest.end++;
    else this.record({ kind: "insert", start, end: start + length });
  }

  private record(change: Change): void {
    this.changes = { change, earlier: this.undoList };
  }

  /** Every edit comes through here. The mark keeps its offset, not its place in the text. */
  private splice(start: number, end: number, text: Bytes): void {
    this.bytes = start === this.end ? this.text + text : this.text.slice(0, start) + text + this.text.slice(end);
    this.mark = Math.min(this.mark, this.end);
  }
}
