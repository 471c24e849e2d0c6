import type { Charset } from "../../text/charset";
import { layOut, PROMPT_CELL, type Cell, type Content, type Frame } from "./layout";

/**
 * Shows a window on the line in a single row, and moves it by thirds of the width to keep the cursor in view.
 * GNU Readline measures that window in bytes, so multibyte text fills only part of the row.
 */
export class HorizontalScroller {
  private margin = 0;

  reset(): void {
    this.margin = 0;
  }

  layOut(content: Content, columns: number): Frame {
    const { prompt, charset } = content;
    const whole = layOut(content, columns, "one row");
    const promptCells = cellsOf(prompt.visible, charset);
    const cells = [...promptCells, ...(whole.rows[0] ?? []).slice(promptCells.length)];
    const hidden = prompt.bytes.length - prompt.visible.length;
    const offsets = [hidden];
    for (const cell of cells) offsets.push((offsets.at(-1) ?? 0) + sizeOf(cell, content));

    let margin = this.marginFor(offsets[whole.cursor.column] ?? 0, hidden, columns);
    // A prompt with invisible parts is shown whole or not at all.
    if (margin > 0 && hidden > 0) margin = Math.max(margin, prompt.bytes.length);
    this.margin = margin;

    /** The column of the character that has this byte. */
    const columnOf = (offset: number): number => offsets.findLastIndex((start) => start <= offset);
    const limit = (margin || hidden) + columns;
    const isCut = limit < (offsets.at(-1) ?? 0);
    const first = margin > 0 ? columnOf(offsets[columnOf(margin) + 1] ?? Infinity) : 0;
    const last = isCut ? columnOf(limit - 1) : cells.length;
    const left = margin > 0 ? [marker("<", cells[columnOf(margin)], content)] : [];
    const row = [...left, ...cells.slice(first, last), ...(isCut ? [marker(">", cells[last], content)] : [])];
    const promptIsWhole = margin === 0 && promptCells.length <= last;
    if (promptIsWhole) row.fill(PROMPT_CELL, 0, promptCells.length);
    return {
      ...whole,
      prompt: promptIsWhole ? whole.prompt : "",
      promptEnd: { row: 0, column: promptIsWhole ? promptCells.length : 0 },
      rows: [row],
      cursor: { row: 0, column: Math.min(Math.max(0, whole.cursor.column - first) + left.length, columns - 1) },
    };
  }

  private marginFor(cursor: number, hidden: number, columns: number): number {
    const third = Math.max(1, Math.floor(columns / 3));
    if (cursor - (this.margin || hidden) > columns - 2) return Math.max(0, cursor - 2 * third);
    if (cursor - hidden < columns - 2) return 0;
    return cursor - this.margin < 1 ? Math.floor((cursor - 1) / third) * third : this.margin;
  }
}

function isLit(cell: Cell | undefined, { region }: Content): boolean {
  return region !== undefined && cell !== undefined && cell !== "" && cell.startsWith(region.on);
}

/** The bytes of a cell, without those that highlight it. */
function sizeOf(cell: Cell, content: Content): number {
  const { on = "", off = "" } = content.region ?? {};
  return cell.length - (isLit(cell, content) ? on.length + off.length : 0);
}

/** A marker is highlighted if the cell that it covers is. */
function marker(sign: Cell, covered: Cell | undefined, content: Content): Cell {
  const { on = "", off = "" } = content.region ?? {};
  return isLit(covered, content) ? on + sign + off : sign;
}

function cellsOf(text: string, charset: Charset): Cell[] {
  return charset.split(text).flatMap((character) => [character, ""].slice(0, charset.width(character)));
}
