import type { Charset } from "../text/charset";
import { layOut, PROMPT_CELL, type Cell, type Content, type Frame } from "./layout";

/** Shows a window on the line in a single row, and moves it by thirds of the width to keep the cursor in view. */
export class HorizontalScroller {
  private margin = 0;

  reset(): void {
    this.margin = 0;
  }

  layOut(content: Content, columns: number): Frame {
    const whole = layOut(content, Infinity);
    const [cells = []] = whole.rows;
    const promptWidth = whole.promptEnd.column;
    const cursor = whole.cursor.column;
    const margin = (this.margin = this.marginFor(cursor, promptWidth, columns));

    const promptIsWhole = margin === 0 && promptWidth < columns;
    const promptCells = promptIsWhole ? [] : cellsOf(content.prompt.visible, content.charset);
    const row = [...promptCells, ...cells.slice(promptCells.length, margin + columns)].slice(margin, margin + columns);
    if (margin > 0) overwrite(row, 0, marker("<", row[0], content));
    if (margin + columns < cells.length) overwrite(row, columns - 1, marker(">", row[columns - 1], content));
    else if (cells[margin + columns] === "") overwrite(row, columns - 1, " ");
    return {
      prompt: promptIsWhole ? whole.prompt : "",
      promptEnd: { row: 0, column: row.lastIndexOf(PROMPT_CELL) + 1 },
      rows: [row],
      seam: whole.seam,
      cursor: { row: 0, column: Math.min(cursor - margin, columns - 1) },
    };
  }

  private marginFor(cursor: number, promptWidth: number, columns: number): number {
    const third = Math.max(1, Math.floor(columns / 3));
    if (cursor - this.margin > columns - 2) return Math.max(0, cursor - 2 * third);
    if (cursor < columns - 2) return 0;
    const margin = cursor - this.margin < 1 ? Math.floor((cursor - 1) / third) * third : this.margin;
    return Math.min(margin, Math.max(cursor, promptWidth));
  }
}

/** A marker is highlighted if the cell that it covers is. */
function marker(sign: Cell, covered: Cell | undefined, { region }: Content): Cell {
  return region && covered?.startsWith(region.on) ? region.on + sign + region.off : sign;
}

function cellsOf(text: string, charset: Charset): Cell[] {
  return charset.split(text).flatMap((character) => [character, ""].slice(0, charset.width(character)));
}

/** Half a wide character cannot be shown, so the other half becomes a blank. */
function overwrite(row: Cell[], column: number, cell: Cell): void {
  if (row[column] === "" && column > 0) row[column - 1] = " ";
  if (row[column + 1] === "") row[column + 1] = " ";
  row[column] = cell;
}
