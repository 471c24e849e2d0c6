import type { Bytes } from "../../text/bytes";
import type { Line } from "../line/line";
import type { UndoList } from "../line/undo";
import { SearchMemory } from "./memory";
import { SearchIndex } from "./search-index";

/** A line that is not being shown, with its edits. */
export interface Entry {
  text: Bytes;
  undoList: UndoList;
}

/** The earlier lines, and the place among them of the line that is being edited. */
export class History {
  readonly searches = new SearchMemory();
  private readonly list: Entry[] = [];
  readonly index = new SearchIndex(this.list, () => this.firstNumber);
  private place = 0;
  private aside: Entry | undefined;
  private offered: number | undefined;
  private preservedPoint: number | undefined;
  private hasHadEntry = false;
  /** Entries keep their numbers when older ones are dropped. */
  private firstNumber = 1;
  private limit = Infinity;

  /** With `takesUndoList`, a line whose edits are kept in its entry is left with nothing to undo. */
  constructor(
    private readonly line: Line,
    private readonly takesUndoList = false,
  ) {}

  get entries(): readonly Entry[] {
    return this.list;
  }

  /** An index into the entries; just past them for the new line. */
  get position(): number {
    return this.place;
  }

  /** The new line, while another is shown. */
  get unfinished(): Entry | undefined {
    return this.aside;
  }

  /** Where history-preserve-point keeps the cursor. */
  get keptPoint(): number | undefined {
    return this.preservedPoint;
  }

  /** It has never had an entry. */
  get isUnused(): boolean {
    return !this.hasHadEntry;
  }

  get current(): Entry | undefined {
    return this.list[this.place];
  }

  /** The number of the current line. */
  get number(): number {
    return this.firstNumber + this.place;
  }

  add(text: Bytes): void {
    if (this.limit === 0) return;
    const isAtNewLine = this.place === this.list.length;
    this.list.push({ text, undoList: undefined });
    this.index.update(this.list.length - 1);
    if (isAtNewLine) this.place++;
    const dropped = this.dropOldest();
    this.firstNumber += dropped;
    this.index.release(dropped);
    this.hasHadEntry = true;
  }

  /** Takes entries out. If the line shows one of them, it becomes the new line. */
  remove(start: number, count: number): void {
    const wasShown = this.place >= start && this.place < start + count;
    this.list.splice(start, count);
    this.index.rebuild();
    if (wasShown) this.rewind();
    else if (this.place > start) this.place -= count;
  }

  /** A negative size is no limit. */
  limitTo(size: number): void {
    this.limit = size < 0 ? Infinity : size;
    const dropped = this.dropOldest();
    if (dropped === 0) return;
    // GNU Readline numbers what is left from the count of what it has dropped.
    this.firstNumber = dropped;
    this.index.rebuild();
  }

  /** Changes the position, within the history, and leaves the line as it is. */
  moveTo(position: number): void {
    this.place = Math.max(0, Math.min(position, this.list.length));
  }

  /** Notes where point is, unless it is at the end of the line. */
  keepPoint(): void {
    this.preservedPoint = this.line.atEnd ? undefined : this.line.point;
  }

  /** Names, by its number, the entry that the next line is to start with. */
  offer(number: number | undefined): void {
    this.offered = number;
  }

  takeOffer(): number | undefined {
    const { offered } = this;
    this.offered = undefined;
    return offered;
  }

  giveUpUnfinished(): void {
    this.aside = undefined;
  }

  rewind(): void {
    this.place = this.list.length;
    this.aside = undefined;
  }

  /** Puts the new line aside, unless it already is. */
  setAside(): void {
    this.aside ??= { text: this.line.text, undoList: this.line.undoList };
  }

  /** Shows the new line again, with point at its end. Says whether one had been put aside. */
  bringBack(): boolean {
    if (!this.aside) return false;
    this.show(this.aside);
    this.aside = undefined;
    return true;
  }

  /** Keeps the line's edits in its entry. GNU Readline goes by the undo list, so it misses typing that extends a run. */
  keepEdits(): void {
    const { current, line } = this;
    if (!current || current.undoList === line.undoList) return;
    this.store(this.place);
    if (this.takesUndoList) line.forgetChanges();
  }

  show({ text, undoList }: Entry): void {
    this.line.restore(text, undoList);
  }

  /** Undoes a change to the line, and to its entry too if that has the change. */
  undo(): boolean {
    const { line } = this;
    const before = line.undoList;
    const isWhole = line.undo();
    for (let undone = before; undone && undone !== line.undoList; undone = undone.earlier) {
      if (this.current?.undoList === undone) this.store(this.place);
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
    if (current && line.undoList) revert(this.place);
    for (const [position, entry] of revertsAll ? this.list.entries() : []) {
      if (!entry.undoList) continue;
      this.show(entry);
      revert(position);
    }
    this.rewind();
    return wasWhole;
  }

  /** Makes the line, with its edits, the entry at a position. */
  private store(position: number): void {
    this.list[position] = { text: this.line.text, undoList: this.line.undoList };
    this.index.update(position);
  }

  /** Gives the number of entries that were over the limit. */
  private dropOldest(): number {
    const excess = this.list.length - this.limit;
    if (excess <= 0) return 0;
    this.list.splice(0, excess);
    this.place = Math.max(0, this.place - excess);
    return excess;
  }
}
