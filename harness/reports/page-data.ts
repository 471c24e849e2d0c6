import type { Size } from "../../steps/data/terminal";
import type { Profile } from "../features/profiles";
import type { Sign } from "../findings/account";
import type { Finding } from "../findings/everyday";
import type { Kind } from "../model/kinds";
import type { Failure, Outcome, ScenarioResult } from "../model/results";
import type { ChangeKind } from "./changes";
import type { Row } from "./grid";
import type { SupportRow } from "./statuses";

// What the HTML page carries: JSON, gzipped, in base64. Only the index is unpacked when the page opens.
// Scenarios are named by their positions among the rows of the index.

export const INDEX_ELEMENT = "index";
export const ROWS_PER_BLOCK = 25;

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
  /** Its failures, the simplest first. */
  rows: number[];
}

/** An everyday key or feature. */
export interface PageKey {
  /** As its probes name it. */
  name: string;
  label: string;
  /** Only a key has one. */
  command?: string;
  group: string;
}

export interface PageFinding extends Omit<Finding, "failures"> {
  /** The probe that shows it best. */
  failure?: number;
  /** One of its probes has a verdict from a later run. */
  isRerun?: boolean;
}

/** How a run differs from its baseline. */
export interface PageNews {
  failures: number[];
  errors: number[];
  passes: number[];
  /** The passes in a few lines. */
  mended: string[];
  known: number;
}

export interface PageColumn {
  key: string;
  name: string;
  version: string;
  kind: Kind;
  edition: string;
  tool: string;
  startedAt: string;
  durationMs: number;
  caveats: string[];
  /** On how its screens were read. */
  notes: string[];
  causes: PageCause[];
  /** In the order of the index's `keys`. Only a run with probes has them. */
  findings?: PageFinding[];
  /** The failures that each status of the support table rests on, the best example first. */
  supportFailures: [name: string, rows: number[]][];
  /** Only a run with a baseline has it. */
  news?: PageNews;
  /** The earlier run that it is compared with, and how many changes there are of each kind. */
  since?: { run: string; counts: Partial<Record<ChangeKind, number>> };
}

export interface PageRow extends Row {
  position: number;
  /** The keys that it presses, in order. An empty name stands for anything else that is done between them. */
  keys: string[];
  /** The commands and variables that it uses. */
  uses: string[];
  /** By column, for those in which it changed. */
  changes?: Record<number, { kind: ChangeKind; before?: Outcome }>;
  /** The columns in which its verdict is from a later run than the rest. */
  rerun?: number[];
}

export interface PageIndex {
  columns: PageColumn[];
  rows: PageRow[];
  ruleTitles: [id: string, title: string][];
  profiles: Profile[];
  keys: PageKey[];
  support: SupportRow[];
}

/** The reference after one input, and what the steps then expect of any editor. */
export interface Beat {
  input: string;
  isWait?: boolean;
  /** Absent where the reference needs a terminal to tell it. */
  line?: string;
  signs?: Sign[];
  /** Only in a scenario that resizes the terminal. */
  size?: Size;
  expects?: { line?: string; screen?: string; styles?: { text: string; style: string }[] };
}

/** A scenario as the reference plays it. It is the same for every editor, so the page has it once. */
export interface PageAccount {
  prompt: string;
  size: Size;
  /** The first is before any input. */
  beats: Beat[];
}

export type Frame = Omit<NonNullable<Failure["frames"]>[number], "line">;

/** What one run says of one scenario, beyond its outcome. `steps` is there when they are not the row's. */
export type Detail = Partial<
  Pick<ScenarioResult, "failedStep" | "reason" | "trace" | "steps" | "setAside" | "fellBack" | "warm" | "rerunAt">
> & {
  failure?: Omit<Failure, "frames"> & { frames?: Frame[] };
  setup?: string;
  commands?: string;
  again?: string;
  baseline?: string;
  /** An index into the row's accounts. */
  account?: number;
  /** Indexes into the account's beats: the last that a failing editor reached, and the one where the two part. */
  reached?: number;
  parting?: number;
};

export interface RowDetails {
  /** One, unless the runs differ in their edition or their steps. */
  accounts: PageAccount[];
  byColumn: Detail[];
}

export type DetailBlock = RowDetails[];
