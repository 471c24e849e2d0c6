// The display does not copy these faults of GNU Readline's drawing, which no scenario tests:
// - It misplaces the cursor when the prompt changes, as on C-r, while the line has multibyte characters.
// - It does not draw the line again after C-g at `--More--` or at the question, or after 8.3's export-completions.
// - It leaves old text when a highlighted line shrinks, a line scrolls sideways, or accepting ends a search.
// - It loses or moves a combining mark, and ends a highlight between a character and its mark.
// - It draws over the wrong rows of a line that is taller than the screen, and wraps octal bytes too early.
// - It writes half a character as it is, where we write U+FFFD.
// - It gives one column to a tab or a newline in a search string, and counts a prompt's unbracketed colours as text.
// - On a resize it may keep a prompt's old break, or drop the prompt of a search or an argument that no longer fits.
// - It prints a dump or an init file's warning over the line, and a dump leaves out a key's first byte above 127.
// - It leaves an empty row on a terminal that wraps at once, such as TERM=ansi.
// - With the echo off, C-l clears the screen only when the line ends.
import type { Edition } from "../../editions";
import type { Settings } from "../../settings/settings";
import { ESC, type Bytes } from "../../text/bytes";
import type { Task } from "../../text/task";
import type { Line } from "../line/line";
import type { Capabilities } from "../terminal/capabilities";
import { drawablePrompt, layOut, parsePrompt, type Content, type Frame, type Size } from "./layout";
import { Painter } from "./painter";
import { HorizontalScroller } from "./scrolling";

/** What is to be shown: the line, after the last row of the prompt or what stands in for it. */
export interface View {
  prompt: Bytes;
  line: Line;
  showsRegion: boolean;
}

/** One row of a list of completions. */
export interface ListRow {
  text: Bytes;
  /** The matches in it, by their places in the whole list. */
  matches: [place: number, match: Bytes][];
}

export type DisplayParts = ConstructorParameters<typeof Display>;

/** For a terminal that does not tell its size. */
export const DEFAULT_SIZE: Size = { columns: 80, rows: 24 };

/** Only a local terminal's driver adds the carriage return to a newline. */
function withReturns(text: Bytes): Bytes {
  return text.replace(/\r?\n/g, "\r\n");
}

/** All that the editor writes goes through here, and waits in a buffer until the editor itself has to wait. */
export class Display {
  private size = DEFAULT_SIZE;
  private blinkPosition: number | undefined;
  /** The rows of the prompt above its last, each with its newline. They are written once and never repainted. */
  private heading: Bytes = "";
  /** Something other than the line is being shown, such as a question. */
  private isLent = false;
  /** What the application printed meanwhile. */
  private postponed: Bytes = "";
  /** While the line is concealed, this is all that is drawn. */
  private lonePrompt: Bytes | undefined;
  private output: Bytes = "";
  private pendingFlash = false;
  private isOnScreen = false;
  /** GNU Readline spares the last column when it scrolls sideways, but forgets that on a resize. */
  private wasResized = false;
  private readonly painter: Painter;
  private readonly scroller = new HorizontalScroller();

  constructor(
    private readonly capabilities: Capabilities,
    private readonly settings: Settings,
    private readonly edition: Edition,
    private readonly view: () => View,
  ) {
    const followsCursor = edition.follows("tall lines follow the cursor");
    this.painter = new Painter(capabilities, followsCursor, (bytes) => (this.output += bytes));
  }

  /** The columns that text may take. */
  get columns(): number {
    const sparesLast = this.capabilities.up
      ? !this.capabilities.wrapsLate || (this.settings.flag("horizontal-scroll-mode") && !this.wasResized)
      : false;
    return Math.max(2, this.size.columns - (sparesLast ? 1 : 0));
  }

  get rows(): number {
    return this.size.rows;
  }

  /** Whether the line is kept to one row. */
  get scrolls(): boolean {
    return this.settings.flag("horizontal-scroll-mode") || !this.capabilities.up || this.size.rows <= 1;
  }

  get isConcealed(): boolean {
    return this.lonePrompt !== undefined;
  }

  /** Conceals the line, as for a password: the prompt stays as it is now, and the bell is silent. */
  setConcealed(isOn: boolean): void {
    this.lonePrompt = isOn ? this.view().prompt : undefined;
  }

  /** Also shows a change in the prompt's last row. */
  setHeading(heading: Bytes): void {
    const wasOnScreen = this.isOnScreen;
    if (wasOnScreen && heading !== this.heading) this.eraseWithHeading();
    this.heading = heading;
    this.setConcealed(this.isConcealed);
    if (wasOnScreen) this.refresh();
  }

  /** Whether there is a cursor that could be shown elsewhere for a moment. */
  get canBlink(): boolean {
    return true;
  }

  /** Shows the cursor at a position other than point, or with none at point again. */
  blinkAt(position: number | undefined): void {
    this.blinkPosition = position;
  }

  write(bytes: Bytes): void {
    this.output += bytes;
  }

  takeOutput(): Bytes {
    const { output } = this;
    this.output = "";
    return output;
  }

  ring(): void {
    if (this.isConcealed) return;
    const style = this.settings.text("bell-style");
    if (style === "visible" && this.capabilities.flash) this.pendingFlash = true;
    else if (style !== "none") this.write("\x07");
  }

  /** Shows the visible bell, if it has been rung. */
  *flash(): Task {
    if (!this.pendingFlash) return;
    this.pendingFlash = false;
    const [on = "", ms = "0", off = ""] = (this.capabilities.flash ?? "").split(/\$<(\d+)[^>]*>/);
    this.write(on);
    try {
      yield { for: "time", ms: Number(ms) };
    } finally {
      this.write(off);
    }
  }

  /** Makes the screen show the view. */
  refresh(point?: number): void {
    if (this.isLent) return;
    if (!this.isOnScreen) this.write(withReturns(parsePrompt(this.heading).bytes));
    this.isOnScreen = true;
    this.painter.paint(this.frame(point), this.usableSize);
  }

  /** Where everything would go with point at this position. */
  frame(point?: number): Frame {
    const content = this.content(point);
    return this.scrolls ? this.scroller.layOut(content, this.columns) : layOut(content, this.columns);
  }

  /** Neither the prompt's last row nor the line takes a column. */
  get isEmpty(): boolean {
    const { prompt, line } = this.view();
    return line.end === 0 && parsePrompt(prompt).visible === "";
  }

  /** Leaves the line on the screen and moves below it. The next refresh starts again with the whole prompt. */
  leave(reusesEmptyRow = false): void {
    if (!this.isOnScreen) return;
    this.refresh(this.painter.isTaller(this.frame(), this.size) ? Infinity : undefined);
    this.painter.leave(this.usableSize, reusesEmptyRow);
    this.abandon();
  }

  /** Moves below the line as it is on the screen, and stops drawing it until the display is taken back. */
  lend(): void {
    if (this.painter.isTaller(this.frame(), this.size)) this.refresh(Infinity);
    this.painter.leave(this.usableSize, false);
    this.abandon();
    this.isLent = true;
  }

  writeListRow({ text }: ListRow): void {
    this.write(`${text}\r\n`);
  }

  showQuestion(question: Bytes): void {
    this.write(question);
  }

  /** Moves on from a question that has been answered, by writing `after`. */
  endQuestion(after: Bytes): void {
    this.write(after);
  }

  takeBack(): void {
    this.isLent = false;
    this.write(this.postponed);
    this.postponed = "";
    this.refresh();
  }

  /** Writes at the cursor, over the line. */
  echo(text: Bytes): void {
    if (this.isOnScreen) this.painter.overwrite(text, this.usableSize);
    else this.write(text);
  }

  /** A carriage return has been written behind the display's back. */
  returnedToMargin(): void {
    this.painter.returnedToMargin();
  }

  /** Writes rows below the line, which is then drawn again below them. */
  printBelow(rows: readonly Bytes[]): void {
    const frame = this.frame();
    this.leave(frame.cursor.row < frame.rows.length - 1);
    this.write(rows.map((row) => `${row}\r\n`).join(""));
    this.refresh();
  }

  /** Forgets the line and leaves the cursor where it is. */
  abandon(): void {
    this.painter.forget();
    this.scroller.reset();
    this.isOnScreen = false;
    if (!this.isConcealed) return;
    // GNU Readline writes the prompt of a concealed line only once.
    this.heading = "";
    this.lonePrompt = "";
  }

  /** Wipes the line, so that the next refresh draws it again in the same place. */
  erase(): void {
    this.painter.erase(this.usableSize);
    this.scroller.reset();
  }

  /** Writes whole rows where the prompt was, and draws that again below them. */
  printAbove(given: Bytes): void {
    const text = withReturns(given);
    if (this.isLent) {
      this.postponed += text;
      return;
    }
    if (!this.isOnScreen) return this.write(text);
    this.eraseWithHeading();
    this.write(text);
    this.refresh();
  }

  /** Others have written on the screen, so the whole prompt is drawn on the cursor's row. */
  drawAfresh(): void {
    if (this.isLent) return;
    this.write(`\r${this.capabilities.clearToEnd ?? ""}`);
    this.abandon();
    this.setConcealed(this.isConcealed);
    this.refresh();
  }

  clearScreen(withScrollback: boolean): void {
    const { clearScreen } = this.capabilities;
    this.write(clearScreen ? clearScreen + (withScrollback ? `${ESC}[3J` : "") : "\r\n");
    this.abandon();
  }

  resize(size: Size): void {
    if (size.columns === this.size.columns && size.rows === this.size.rows) return;
    if (this.isOnScreen) this.erase();
    this.size = size;
    this.wasResized ||= this.isOnScreen;
    if (this.isOnScreen) this.refresh();
  }

  private eraseWithHeading(): void {
    const { up, clearToEnd = "" } = this.capabilities;
    this.erase();
    const content = { ...this.content(0), text: "" };
    for (const row of up ? this.heading.split("\n").slice(0, -1) : []) {
      const { rows } = layOut({ ...content, prompt: parsePrompt(row) }, this.columns);
      this.write(`${up}${clearToEnd}`.repeat(Math.max(1, rows.filter((cells) => cells.length > 0).length)));
    }
    this.isOnScreen = false;
  }

  private get usableSize(): Size {
    return { columns: this.columns, rows: this.size.rows };
  }

  private content(point?: number): Content {
    const { prompt, line, showsRegion } = this.view();
    const on = this.settings.text("active-region-start-color") ?? this.capabilities.standoutOn ?? "";
    const off = this.settings.text("active-region-end-color") ?? this.capabilities.standoutOff ?? "";
    const [start, end] = [Math.min(line.point, line.mark), Math.max(line.point, line.mark)];
    return {
      prompt: parsePrompt(drawablePrompt(this.lonePrompt ?? prompt, line.charset, this.columns)),
      text: this.isConcealed ? "" : line.text,
      point: point ?? this.blinkPosition ?? line.point,
      region: showsRegion ? { start, end, on, off } : undefined,
      charset: line.charset,
      outputsCharacters: this.edition.follows("characters are never octal"),
      outputsMeta: this.settings.flag("output-meta"),
    };
  }
}
