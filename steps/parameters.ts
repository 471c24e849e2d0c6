import { MAX_REPEATS, MAX_WAIT_MS, SIGNALS } from "./data/action";
import { fileName, SIZE_LIMITS } from "./data/setup";
import { isStyleWord, STYLE_WORDS } from "./data/style";
import { CURSOR_SHAPES, MODES, SPECIAL_KEYS, CURSOR, WIDTHS } from "./data/terminal";
import { keyName } from "./keys/key-names";
import { parseKey, parseKeys } from "./keys/keys";
import { parsePress } from "./keys/keystrokes";
import { didYouMean } from "./spelling";

/** A parameter type of our phrases. `parse` throws on a value that cannot be right, and undoes `print`. */
interface Parameter {
  name: string;
  /** Absent for a type of Cucumber's own. */
  regexp?: RegExp;
  parse(text: string): unknown;
  print(value: never): string;
}

const STRING = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
const ONE_STRING = new RegExp(STRING);
const STRING_LIST = new RegExp(`(?:${STRING})(?:, (?:${STRING}))*`);
const MAX_RANGE = 100_000;

/** As Cucumber reads a `{string}`: only the quotes can be escaped. */
function unquote(quoted: string): string {
  return quoted.slice(1, -1).replace(/\\(["'])/g, "$1");
}

function quote(text: string): string {
  return text.includes('"') && !text.includes("'") ? `'${text}'` : `"${text.replaceAll('"', '\\"')}"`;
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

function styleWord(word: string): string {
  return isStyleWord(word) ? word : oneOf(word, [...STYLE_WORDS, "colour-8", "colour-255", "#808080"], "style");
}

function choice(name: string, known: readonly string[], kind: string): Parameter {
  return { name, regexp: /\w+/, parse: (word) => oneOf(word, known, kind), print: String };
}

function path(name: string): string {
  const complaint = fileName.safeParse(name).error?.issues[0]?.message;
  if (complaint) throw new Error(complaint);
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

function byte(name: string): number | null {
  if (name === "undef") return null;
  const { bytes } = parseKey(name);
  if (bytes.length !== 1) throw new Error(`"${name}" sends more than one byte`);
  return bytes.readUInt8();
}

function whole(name: string, { least, most }: { least: number; most: number }): Parameter {
  const parse = (text: string): number => {
    if (Number(text) < least || Number(text) > most) throw new Error(`${text} is not between ${least} and ${most}`);
    return Number(text);
  };
  return { name, regexp: /\d+/, parse, print: String };
}

function quoted<Value>(
  name: string,
  parse: (text: string) => Value,
  print: (value: Value) => string = String,
): Parameter {
  return { name, regexp: ONE_STRING, parse: (text) => parse(unquote(text)), print: (value) => quote(print(value)) };
}

const spaced = (words: string[]): string => words.join(" ");
const listed = (items: string[]): string => items.map(quote).join(", ");

export const PARAMETERS: Parameter[] = [
  { name: "string", parse: unquote, print: quote },
  { name: "word", parse: String, print: String },
  { name: "int", parse: Number, print: String },
  quoted("keys", (text) => parseKeys(text, parsePress).map(({ name }) => name), spaced),
  quoted("key", byte, (value) => (value === null ? "undef" : (keyName(Buffer.of(value)) ?? ""))),
  quoted("line", marked),
  quoted("fragment", fragment),
  quoted("path", path),
  quoted("style", (text) => text.split(" ").map(styleWord), spaced),
  quoted("mode", (text) => oneOf(text, MODES, "terminal mode")),
  { name: "strings", regexp: STRING_LIST, parse: list, print: listed },
  { name: "paths", regexp: STRING_LIST, parse: (text) => list(text).map(path), print: listed },
  choice("special", Object.keys(SPECIAL_KEYS), "special character"),
  choice("signal", SIGNALS, "signal"),
  choice("widths", WIDTHS, "table of widths"),
  quoted("shape", (text) => oneOf(text, CURSOR_SHAPES, "cursor shape")),
  { name: "switch", regexp: /on|off/, parse: (word) => word === "on", print: (isOn) => (isOn ? "on" : "off") },
  whole("columns", SIZE_LIMITS.columns),
  whole("rows", SIZE_LIMITS.rows),
  whole("place", { least: 1, most: SIZE_LIMITS.columns.most }),
  whole("repeats", { least: 1, most: MAX_REPEATS }),
  whole("duration", { least: 0, most: MAX_WAIT_MS }),
];
