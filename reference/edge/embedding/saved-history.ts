import type { Editor } from "../../editor/editor";
import { decode, encode, type Bytes } from "../../text/bytes";
import type { History } from "./api";
import type { SavedEntry } from "./history-format";

export interface HistoryStore {
  read(): Bytes[];
  append(entry: Bytes): void;
  keep(choose: (entries: SavedEntry[]) => SavedEntry[]): void;
}

/** A file may pass its limit by this part, so that it is not written anew for each entry. */
const SLACK = 0.1;

/** The editor's history and its file, changed together. The members are safe to call apart from the object. */
export class SavedHistory implements History {
  /** The editor's entries as they were added, since it keeps a person's edits in its own. Both end alike. */
  private originals: Bytes[];
  /** How many entries the file has, apart from what other processes have added since it was read. */
  private countInFile: number;

  constructor(
    private readonly editor: Editor,
    private readonly file?: HistoryStore,
    private readonly fileLimit = Infinity,
  ) {
    if (!(fileLimit >= 0 && fileLimit === Math.floor(fileLimit))) {
      throw new RangeError(`historyFileLimit must be a whole number, 0 or more, not ${fileLimit}`);
    }
    const saved = file?.read() ?? [];
    this.countInFile = saved.length;
    this.originals = newest(saved, fileLimit);
    for (const entry of this.originals) editor.history.add(entry);
  }

  readonly entries = (): string[] => this.editor.history.entries.map(({ text }) => decode(text));

  readonly add = (line: string): void => {
    const { history, settings } = this.editor;
    const text = encode(line);
    history.add(text);
    this.originals.push(text);
    if (this.originals.length > 2 * history.entries.length) this.forgetDropped();
    if (settings.number("history-size") === 0) return;
    this.file?.append(text);
    this.countInFile++;
    if (this.countInFile > this.fileLimit * (1 + SLACK)) this.trimFile();
  };

  readonly remove = (index: number): void => {
    const { history } = this.editor;
    const { length } = history.entries;
    const position = index < 0 ? length + index : index;
    this.forgetDropped();
    const text = this.originals[position];
    if (text === undefined) throw new RangeError(`the history has no entry ${index}; its length is ${length}`);
    const laterCopies = this.originals.slice(position + 1).filter((other) => other === text).length;
    this.originals.splice(position, 1);
    history.remove(position, 1);
    this.keepInFile((entries) => without(entries, text, laterCopies));
  };

  readonly clear = (): void => {
    const { history } = this.editor;
    this.originals = [];
    history.remove(0, history.entries.length);
    this.keepInFile(() => []);
  };

  private forgetDropped(): void {
    this.originals = newest(this.originals, this.editor.history.entries.length);
  }

  private trimFile(): void {
    // If trimming fails, it is not tried again at every entry.
    this.countInFile = this.fileLimit;
    this.keepInFile((entries) => newest(entries, this.fileLimit));
  }

  private keepInFile(choose: (entries: SavedEntry[]) => SavedEntry[]): void {
    this.file?.keep((entries) => {
      const kept = choose(entries);
      this.countInFile = kept.length;
      return kept;
    });
  }
}

function newest<Item>(items: Item[], count: number): Item[] {
  return items.slice(Math.max(0, items.length - count));
}

/** Takes out one copy of an entry, counted from the end. Without timestamps, each of its lines is an entry. */
function without(entries: SavedEntry[], text: Bytes, laterCopies: number): SavedEntry[] {
  const lines = text.split("\n").filter((line) => line !== "");
  const run = entries[0]?.timestamp === undefined ? lines : [lines.join("\n")];
  const starts = [...entries.keys()].filter((start) => run.every((part, at) => entries[start + at]?.text === part));
  const start = starts.at(-1 - laterCopies);
  return start === undefined ? entries : entries.toSpliced(start, run.length);
}
