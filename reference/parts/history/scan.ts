import type { Bytes } from "../../text/bytes";
import type { History } from "./history";
import type { Fold } from "./matching";

interface Manner {
  fold: Fold | undefined;
  /** Looking in a line that is shorter than the string finds nothing, but changes where a failed search gives out. */
  triesShortLines: boolean;
}

/** The place of an incremental search among the lines. */
export class Scan {
  hasFailed = false;
  /** The line of the latest match. */
  found: number;
  private text: Bytes;
  /** A line equal to the one that matched last is passed over. */
  private lastMatched: Bytes | undefined;

  constructor(
    private readonly history: History,
    /** The line after the entries. */
    private readonly newest: Bytes,
    position: number,
    /** Where in the line the next look starts. */
    public offset: number,
    public direction: number,
    text: Bytes,
  ) {
    this.found = position;
    this.text = text;
  }

  /** Finds the nearest match, which may be where the search already is. */
  seek(typed: Bytes, { fold, triesShortLines }: Manner): void {
    const { history } = this;
    const string = fold?.(typed) ?? typed;
    const isBackward = this.direction < 0;
    this.hasFailed = true;
    if (string === "") return;
    for (let position = this.found; ;) {
      const compared = fold?.(this.text) ?? this.text;
      const index = isBackward ? compared.lastIndexOf(string, this.offset) : compared.indexOf(string, this.offset);
      if (index >= 0 && !(isBackward && this.offset < 0)) {
        this.found = position;
        this.offset = index;
        this.lastMatched = this.text;
        this.hasFailed = false;
        return;
      }
      // GNU Readline does not go back to the last match, so the next look starts where this one gave out.
      this.offset = isBackward ? 0 : Math.max(this.offset, this.text.length - string.length + 1);
      if (!fold) position = history.index.skip(string, position, this.direction);
      do {
        position += this.direction;
        const text = position === history.entries.length ? this.newest : history.entries[position]?.text;
        if (text === undefined) return;
        this.text = text;
      } while (this.text === this.lastMatched || (this.text.length < string.length && !triesShortLines));
      this.offset = isBackward ? this.text.length : 0;
    }
  }

  turn(direction: number): void {
    this.direction = direction;
  }

  /** Steps off the current match. Says whether it could. */
  advance(): boolean {
    if (this.direction > 0 && this.offset === this.text.length) return false;
    this.offset += this.direction;
    return true;
  }
}
