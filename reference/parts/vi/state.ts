import type { Bytes, Key } from "../../text/bytes";
import type { Task } from "../../text/task";

/** The keys of command mode whose commands a full stop repeats. */
const CHANGES = "_*\\AaIiCcDdPpYyRrSsXx~";

/** What a full stop repeats. A change that has no use for a field leaves it as an earlier one set it. */
export interface ViChange {
  readonly key: Key;
  readonly count: number;
  /** The key of an operator's motion. */
  readonly motion: Key | undefined;
  /** The character of an `r`. */
  readonly replacement: Bytes;
  /** What was typed. */
  readonly insertion: Bytes;
}

/** An `f`, `F`, `t` or `T`, with the character that it looks for. */
export interface CharacterSearch {
  readonly key: Key;
  readonly character: Bytes;
}

/** What vi mode remembers. */
export class ViState {
  private change: ViChange = { key: "i", count: 1, motion: undefined, replacement: "", insertion: "" };
  private repeating = false;
  private search: CharacterSearch | undefined;
  private searchFailed = false;
  private readonly marks = new Map<Key, number>();
  private insertedBy: Key = "i";
  private overstrikes = 0;
  private leftInsertMode = false;

  get lastChange(): ViChange {
    return this.change;
  }

  /** A full stop is running the last change again. */
  get isRepeating(): boolean {
    return this.repeating;
  }

  get lastSearch(): CharacterSearch | undefined {
    return this.search;
  }

  /** The latest character search found too few of its character, or had none to look for. */
  get hasSearchFailed(): boolean {
    return this.searchFailed;
  }

  /** The key that started the latest insertion. */
  get insertionKey(): Key {
    return this.insertedBy;
  }

  /** How many characters have been typed over. */
  get overstruck(): number {
    return this.overstrikes;
  }

  get hasLeftInsertMode(): boolean {
    return this.leftInsertMode;
  }

  startLine(): void {
    this.marks.clear();
    if (!CHANGES.includes(this.change.key)) this.noteChange({ key: "i", count: 1 });
    this.insertedBy = "i";
    this.overstrikes = 0;
    this.leftInsertMode = false;
  }

  noteCommand(keys: Bytes, count: number): void {
    if (keys.length === 1 && CHANGES.includes(keys)) this.noteChange({ key: keys, count });
  }

  noteChange(details: Partial<ViChange>): void {
    this.change = { ...this.change, ...details };
  }

  /** Runs a task as a repeat of the last change. */
  *repeat(task: Task): Task {
    this.repeating = true;
    try {
      yield* task;
    } finally {
      this.repeating = false;
    }
  }

  noteSearch(search: CharacterSearch): void {
    this.search = search;
  }

  noteSearchOutcome({ isFound }: { isFound: boolean }): void {
    this.searchFailed = !isFound;
  }

  setMark(name: Key, position: number): void {
    this.marks.set(name, position);
  }

  markNamed(name: Key): number | undefined {
    return this.marks.get(name);
  }

  startInsertion(key: Key, count: number): void {
    this.noteChange({ key, count });
    this.insertedBy = key;
  }

  startReplacing(): void {
    this.insertedBy = "R";
    this.overstrikes = 0;
  }

  noteOverstrike(): void {
    this.overstrikes++;
  }

  takeBackOverstrike(): void {
    this.overstrikes--;
  }

  /** Without text, the last change keeps the insertion that it had. */
  finishInsertion(insertion: Bytes | undefined): void {
    if (insertion !== undefined) this.noteChange({ insertion });
    this.overstrikes = 0;
  }

  leaveInsertMode(): void {
    this.leftInsertMode = true;
  }
}
