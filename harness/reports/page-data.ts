import type { Profile } from "../features/profiles";
import type { Outcome, ScenarioResult } from "../model/results";
import type { Row } from "./grid";
import type { SupportRow } from "./statuses";

// What the HTML page carries: JSON, gzipped, in base64. Only the index is unpacked when the page opens.

export const INDEX_ELEMENT = "index";
export const ROWS_PER_BLOCK = 100;

/** The element that holds the details of a row. */
export function blockElement(position: number): string {
  return `details-${Math.floor(position / ROWS_PER_BLOCK)}`;
}

export interface PageCause {
  name: string;
  title: string;
  passage?: string;
  /** What to call it, if it is a whole part that the editor lacks. */
  absentPart?: string;
  /** The positions of its failures, the simplest first. */
  rows: number[];
}

export interface PageColumn {
  key: string;
  name: string;
  version: string;
  edition: string;
  tool: string;
  startedAt: string;
  durationMs: number;
  caveats: string[];
  /** On how its screens were read. */
  notes: string[];
  causes: PageCause[];
  /** The earlier run that it is compared with. */
  since?: string;
  /** How many scenarios only the earlier run has. */
  removed: number;
}

export interface PageRow extends Row {
  /** Where the row stands in the index. */
  position: number;
  /** By column, for those in which it changed: the earlier outcome. */
  was?: Record<number, Outcome | "unrun">;
  /** The columns in which it goes against a baseline. */
  unexpected?: number[];
}

export interface PageIndex {
  columns: PageColumn[];
  rows: PageRow[];
  ruleTitles: [id: string, title: string][];
  profiles: Profile[];
  support: SupportRow[];
}

/** What one run says of one scenario, beyond its outcome. `steps` is there when they are not the row's. */
export type Detail = Partial<
  Pick<ScenarioResult, "failure" | "failedStep" | "reason" | "trace" | "steps" | "setAside" | "fellBack" | "warm">
> & {
  setup?: string;
  commands?: string;
  again?: string;
  baseline?: string;
};

/** By row within the block, then by column. */
export type DetailBlock = Detail[][];
