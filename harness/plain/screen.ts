import { DEFAULT_PROMPT } from "../model/setup";
import type { PlainProgram } from "../targets/target";
import { widthOfText } from "../terminal/emulator";
import { awaitReady, textBeforeCursor } from "../terminal/readiness";
import { CURSOR, drawRow, trimBlanks } from "../terminal/screen";
import type { Terminal } from "../terminal/terminal";

/** What stands before the cursor on its row: at rest, that is the prompt. */
export function promptOnScreen({ emulator }: Terminal): string {
  const { cells, cursor } = emulator.screen();
  return drawRow(cells[cursor.row] ?? [], cursor.column).split(CURSOR)[0] ?? "";
}

/** A row as it would read with a host's prompt in place of one of these. */
export function withHostPrompt(row: string, prompts: readonly string[]): string {
  const own = prompts.find((prompt) => `${row} `.includes(prompt));
  return own === undefined ? row : trimBlanks(`${row} `.replace(own, DEFAULT_PROMPT));
}

/** A banner may have a time or a process number in it. */
function shapeOf(line: string): string {
  return line.replace(/\d+/g, "0").trim();
}

/** Makes a plain program look like a host: at the top of a clean screen, with the history that the scenario wants. */
export class PlainScreen {
  /** The lines that stood above the first prompt. */
  banner: string[] = [];
  private prompts: string[];

  constructor(
    private readonly terminal: Terminal,
    private readonly program: PlainProgram,
  ) {
    this.prompts = [program.prompt, program.continuationPrompt].flatMap((prompt) => prompt ?? []);
  }

  /** The prompt of the line that is being edited. */
  get prompt(): string {
    const { cells, cursor } = this.terminal.emulator.screen();
    const starts = (row: string[]): string | undefined =>
      this.prompts.find((prompt) => `${drawRow(row)} `.startsWith(prompt));
    return (
      cells
        .slice(0, cursor.row + 1)
        .map(starts)
        .findLast(Boolean) ??
      this.prompts[0] ??
      ""
    );
  }

  asWritten(row: string): string {
    return withHostPrompt(row, this.prompts);
  }

  /** With an init file, what is new above the prompt may be a warning about it, and stays. */
  async start(hasInitFile: boolean): Promise<void> {
    await this.awaitPrompt();
    const known = new Set(this.program.banner?.map(shapeOf));
    this.banner = await this.eraseAbovePrompt(
      (line) => !hasInitFile || !this.program.banner || known.has(shapeOf(line)),
    );
  }

  /** Enters each line, and removes every sign of it. The program executes them. */
  async enter(lines: readonly Buffer[]): Promise<void> {
    if (lines.length > 0 && !this.program.allowAccept) throw new Error("no line may be entered without --allow-accept");
    for (const line of lines) {
      await this.terminal.send(line);
      await this.terminal.send(Buffer.from("\r"));
      await this.awaitPrompt();
    }
    if (lines.length > 0) await this.eraseAbovePrompt(() => true);
    this.terminal.emulator.bells = 0;
  }

  /** A prompt that holds the working folder or a count differs each time, so the one that is there is taken. */
  private async awaitPrompt(): Promise<void> {
    const isAtPrompt = (): boolean => this.promptBeforeCursor() !== undefined;
    await awaitReady(this.terminal, isAtPrompt, () => promptOnScreen(this.terminal).trim() !== "");
    if (!isAtPrompt()) this.prompts = [promptOnScreen(this.terminal), ...this.prompts];
  }

  private promptBeforeCursor(): string | undefined {
    const before = textBeforeCursor(this.terminal).trimEnd();
    return this.prompts.find((prompt) => before.endsWith(prompt.trimEnd()));
  }

  private async eraseAbovePrompt(isUnwanted: (line: string) => boolean): Promise<string[]> {
    const { emulator } = this.terminal;
    const { cursor, size } = emulator.screen();
    const start = cursor.row * size.columns + cursor.column - widthOfText(this.promptBeforeCursor() ?? "");
    const lines = emulator.linesAbove(Math.max(Math.floor(start / size.columns), 0));
    const rows = lines.filter(({ text }) => isUnwanted(text)).flatMap(({ screenRows }) => screenRows);
    const deletions = rows.toReversed().map((row) => `\x1b[${row + 1}H\x1b[M`);
    if (lines.length > 0) {
      await this.terminal.draw(
        `${deletions.join("")}\x1b[3J\x1b[${cursor.row - rows.length + 1};${cursor.column + 1}H`,
      );
    }
    return lines.map(({ text }) => text);
  }
}
