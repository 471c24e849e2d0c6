import type { Line } from "../line/line";
import type { UndoList } from "../line/undo";
import type { Bytes } from "../text/bytes";
import { SearchMemory } from "./memory";
import { SearchIndex } from "./search-index";

/** A line that is not being shown, with its edits. */
export interface Entry {
  text: Bytes;
  undoList: UndoList;
}

/** The earlier lines, and the place among them of the line that is being edited. */
export class History {
  readonly entries: Entry[] = [];
  readonly index = new SearchIndex(this.entries);
  /** An index into the entries; just past them for the new line. */
  position = 0;
  /** The new line, while another is shown. */
  unfinished: Entry | undefined;
  /** The number of the entry that the next line is to start with. */
  offer: number | undefined;
  /** Where history-preserve-point keeps the cursor. */
  keptPoint: number | undefined;
  readonly searches = new SearchMemory();
  /** It has never had an entry. */
  isUnused = true;
  /** Entries keep their numbers when older ones are dropped. */
  private firstNumber = 1;
  private limit = Infinity;

  constructor(private readonly line: Line) {}

  get current(): Entry | undefined {
    return this.entries[this.position];
  }

  /** The number of the current line. */
  get number(): number {
    return this.firstNumber + this.position;
  }

  add(text: Bytes): void {
    if (this.limit === 0) return;
    const isAtNewLine = this.position === this.entries.length;
    this.entries.push({ text, undoList: undefined });
    this.index.update(this.entries.length - 1);
    if (isAtNewLine) this.position++;
    this.firstNumber += this.dropOldest();
    this.isUnused = false;
  }

  /** A negative size is no limit. */
  limitTo(size: number): void {
    this.limit = size < 0 ? Infinity : size;
    // GNU Readline numbers what is left from the count of what it has dropped.
    this.firstNumber = this.dropOldest() || this.firstNumber;
  }

  rewind(): void {
    this.position = this.entries.length;
    this.unfinished = undefined;
  }

  /** Puts the new line aside, unless it already is. */
  setAside(): void {
    this.unfinished ??= { text: this.line.text, undoList: this.line.undoList };
  }

  /** Shows the new line again, with point at its end. Says whether one had been put aside. */
  bringBack(): boolean {
    if (!this.unfinished) return false;
    this.show(this.unfinished);
    this.unfinished = undefined;
    return true;
  }

  /** Keeps the line's edits in its entry. GNU Readline goes by the undo list, so it misses typing that extends a run. */
  keepEdits(): void {
    const { current, line } = this;
    if (current && current.undoList !== line.undoList) this.store(this.position);
  }

  show({ text, undoList }: Entry): void {
    this.line.load(text);
    this.line.undoList = undoList;
    this.line.point = text.length;
  }

  /** Undoes a change to the line, and to its entry too if that has the change. */
  undo(): boolean {
    const { line } = this;
    const before = line.undoList;
    const isWhole = line.undo();
    for (let undone = before; undone && undone !== line.undoList; undone = undone.earlier) {
      if (this.current?.undoList === undone) this.keepEdits();
    }
    return isWhole;
  }

  /** An entry that is accepted goes back to what it was, and with `revertsAll` so do the others. Says if that went well. */
  endLine(revertsAll: boolean): boolean {
    const { line, current } = this;
    let wasWhole = true;
    const revert = (position: number): void => {
      if (!line.revert()) wasWhole = false;
      this.store(position);
    };
    if (current && line.undoList) revert(this.position);
    for (const [position, entry] of revertsAll ? this.entries.entries() : []) {
      if (!entry.undoList) continue;
      this.show(entry);
      revert(position);
    }
    this.rewind();
    return wasWhole;
  }

  /** Makes the line, with its edits, the entry at a position. */
  private store(position: number): void {
    this.entries[position] = { text: this.line.text, undoList: this.line.undoList };
    this.index.update(position);
  }

  /** Gives the number of entries that were over the limit. */
  private dropOldest(): number {
    const excess = this.entries.length - this.limit;
    if (excess <= 0) return 0;
    this.entries.splice(0, excess);
    this.index.drop(excess);
    this.position = Math.max(0, this.position - excess);
    return excess;
  }
}
