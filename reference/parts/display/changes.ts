import type { Bytes } from "../../text/bytes";
import { PROMPT_CELL, type Cell, type Frame, type Size } from "./layout";

// What has to be drawn again when one frame follows another.

function commonLength(a: Bytes, b: Bytes): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** The columns of a row that have to be written, in whole characters. */
export function changedSpan(cells: Cell[], old: Cell[], hasFirstCell: boolean): [number, number] {
  const isKept = (column: number): boolean => cells[column] === old[column] || cells[column] === PROMPT_CELL;
  const isSecondHalf = (column: number): boolean => cells[column] === "" || old[column] === "";
  let [first, end] = [0, cells.length];
  while (!hasFirstCell && first < end && isKept(first)) first++;
  while (first > 0 && isSecondHalf(first)) first--;
  while (old.length === cells.length && end > first + 1 && isKept(end - 1)) end--;
  while (end < cells.length && isSecondHalf(end)) end++;
  return [first, end];
}

/**
 * By how many columns the terminal should slide the rest of a row, from the first one that changes; leftward if negative.
 * Sliding takes along what a prompt has drawn at the right, where clearing would wipe it. The choice is GNU Readline's.
 */
export function slideOf(cells: Cell[], old: Cell[], first: number): number {
  const growth = cells.length - old.length;
  if (growth <= 0) return -growth <= 2 * (cells.length - first) ? growth : 0;
  let tail = cells.length;
  while (tail - growth > first && cells[tail - 1] === old[tail - growth - 1]) tail--;
  return cells.includes(" ", tail + 1) ? growth : 0;
}

/** The row to have at the top. Rows that have scrolled off come back for the cursor, or if they change and have room. */
export function topFor({ prompt, promptEnd, rows, cursor }: Frame, old: Frame, oldTop: number, size: Size): number {
  const isChanged = (cells: Cell[], row: number): boolean => cells.join("") !== rows[row]?.join("");
  const changed =
    prompt === old.prompt
      ? old.rows.slice(0, oldTop).findIndex(isChanged)
      : Math.floor(commonLength(prompt, old.prompt) / size.columns);
  // In clearing a line that was too tall, GNU Readline scrolls by one row.
  const scrolled = old.rows.length > size.rows ? 1 : 0;
  const top = changed < 0 ? oldTop : Math.min(oldTop, Math.max(changed, scrolled, rows.length - size.rows));
  if (cursor.row >= top) return top;
  return cursor.row > promptEnd.row ? cursor.row : 0;
}
