// Which everyday keys work where, as Markdown.
import { KEY_STATUSES } from "../findings/everyday";
import { findingsOf } from "../findings/findings";
import { itemsIn, type Item } from "./keys";
import { code, document, escape, table } from "./markdown-text";
import type { Column } from "./matrix";
import { KEY_MEANINGS, KEY_SIGNS } from "./statuses";

interface Options {
  /** Where the notes on an editor are, if anywhere. */
  pageOf?: (key: string) => string;
  isWanted?: (item: Item) => boolean;
}

/** An editor a row, so that the table stays narrow however many there are. Runs with no probes are left out. */
export function keysTable(columns: readonly Column[], { pageOf, isWanted = () => true }: Options): string {
  const runs = columns.flatMap(({ key, results }) => {
    const { everyday } = findingsOf(results);
    return everyday ? { key, items: itemsIn(everyday).filter(isWanted) } : [];
  });
  const rows = runs.map(({ key, items }) => [
    pageOf ? `[${escape(key)}](${pageOf(key)})` : escape(key),
    ...items.map(({ status }) => KEY_SIGNS[status]),
  ]);
  const heading = ["Editor", ...(runs[0]?.items ?? []).map((item) => (item.command ? code : escape)(item.label))];
  return rows.length > 0 ? table(heading, rows, heading.length) : "";
}

const ofCommands =
  (names: RegExp) =>
  ({ command = "" }: Item): boolean =>
    names.test(command);

export const KEY_GROUPS: Record<string, (item: Item) => boolean> = {
  Moving: ofCommands(/^(backward|forward)-(char|word)$|-of-line$/),
  "Deleting, killing and yanking": ofCommands(/delete|kill|unix|^yank(-pop)?$/),
  "The history and other keys": ofCommands(/history|last-arg|transpose|undo|clear|complete|accept/),
  Features: ({ command }) => command === undefined,
};

export const KEYS_LEGEND = KEY_STATUSES.map((status) => `${KEY_SIGNS[status]} ${KEY_MEANINGS[status]}`).join("; ");

export function keysTableMarkdown(columns: readonly Column[], pageOf?: Options["pageOf"]): string {
  const tables = Object.entries(KEY_GROUPS).flatMap(([title, isWanted]) => {
    const text = keysTable(columns, { pageOf, isWanted });
    return text ? [`## ${title}`, text] : [];
  });
  const legend = `${KEYS_LEGEND}. \`C-\` is Control, and \`M-\` is Alt.`;
  const guide = pageOf ? " Each editor's page says how its keys differ." : "";
  return document([
    "# Which keys work where",
    ...(tables.length > 0 ? [legend + guide, ...tables] : ["No run here has the `everyday` profile."]),
  ]);
}
