import type { Bytes } from "../../text/bytes";
import { FileColours } from "./colours";

/** The completions of the word before point. */
export interface Matches {
  word: Bytes;
  start: number;
  /** The quote just before the word, if there is one. */
  quote: Bytes | undefined;
  /** Sorted, and without repeats. */
  all: Bytes[];
  /** What they have in common; the match itself if there is only one. */
  prefix: Bytes;
  areFiles: boolean;
}

/** What the completion commands remember between calls. */
export class CompletionState {
  private fileColours = new FileColours("");
  private stuck = false;
  private failed = false;
  /** Place 0 is the word itself. */
  private menu: { matches: Matches; place: number } | undefined;

  get colours(): FileColours {
    return this.fileColours;
  }

  /** The last completion found matches and left the line as it was. */
  get wasStuck(): boolean {
    return this.stuck;
  }

  /** A completion, other than by a menu, found nothing, and none has found a common prefix since. */
  get hadFailed(): boolean {
    return this.failed;
  }

  /** The matches that a menu steps through, while one is open. */
  get menuMatches(): Matches | undefined {
    return this.menu?.matches;
  }

  /** Takes a value of LS_COLORS. */
  useColours(definition: Bytes): void {
    this.fileColours = new FileColours(definition);
  }

  noteMatches({ all, prefix }: Matches): void {
    const hasFailed = all.length === 0;
    if (hasFailed || prefix !== "") this.failed = hasFailed;
    this.stuck = !hasFailed;
  }

  noteOutcome({ isStuck }: { isStuck: boolean }): void {
    this.stuck = isStuck;
  }

  openMenu(matches: Matches): void {
    this.menu = { matches, place: 0 };
  }

  closeMenu(): void {
    this.menu = undefined;
  }

  /** Moves round the menu. Gives the match there, or nothing at the word itself. */
  stepMenu(count: number): Bytes | undefined {
    const { menu } = this;
    if (!menu) return undefined;
    const { all } = menu.matches;
    const ring = all.length === 1 ? all : [undefined, ...all];
    menu.place = (((menu.place + count) % ring.length) + ring.length) % ring.length;
    return ring[menu.place];
  }
}
