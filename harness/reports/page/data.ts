import {
  blockElement,
  INDEX_ELEMENT,
  ROWS_PER_BLOCK,
  type Detail,
  type DetailBlock,
  type PageColumn,
  type PageIndex,
  type PageRow,
} from "../page-data";
import { visible } from "../../support/text";

export interface Column extends PageColumn {
  /** Its place in the states of a row. */
  index: number;
}

export interface Report {
  columns: Column[];
  rows: PageRow[];
  ruleTitles: Map<string, string>;
  profiles: PageIndex["profiles"];
  support: PageIndex["support"];
}

const blocks = new Map<string, Promise<DetailBlock>>();

/** Every string is made visible here, once, so that no part of the page can forget to. */
async function unpack<Value>(id: string): Promise<Value> {
  const bytes = Uint8Array.from(atob(document.getElementById(id)?.textContent ?? ""), (byte) => byte.charCodeAt(0));
  const json = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
  return JSON.parse(json, (_key, value: unknown) => (typeof value === "string" ? visible(value) : value)) as Value;
}

export async function loadReport(): Promise<Report> {
  const { columns, ruleTitles, ...rest } = await unpack<PageIndex>(INDEX_ELEMENT);
  return { ...rest, columns: columns.map((column, index) => ({ ...column, index })), ruleTitles: new Map(ruleTitles) };
}

/** What each column says of a row. */
export async function loadDetails({ position }: PageRow): Promise<Detail[]> {
  const id = blockElement(position);
  const block = blocks.get(id) ?? unpack<DetailBlock>(id);
  blocks.set(id, block);
  return (await block)[position % ROWS_PER_BLOCK] ?? [];
}
