import { Display, type DisplayParts, type ListRow } from "../../parts/display/display";
import type { Settings } from "../../settings/settings";
import { decode, type Bytes } from "../../text/bytes";

export interface DisplayEvents {
  rang(): void;
  cleared(): void;
  printed(rows: string[]): void;
}

/** Draws nothing. It keeps or passes on what an application needs to draw for itself. */
export class UndrawnDisplay extends Display {
  private readonly variables: Settings;
  private listed: ListRow["matches"] = [];
  private asked: Bytes | undefined;

  constructor(
    parts: DisplayParts,
    private readonly events: DisplayEvents,
  ) {
    super(...parts);
    [, this.variables] = parts;
  }

  /** The matches that have been listed, in the order of the whole list. */
  get completions(): string[] {
    return this.listed.toSorted(([a], [b]) => a - b).map(([, match]) => decode(match));
  }

  get question(): Bytes | undefined {
    return this.asked;
  }

  override get canBlink(): boolean {
    return false;
  }

  forgetList(): void {
    this.listed = [];
  }

  override refresh(): void {
    // The application draws.
  }

  override erase(): void {
    // Nothing has been drawn.
  }

  override lend(): void {
    this.forgetList();
  }

  override writeListRow({ matches }: ListRow): void {
    this.listed.push(...matches);
  }

  override showQuestion(question: Bytes): void {
    this.asked = question;
  }

  override endQuestion(): void {
    this.asked = undefined;
  }

  override ring(): void {
    if (this.variables.text("bell-style") !== "none") this.events.rang();
  }

  override printBelow(rows: readonly Bytes[]): void {
    this.events.printed(rows.map(decode));
  }

  override clearScreen(): void {
    this.events.cleared();
  }
}
