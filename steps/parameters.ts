import { checkFileName } from "../harness/session/sandbox";
import { didYouMean } from "../harness/support/words";
import { MODES, STYLE_WORDS } from "../harness/terminal/emulator";
import { parseKey, parseKeys } from "../harness/terminal/keys";
import { SPECIAL_KEYS } from "../harness/terminal/launch";
import { CURSOR } from "../harness/terminal/screen";

/** A parameter type of our step phrases. `transform` throws on a value that cannot be right. */
interface Parameter {
  name: string;
  regexp: RegExp;
  transform(text: string): unknown;
}

const STRING = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
const ONE_STRING = new RegExp(STRING);
const STRING_LIST = new RegExp(`(?:${STRING})(?:, (?:${STRING}))*`);
const MAX_RANGE = 100_000;

/** As Cucumber reads a `{string}`: only the quotes can be escaped. */
function unquote(quoted: string): string {
  return quoted.slice(1, -1).replace(/\\(["'])/g, "$1");
}

/** `"item{08..10}"` stands for item08, item09 and item10. */
function expandRange(item: string): string[] {
  const range = /\{(\d+)\.\.(\d+)\}/.exec(item);
  if (!range) return [item];
  const [whole, first = "", last = ""] = range;
  const length = Number(last) - Number(first) + 1;
  if (length < 1 || length > MAX_RANGE) throw new Error(`the range ${whole} must have 1 to ${MAX_RANGE} numbers`);
  return Array.from({ length }, (_, index) =>
    item.replace(whole, String(Number(first) + index).padStart(first.length, "0")),
  );
}

function list(text: string): string[] {
  return (text.match(new RegExp(STRING, "g")) ?? []).map(unquote).flatMap(expandRange);
}

function oneOf(word: string, known: readonly string[], kind: string): string {
  if (known.includes(word)) return word;
  throw new Error(`there is no ${kind} "${word}"${didYouMean(word, known) || `; there are ${known.join(", ")}`}`);
}

function fileName(name: string): string {
  checkFileName(name);
  return name;
}

function marked(text: string): string {
  if (text.split(CURSOR).length > 2) throw new Error(`there is only one cursor, so ${CURSOR} can stand only once`);
  return text;
}

function fragment(text: string): string {
  if (text === "") throw new Error("every screen shows empty text, so this step would check nothing");
  return marked(text);
}

function byte(name: string): number | undefined {
  if (name === "undef") return undefined;
  const { bytes } = parseKey(name);
  if (bytes.length !== 1) throw new Error(`"${name}" sends more than one byte`);
  return bytes[0];
}

function within(text: string, least: number, most: number): number {
  if (Number(text) < least || Number(text) > most) throw new Error(`${text} is not between ${least} and ${most}`);
  return Number(text);
}

const quoted = (name: string, read: (text: string) => unknown): Parameter => ({
  name,
  regexp: ONE_STRING,
  transform: (text) => read(unquote(text)),
});

export const PARAMETERS: Parameter[] = [
  quoted("keys", parseKeys),
  quoted("key", byte),
  quoted("line", marked),
  quoted("fragment", fragment),
  quoted("path", fileName),
  quoted("style", (text) => text.split(" ").map((word) => oneOf(word, STYLE_WORDS, "style"))),
  quoted("mode", (text) => oneOf(text, Object.keys(MODES), "terminal mode")),
  { name: "strings", regexp: STRING_LIST, transform: list },
  { name: "paths", regexp: STRING_LIST, transform: (text) => list(text).map(fileName) },
  { name: "special", regexp: /\w+/, transform: (word) => oneOf(word, Object.keys(SPECIAL_KEYS), "special character") },
  { name: "switch", regexp: /on|off/, transform: (word) => word === "on" },
  { name: "columns", regexp: /\d+/, transform: (text) => within(text, 2, 1000) },
  { name: "rows", regexp: /\d+/, transform: (text) => within(text, 1, 1000) },
  { name: "duration", regexp: /\d+/, transform: (text) => within(text, 0, 60_000) },
];
