import { DEFAULT_PROMPT } from "../../steps/data/setup";
import { CURSOR } from "../../steps/data/terminal";
import { promptAmong, shapeOf, variantsOf, type PromptChange } from "../model/prompts";
import { drawRow, trimBlanks, type Screen } from "../screen/screen";
import { widthOfText } from "../screen/widths";
import type { PlainProgram } from "../targets/target";
import { awaitField, awaitReady, textBeforeCursor } from "../terminal/readiness";
import type { Terminal } from "../terminal/terminal";

/** What stands before the cursor on its row: at rest, that is the prompt. */
export function promptOnScreen(terminal: Terminal): string {
  const { cells, cursor } = terminal.screen();
  return drawRow(cells[cursor.row] ?? [], cursor.column).split(CURSOR)[0] ?? "";
}

/** A row as it would read with a host's prompt in place of one of these. */
export function withHostPrompt(row: string, prompts: readonly string[]): string {
  const padded = `${row} `;
  const own = prompts.find((prompt) => prompt !== "" && shapeOf(padded).includes(shapeOf(prompt)));
  if (own === undefined) return row;
  const start = shapeOf(padded).indexOf(shapeOf(own));
  return trimBlanks(padded.slice(0, start) + DEFAULT_PROMPT + padded.slice(start + own.length));
}

/** The program as it is in another scenario's folder, which its prompts may name. */
export function programIn(folder: string, program: PlainProgram): PlainProgram {
  const { prompt, continuationPrompt, examinedIn = folder } = program;
  const moved = (text: string | undefined): string | undefined => text?.replaceAll(examinedIn, () => folder);
  return { ...program, prompt: moved(prompt), continuationPrompt: moved(continuationPrompt) };
}

/** A banner may have a time or a process number in it. */
function bannerShapeOf(line: string): string {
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
    private readonly changes: readonly PromptChange[] = [],
  ) {
    this.prompts = [program.prompt, program.continuationPrompt].flatMap((prompt) => prompt ?? []);
  }

  /** The prompt of the line that is being edited. */
  promptOn(screen: Screen): string {
    return promptAmong(this.prompts, screen) ?? this.prompts[0] ?? "";
  }

  asWritten(row: string): string {
    return withHostPrompt(row, this.prompts);
  }

  /** With an init file, what is new above the prompt may be a warning about it, and stays. */
  async start(hasInitFile: boolean): Promise<void> {
    await this.awaitPrompt();
    const known = new Set(this.program.banner?.map(bannerShapeOf));
    this.banner = this.eraseAbovePrompt(
      (line) => !hasInitFile || !this.program.banner || known.has(bannerShapeOf(line)),
    );
  }

  /** Enters each line, and removes every sign of it. The program executes them. */
  async enter(lines: readonly Buffer[]): Promise<void> {
    if (lines.length > 0 && !this.program.allowAccept) throw new Error("no line may be entered without --allow-accept");
    for (const line of lines) {
      await this.terminal.send(line);
      await this.terminal.send(Buffer.from("\r"));
      await this.terminal.catchUp();
      await this.awaitPrompt();
    }
    if (lines.length > 0) this.eraseAbovePrompt(() => true);
    this.terminal.emulator.bells = 0;
  }

  /** A prompt that differs in some other way each time, so the one that is there is taken. */
  private async awaitPrompt(): Promise<void> {
    const isAtPrompt = (): boolean => this.promptBeforeCursor() !== undefined;
    const mayHaveNoPrompt = !this.program.prompt;
    const mayBeAtPrompt = (): boolean => mayHaveNoPrompt || promptOnScreen(this.terminal).trim() !== "";
    if (this.terminal.field) await awaitField(this.terminal, this.prompts.length > 0 ? this.prompts : [""]);
    else await awaitReady(this.terminal, isAtPrompt, mayBeAtPrompt);
    await this.terminal.catchUp();
    const taken = isAtPrompt() ? [] : [promptOnScreen(this.terminal)];
    this.prompts = variantsOf([...taken, ...this.prompts], this.changes);
  }

  /** A program with no prompt is at rest when it reads single keys. */
  private promptBeforeCursor(): string | undefined {
    const before = shapeOf(textBeforeCursor(this.terminal).trimEnd());
    const isThere = (prompt: string): boolean =>
      prompt === "" ? this.terminal.settings().includes("-icanon") : before.endsWith(shapeOf(prompt.trimEnd()));
    return this.prompts.find(isThere);
  }

  private eraseAbovePrompt(isUnwanted: (line: string) => boolean): string[] {
    const { emulator, field } = this.terminal;
    // A field draws its frame again where it left it.
    if (field) return [];
    const { cursor, size } = emulator.screen();
    const start = cursor.row * size.columns + cursor.column - widthOfText(this.promptBeforeCursor() ?? "");
    const lines = emulator.linesAbove(Math.max(Math.floor(start / size.columns), 0));
    const rows = lines.filter(({ text }) => isUnwanted(text)).flatMap(({ screenRows }) => screenRows);
    const deletions = rows.toReversed().map((row) => `\x1b[${row + 1}H\x1b[M`);
    if (lines.length > 0) {
      this.terminal.draw(`${deletions.join("")}\x1b[3J\x1b[${cursor.row - rows.length + 1};${cursor.column + 1}H`);
    }
    return lines.map(({ text }) => text);
  }
}
