import { sentBy, splitModifiers } from "../../../steps/keys/keys";
import { sectionTitle } from "../../features/sections";
import { runsOf } from "../../support/grouping";
import type { PageRow } from "../page-data";
import type { Report } from "./data";

type Test = (row: PageRow) => boolean;

interface Term {
  word: string;
  /** What it sends, if it names a key. */
  sent?: string;
}

/** Every word must be found. Keys side by side must be pressed one after the other. */
export function searchFor(query: string, report: Report): Test {
  const terms: Term[] = [];
  for (const word of query.split(/\s+/).filter(Boolean)) {
    const followsKey = terms.at(-1)?.sent !== undefined;
    terms.push({ word, sent: [...word].length > 1 || followsKey ? sentByKeyIn(word) : undefined });
  }
  const phrases = runsOf(terms, (earlier, later) => earlier.sent !== undefined && later.sent !== undefined);
  const tests = phrases.map((phrase) => {
    const keys = phrase.flatMap(({ sent }) => sent ?? []);
    return keys.length > 0 ? pressing(keys) : mentioning(phrase[0]?.word.toLowerCase() ?? "", report);
  });
  return (row) => tests.every((test) => test(row));
}

/** It knows `C-w`, `Ctrl+W` and `^W`. Alone, a key's name must be spelt as steps do, since "left" is also a word. */
function sentByKeyIn(word: string): string | undefined {
  const respelled = word
    .replace(/\b(?:alt|option)[-+][A-Z]$/i, (key) => key.toLowerCase())
    .replace(/^\^(?=.)|\b(?:ctrl|control|c)[-+](?=.)/gi, "C-")
    .replace(/\b(?:alt|option|meta|m)[-+](?=.)/gi, "M-")
    .replace(/\b(?:shift|s)[-+](?=.)/gi, "S-");
  const [modifiers, base] = splitModifiers(respelled);
  if (!modifiers) return sentBy(base);
  const spellings = [base, base.toUpperCase(), base.charAt(0).toUpperCase() + base.slice(1).toLowerCase()];
  const known = spellings.find((spelling) => sentBy(spelling) !== undefined);
  return known === undefined ? undefined : sentOrName(modifiers + known);
}

/** A key such as S-RET has no bytes of its own, and so goes by its name. */
const sentOrName = (name: string): string => sentBy(name) ?? name;

function pressing(wanted: readonly string[]): Test {
  return ({ keys }) => {
    const sent = keys.map(sentOrName);
    return sent.some((_, start) => wanted.every((key, offset) => sent[start + offset] === key));
  };
}

function mentioning(word: string, report: Report): Test {
  const isName = word.includes("-") && report.support.some(({ name }) => name.toLowerCase() === word);
  if (!isName) return (row) => textOf(row, report).includes(word);
  // A search for kill-word is not one for backward-kill-word.
  return (row) =>
    textOf(row, report)
      .split(/[^\w-]+/)
      .includes(word);
}

const texts = new Map<PageRow, string>();

function textOf(row: PageRow, { ruleTitles }: Report): string {
  const { id, name, rule, section, steps, uses } = row;
  const text =
    texts.get(row) ??
    [id, name, ruleTitles.get(rule), sectionTitle(section), ...steps, ...uses].join("\n").toLowerCase();
  texts.set(row, text);
  return text;
}
