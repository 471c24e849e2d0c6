import { isUtf8 } from "node:buffer";
import { isDeepStrictEqual } from "node:util";
import { initLinesOf, type Binding } from "./data/bindings";
import { DEFAULT_SIZE, startsInViMode, VI_MODE, type Setup } from "./data/setup";
import { bytesToText, textToBytes } from "./keys/bytes";
import { spell, toBytes } from "./keys/notation";
import { setupPhrase, type Phrase } from "./phrase";

const fromNotation = (text: string): string => bytesToText(toBytes(text));
const inNotation = (text: string): string => spell(textToBytes(text));

function forVariable(text: string): string {
  const bytes = toBytes(text);
  if (bytes.includes(0) || !isUtf8(bytes))
    throw new Error("this text goes in a variable, so it must be UTF-8 with no NUL");
  return bytes.toString();
}

function isVi(setup: Partial<Setup>): boolean {
  return startsInViMode(setup) && setup.initFile?.startsWith(VI_MODE.initFile) === true;
}

/** The variables that have a step of their own. */
const NAMED_VARIABLES = { LANG: "the locale is {string}", RLCONFORM_APP: "the application is named {string}" };

function otherVariables(setup: Partial<Setup>): [string, string][] {
  const hasOwnStep = (name: string): boolean => name in NAMED_VARIABLES || (name in VI_MODE.environment && isVi(setup));
  return Object.entries(setup.environment ?? {}).flatMap(([name, value]) =>
    value === null || hasOwnStep(name) ? [] : [[name, value]],
  );
}

function listPhrase(text: string, field: "history" | "words"): Phrase {
  return setupPhrase(
    text,
    (items: string[]) => ({ [field]: items.map(fromNotation) }),
    ({ [field]: items = [] }) => (items.length > 0 ? [[items.map(inNotation)]] : []),
  );
}

/** A step whose one value is a field of the set-up. */
function fieldPhrase(text: string, field: "echo" | "flowControl" | "widths"): Phrase {
  return setupPhrase(
    text,
    (value: boolean | string) => ({ [field]: value }),
    ({ [field]: value }) => (value === undefined ? [] : [[value]]),
  );
}

/** A step whose one value is text in the brace notation. */
function textPhrase(
  text: string,
  field: "printed" | "startingText" | "typedAhead" | "pipedInput",
  parse = fromNotation,
): Phrase {
  return setupPhrase(
    text,
    (value: string) => ({ [field]: parse(value) }),
    ({ [field]: value }) => (value === undefined ? [] : [[inNotation(value)]]),
  );
}

function flagPhrase(text: string, field: "isSizeUnknown" | "staysBusy" | "speaksKitty"): Phrase {
  return setupPhrase(
    text,
    () => ({ [field]: true }),
    (setup) => (setup[field] ? [[]] : []),
  );
}

function bindingPhrase(text: string, where: Pick<Binding, "keymap">): Phrase {
  return setupPhrase(
    text,
    (keys: string[], command: string) => {
      const binding = { keys, command, ...where };
      return { initFile: initLinesOf(binding), bindings: [binding] };
    },
    ({ bindings = [] }) =>
      bindings.filter(({ keymap }) => keymap === where.keymap).map(({ keys, command }) => [keys, command]),
  );
}

/** The set-up in parts that print in turn, so that each binding keeps its place in the init file. */
export function inPrintingOrder({ bindings = [], initFile = "", ...rest }: Partial<Setup>): Partial<Setup>[] {
  const [binding, ...later] = bindings;
  if (!binding) return [{ ...rest, initFile }];
  const lines = initLinesOf(binding);
  const [before = "", ...after] = initFile.split(lines);
  return [
    { ...rest, initFile: before },
    { bindings: [binding] },
    ...inPrintingOrder({ bindings: later, initFile: after.join(lines) }),
  ];
}

/** Steps that shape the world that the editor starts in, in the order in which they are printed. */
export const SETUP_PHRASES: Phrase[] = [
  setupPhrase(
    "the terminal is {columns} columns by {rows} row(s)",
    (columns: number, rows: number) => ({ size: { columns, rows } }),
    ({ size = DEFAULT_SIZE }) => (isDeepStrictEqual(size, DEFAULT_SIZE) ? [] : [[size.columns, size.rows]]),
  ),
  setupPhrase(
    "the prompt is {string}",
    (prompt: string) => ({ prompt: toBytes(prompt).toString() }),
    ({ prompt }) => (prompt === undefined ? [] : [[inNotation(prompt)]]),
  ),
  ...Object.entries(NAMED_VARIABLES).map(([name, text]) =>
    setupPhrase(
      text,
      (value: string) => ({ environment: { [name]: value } }),
      ({ environment: { [name]: value } = {} }) => (typeof value === "string" ? [[value]] : []),
    ),
  ),
  setupPhrase(
    "the environment variable {word} is {string}",
    (name: string, value: string) => ({ environment: { [name]: value } }),
    otherVariables,
  ),
  setupPhrase(
    "the environment variable {word} is unset",
    (name: string) => ({ environment: { [name]: null } }),
    ({ environment = {} }) => Object.entries(environment).flatMap(([name, value]) => (value === null ? [[name]] : [])),
  ),
  setupPhrase(
    "the terminal's {special} character is {key}",
    (name: string, byte: number | null) => ({ specialKeys: { [name]: byte } }),
    ({ specialKeys = {} }) => Object.entries(specialKeys),
  ),
  fieldPhrase("the terminal's echo is {switch}", "echo"),
  fieldPhrase("the terminal's flow control is {switch}", "flowControl"),
  fieldPhrase("the terminal's Unicode widths are {widths}", "widths"),
  flagPhrase("the terminal reports a size of zero", "isSizeUnknown"),
  flagPhrase("the application stays busy after the first line", "staysBusy"),
  flagPhrase("the terminal speaks the kitty keyboard protocol", "speaksKitty"),
  setupPhrase(
    "the terminal answers no queries",
    () => ({ replyDelayMs: null }),
    ({ replyDelayMs }) => (replyDelayMs === null ? [[]] : []),
  ),
  setupPhrase(
    "the terminal answers queries {duration} ms late",
    (replyDelayMs: number) => ({ replyDelayMs }),
    ({ replyDelayMs }) => (typeof replyDelayMs === "number" ? [[replyDelayMs]] : []),
  ),
  textPhrase("the application has printed {string}", "printed"),
  textPhrase("the line starts as {string}", "startingText", forVariable),
  textPhrase("I have typed {string} before the editor starts", "typedAhead"),
  textPhrase("the input is a pipe that holds {string}", "pipedInput"),
  setupPhrase(
    "the editor is in vi mode",
    () => VI_MODE,
    (setup) => (isVi(setup) ? [[]] : []),
  ),
  setupPhrase(
    "the init file:",
    (initFile: string) => ({ initFile }),
    (setup) => {
      const rest = setup.initFile?.slice(isVi(setup) ? VI_MODE.initFile.length : 0);
      return rest ? [[rest]] : [];
    },
  ),
  setupPhrase("the init file has {strings}", (lines: string[]) => ({
    initFile: `${fromNotation(lines.join("\n"))}\n`,
  })),
  bindingPhrase("{keys} is bound to {word}", {}),
  bindingPhrase("{keys} is bound to {word} in vi's command mode", { keymap: "vi-command" }),
  listPhrase("the history is {strings}", "history"),
  listPhrase("the completion words are {strings}", "words"),
];
