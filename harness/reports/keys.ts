// What `rlconform keys` prints: for a terminal, as Markdown, and as JSON.
import { EVERYDAY_KEYS } from "../features/everyday";
import { everydayOf, KEY_STATUSES, NOT_RUN, type Everyday, type Finding, type KeyStatus } from "../findings/everyday";
import type { Example } from "../findings/example";
import { describeLearnt } from "../model/learnt";
import type { Results } from "../model/results";
import { colours } from "../support/colours";
import { groupBy } from "../support/grouping";
import { visibleLine } from "../support/text";
import { shellCommand } from "../support/words";
import { code, document, escape, fenced, table } from "./markdown-text";

export type KeysRun = Pick<Results, "tool" | "target" | "edition" | "passages" | "scenarios" | "learnt"> & {
  /** The words after `rlconform keys` that name the target. */
  selector: string[];
};

export interface Item extends Finding {
  label: string;
  /** Only a key has one. */
  command?: string;
}

const WIDTH = 100;
const STATUS_WIDTH = 10;
const LABEL_WIDTH = 10;

const PAINTS: Record<KeyStatus, (text: string) => string> = {
  works: colours.green,
  differs: colours.yellow,
  missing: colours.red,
  untested: colours.dim,
};

const itemsOf = (run: Omit<KeysRun, "selector">): Item[] => itemsIn(everydayOf(run));

export function itemsIn({ keys, features }: Everyday): Item[] {
  return [
    ...keys.map((key) => ({ ...key, label: key.key })),
    ...features.map((feature) => ({ ...feature, label: feature.title })),
  ];
}

function headline({ target }: Pick<KeysRun, "target">, items: readonly Item[]): string {
  const version = target.version === "unknown" ? "" : ` ${target.version}`;
  return `${target.name}${version}: ${shareOfWorking(items)}`;
}

export function shareOfWorking(items: readonly Item[]): string {
  const share = (some: readonly Item[]): string =>
    `${some.filter(({ status }) => status === "works").length} of ${some.length}`;
  const keys = share(items.filter(({ command }) => command));
  const features = share(items.filter(({ command }) => !command));
  return `${keys} everyday keys and ${features} features work as in GNU Readline`;
}

/** A line that stays as it was needs no picture. */
const tellingExample = ({ example }: Item): Example | undefined =>
  example?.after === example?.before ? undefined : example;

export function keysText(run: KeysRun): string {
  const items = itemsOf(run);
  const blocks = KEY_STATUSES.flatMap((status) => {
    const own = items.filter((item) => item.status === status);
    return inMargin(status, status === "works" ? namingRows(own) : notedRows(own));
  });
  const legend = items.some(tellingExample) ? ["", "‸ is the cursor, and → is the key."] : [];
  return [
    colours.bold(visibleLine(headline(run, items))),
    "",
    ...blocks,
    ...legend,
    ...describeLearnt(run.learnt).map((line) => `${line}.`),
  ].join("\n");
}

/** The keys that do not work, by name only. Nothing, unless the run has probes of them all. */
export function keysInBrief(results: Results): string[] {
  const probed = new Set(results.scenarios.flatMap(({ probe }) => probe?.of ?? []));
  if (!EVERYDAY_KEYS.every(({ key }) => probed.has(key))) return [];
  const items = itemsOf(results).filter(({ note }) => note !== NOT_RUN);
  const blocks = KEY_STATUSES.slice(1).flatMap((status) =>
    inMargin(status, namingRows(items.filter((item) => item.status === status))),
  );
  return [colours.bold(visibleLine(headline(results, items))), ...blocks, ""];
}

function inMargin(status: KeyStatus, rows: readonly string[]): string[] {
  const margin = (index: number): string =>
    index === 0 ? PAINTS[status](status.padEnd(STATUS_WIDTH)) : " ".repeat(STATUS_WIDTH);
  return rows.map((row, index) => margin(index) + visibleLine(row));
}

function namingRows(items: readonly Item[]): string[] {
  const keys = items.filter(({ command }) => command).map(({ label }) => label);
  const features = items.filter(({ command }) => !command).map(({ label }) => label);
  return [...filled(keys, " "), ...filled(features, ", ")];
}

/** The words in as few rows as hold them. */
function filled(words: readonly string[], separator: string, width = WIDTH): string[] {
  return words.reduce<string[]>((rows, word) => {
    const last = rows.pop();
    if (last === undefined) return [word];
    const joined = last + separator + word;
    return STATUS_WIDTH + joined.length <= width ? [...rows, joined] : [...rows, last + separator.trimEnd(), word];
  }, []);
}

/** Keys of which the same is to be said share their rows. */
function notedRows(items: readonly Item[]): string[] {
  const sameness = (item: Item): string => {
    const { before, after } = tellingExample(item) ?? {};
    return JSON.stringify([item.command !== undefined, item.note, before, after]);
  };
  return [...groupBy(items, sameness).values()].flatMap(([first, ...others]) => {
    if (!first) return [];
    const labels = [first, ...others].map(({ label }) => label).join(first.command ? " " : ", ");
    const lead = labels.length < LABEL_WIDTH ? labels.padEnd(LABEL_WIDTH) : `${labels}: `;
    const example = tellingExample(first);
    const indent = " ".repeat(LABEL_WIDTH);
    const [head = "", ...rest] = filled(
      [lead.slice(0, -1), ...(first.note ?? "").split(" ")],
      " ",
      WIDTH - LABEL_WIDTH,
    );
    return [head, ...[...rest, ...(example ? pictureOf(example, first) : [])].map((row) => indent + row)];
  });
}

/** A feature's picture says which keys it is of. One that needs more than a row is left to the Markdown. */
function pictureOf({ keys, before, after, readline }: Example, { label }: Item): string[] {
  const row = `${keys === label ? "" : `${keys}:  `}${before}  →  ${after}    Readline: ${readline}`;
  return STATUS_WIDTH + LABEL_WIDTH + row.length <= WIDTH ? [row] : [];
}

/** A Markdown table of those that do not work; nothing if all do. */
export function keyRows(items: readonly Item[]): string {
  const others = KEY_STATUSES.slice(1).flatMap((status) => items.filter((item) => item.status === status));
  const rows = others.map((item) => {
    const { keys, before, after, readline } = item.example ?? {};
    const lines = [before, keys, after, readline].map((line) => (line === undefined ? "" : code(line)));
    return [labelOf(item), item.status, escape(item.note ?? ""), ...lines];
  });
  const heading = ["Key or feature", "Status", "How", "Before", "Keys", "After", "In GNU Readline"];
  return rows.length > 0 ? table(heading, rows, heading.length) : "";
}

export function keysMarkdown(run: KeysRun): string {
  const items = itemsOf(run);
  const working = items.filter(({ status }) => status === "works").map(labelOf);
  return document([
    `### ${escape(headline(run, items))}`,
    keyRows(items),
    working.length > 0 ? `These work: ${working.join(", ")}.` : "",
    `${code("‸")} is the cursor. ${code("C-")} is Control, and ${code("M-")} is Alt, sent as ESC and the key. ` +
      `Tried in a terminal with ${code("TERM=xterm")} by readline-conformance ${escape(run.tool)}:`,
    fenced(visibleLine(shellCommand(["rlconform", "keys", ...run.selector]))),
  ]);
}

function labelOf({ label, command }: Item): string {
  return command ? `${code(label)} (${command})` : escape(label);
}

export function keysJson(run: KeysRun): object {
  return { target: run.target, learnt: run.learnt, ...everydayOf(run) };
}
