import { Mismatch } from "../session/mismatch";
import { Session } from "../session/session";
import { describeExit } from "../session/startup";
import type { Subject } from "../targets/subject";
import type { Size } from "../terminal/screen";
import { Unsettled } from "../terminal/settling";
import type { Terminal, TerminalEvent } from "../terminal/terminal";
import { spell } from "./gherkin";
import { perform, type Stroke } from "./moves";
import { lookAt, type Observation } from "./observation";
import { applySetup, type StoredSetup } from "./setup";

const MAX_FLASH_MS = 1000;
const EMPTY_SCREEN = "\x1b[m\x1b[H\x1b[2J\x1b[3J";
const BLANK = {
  screen: { size: { columns: 0, rows: 0 }, cells: [], cursor: { row: 0, column: 0 } },
  rows: [],
  styled: [],
};

/** An editor that is given one stroke at a time. A crash or a hang is something observed, not an error. */
export class Player {
  readonly session: Session;
  private terminal: Terminal | undefined;
  private trouble: string | undefined;
  private earlier = { bells: 0, flashes: 0 };
  private drawn: ReturnType<typeof lookAt> | undefined;
  private output: Buffer[] | undefined;
  private hasUsedStyles = false;
  private isFlashing = false;

  constructor({ target, edition }: Subject, setup: StoredSetup) {
    this.session = new Session(target, edition, (event) => this.notice(event));
    applySetup(this.session, setup);
  }

  start(): Promise<void> {
    return this.blamingEditor(async () => {
      this.terminal = await this.session.start();
    });
  }

  play(stroke: Stroke): Promise<void> {
    return this.withTerminal(async (terminal) => {
      this.earlier = { bells: terminal.emulator.bells, flashes: terminal.emulator.flashes };
      await perform(terminal, stroke);
      if (stroke.pauseMs) await terminal.wait(stroke.pauseMs);
      // An editor sleeps through a visible bell, and goes on drawing afterwards.
      while (this.isFlashing && !terminal.exit) {
        if (!(await terminal.waitForChange(MAX_FLASH_MS))) this.isFlashing = false;
      }
    });
  }

  /** Gives the editor the time that a failing check would, in case it is still to draw. */
  allowGrace(): Promise<void> {
    return this.withTerminal((terminal) => terminal.wait(terminal.timing.graceMs));
  }

  /**
   * Has the editor draw its prompt and line on an empty screen of this size, and gives what it wrote. Editors do that
   * on a resize, in any mode.
   */
  async drawAfresh(size: Size): Promise<Buffer> {
    const output: Buffer[] = [];
    await this.withTerminal(async (terminal) => {
      await terminal.resize({ ...size, columns: size.columns + 1 });
      await terminal.draw(EMPTY_SCREEN);
      this.output = output;
      await terminal.resize(size);
      this.output = undefined;
    });
    return Buffer.concat(output);
  }

  /** Whether any row has gone off the top of the screen. */
  get hasScrolled(): boolean {
    return (this.terminal?.emulator.scrollback().length ?? 0) > 0;
  }

  observe(): Observation {
    const { terminal, session, earlier } = this;
    if (!terminal) return { ...BLANK, bell: false, flash: false, bellsSoFar: 0, end: this.trouble };
    const { emulator, exit } = terminal;
    return {
      ...(this.drawn ??= lookAt(emulator, this.hasUsedStyles)),
      bell: emulator.bells > earlier.bells,
      flash: emulator.flashes > earlier.flashes,
      bellsSoFar: emulator.bells,
      accepted: session.target.lacks.includes("accepted-lines")
        ? undefined
        : session.sandbox.acceptedLines().map((line) => session.sandbox.abbreviate(spell(line))),
      end: exit ? `the editor ${describeExit(exit)}` : this.trouble,
    };
  }

  close(): Promise<void> {
    return this.session.close();
  }

  /** Reading cells is the costly part of a comparison, so it is done only when the output calls for it. */
  private notice(event: TerminalEvent): void {
    if (event.kind === "input") return;
    this.drawn = undefined;
    if (event.kind !== "output") return;
    this.output?.push(event.bytes);
    const text = event.bytes.toString("latin1");
    this.hasUsedStyles ||= /\dm|^m/.test(text);
    const [on, off] = [text.lastIndexOf("\x1b[?5h"), text.lastIndexOf("\x1b[?5l")];
    if (on !== off) this.isFlashing = on > off;
  }

  private async withTerminal(action: (terminal: Terminal) => Promise<void>): Promise<void> {
    const { terminal } = this;
    if (terminal && !terminal.exit && !this.trouble) await this.blamingEditor(() => action(terminal));
  }

  private async blamingEditor(action: () => Promise<void>): Promise<void> {
    try {
      await action();
    } catch (error) {
      if (!(error instanceof Mismatch || error instanceof Unsettled)) throw error;
      this.trouble = error.message;
    }
  }
}
