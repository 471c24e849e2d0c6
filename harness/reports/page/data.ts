import { KINDS } from "../../model/kinds";
import { visible } from "../../support/text";
import type { State } from "../grid";
import {
  blockElement,
  INDEX_ELEMENT,
  ROWS_PER_BLOCK,
  type DetailBlock,
  type PageColumn,
  type PageIndex,
  type PageRow,
  type RowDetails,
} from "../page-data";

export interface Column extends PageColumn {
  /** Its place in the states of a row. */
  index: number;
}

export interface Report extends Omit<PageIndex, "columns" | "ruleTitles"> {
  /** Kind by kind, and the best score first in each. */
  columns: Column[];
  ruleTitles: Map<string, string>;
}

export function stateIn(row: PageRow, column: Column): State {
  return row.states[column.index] ?? "absent";
}

export function isWrong(state: State): boolean {
  return state === "failed" || state === "error";
}

/** Every string is made visible here, once, so that no part of the page can forget to. */
async function unpack<Value>(id: string): Promise<Value> {
  const bytes = Uint8Array.from(atob(document.getElementById(id)?.textContent ?? ""), (byte) => byte.charCodeAt(0));
  const json = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
  return JSON.parse(json, (_key, value: unknown) => (typeof value === "string" ? visible(value) : value)) as Value;
}

export async function loadReport(): Promise<Report> {
  const { columns, ruleTitles, ...rest } = await unpack<PageIndex>(INDEX_ELEMENT);
  const indexed = columns.map((column, index) => ({ ...column, index }));
  const byKind = KINDS.flatMap((kind) => indexed.filter((column) => column.kind === kind));
  return { ...rest, columns: byKind, ruleTitles: new Map(ruleTitles) };
}

const blocks = new Map<string, DetailBlock>();

/** Nothing, until they have been loaded. */
export function detailsOf({ position }: PageRow): RowDetails | undefined {
  return blocks.get(blockElement(position))?.[position % ROWS_PER_BLOCK];
}

export async function loadDetails(row: PageRow): Promise<RowDetails | undefined> {
  const id = blockElement(row.position);
  if (!blocks.has(id)) blocks.set(id, await unpack<DetailBlock>(id));
  return detailsOf(row);
}
