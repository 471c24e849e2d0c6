import { isUtf8 } from "node:buffer";
import { bytesOf } from "../../steps/data/action";
import type { Script } from "../../steps/data/script";
import { STABLE_PATHS } from "../../steps/data/setup";
import { SPECIAL_KEYS } from "../../steps/data/terminal";
import { textToBytes } from "../../steps/keys/bytes";
import type { PlainProgram, Target } from "../targets/target";
import { ACCEPTING_COMMAND, ACCEPTING_KEYS, FOREIGN_KEYS } from "./programs";

type Input = Pick<Script, "setup" | "actions">;

/** Variables that choose the init file. When it cannot be read, the machine's own takes its place. */
const LOOKUP_VARIABLES = ["INPUTRC", "HOME"];

/**
 * Why this could make the target execute a line that the user has not allowed; nothing if it is safe to send.
 * The editor may lack any feature, so a quoted or pasted newline counts, and so does a binding that is never used.
 */
export function acceptRisk(input: Input, { plain }: Pick<Target, "plain">): string | undefined {
  const cause = plain && !plain.allowAccept ? acceptCause(input, plain) : undefined;
  return cause && `${cause} could make it execute a line, which needs --allow-accept`;
}

/** The text of every file that the editor could read as an init file. */
export function initTextOf({ setup, actions }: Input): string {
  const later = actions.flatMap((action) =>
    action.kind === "write" || action.kind === "replace-init-file" ? action.text : [],
  );
  return [setup.initFile, ...Object.values(setup.contents), ...later].filter(Boolean).join("\n");
}

/** What could accept a line. */
export function acceptCause(given: Input, { startsInEmacsMode, readsInitFile }: PlainProgram): string | undefined {
  const { environment, specialKeys } = given.setup;
  const variables = Object.keys(environment).filter((name) => environment[name] !== STABLE_PATHS[name]);
  const endKeys = [SPECIAL_KEYS.eof, specialKeys.eof ?? SPECIAL_KEYS.eof];
  const keys = bytesOf(given.actions);
  const initText = initTextOf(given);
  const lines = statementsIn(initText);
  const bindings = lines.filter(isBinding);
  if (variables.some((name) => LOOKUP_VARIABLES.includes(name)) || lines.some(includesOutsideFile)) {
    return "an init file from outside the scenario";
  }
  if (initText.includes("\r") || bindings.some((line) => ACCEPTING_COMMAND.test(line))) return "a binding";

  const macros = bindings.flatMap(macroOf);
  if (macros.some((macro) => /[\x18\x1b](["']|$)/.test(macro))) return "a macro that ends in a prefix key";
  const readsMeta = !isUtf8(keys) || variables.some((name) => /^(LANG|LC_)/.test(name)) || /meta/i.test(initText);
  const typed = keys.toString("latin1");
  const input = [readsMeta ? withMetaAsEscape(typed) : typed, ...macros.map(withMetaAsEscape)].join(" ");

  // Variables such as TERM and EDITOR can choose vi mode, or no editor at all. In both, end of file hands the line over.
  const mayStartOtherwise = !startsInEmacsMode || variables.some((name) => !/^(LANG$|LC_|LS_COLORS$)/.test(name));
  const mayBeVi = mayStartOtherwise || lines.some((line) => /\bvi\b/i.test(line));
  const key = [...ACCEPTING_KEYS, ...(readsInitFile ? [] : FOREIGN_KEYS)].find(([pattern]) => pattern.test(input));
  if (key) return key[1];
  if (mayBeVi && endKeys.some((byte) => input.includes(String.fromCharCode(byte)))) return "the end-of-file key";
  const mayLeaveInsertMode = bindings.length > 0 || input.includes("\x18") ? /v/i : /\x1b[^]*v/;
  return mayBeVi && mayLeaveInsertMode.test(input) ? "v in vi mode" : undefined;
}

/** What each macro that the editor could be given would type. */
export function macrosOf(given: Input): string[] {
  return statementsIn(initTextOf(given)).filter(isBinding).flatMap(macroOf);
}

function statementsIn(initText: string): string[] {
  return initText.split("\n").filter((line) => !/^\s*(#|$)/.test(line));
}

function isBinding(line: string): boolean {
  return !/^\s*(set\s|\$)/i.test(line);
}

function includesOutsideFile(line: string): boolean {
  return /^\s*\$\s*include\s+(\/|~[^/]|.*\.\.)/i.test(line);
}

function withMetaAsEscape(text: string): string {
  return text.replace(/[\x80-\xff]/g, (byte) => `\x1b${String.fromCharCode(byte.charCodeAt(0) & 0x7f)}`);
}

const ESCAPES: Record<string, string> = {
  a: "\x07",
  b: "\b",
  d: "\x7f",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};
const MACRO_KEY = /((?:\\[CM]-)*)(?:\\([0-7]{1,3})|\\x([\da-fA-F]{1,2})|\\([^])|([^]))/g;

/** The bytes of a binding's macro, as Latin-1 text; nothing if it binds a command. */
function macroOf(binding: string): string[] {
  const value = binding.replace(/^\s*(?:"(?:[^"\\]|\\.)*")?[^:\s]*/, "");
  const [, quote, body] = /(["'])(.*)/s.exec(value) ?? [];
  if (body === undefined) return [];
  const text = textToBytes(body.trimEnd().replace(new RegExp(`${quote}$`), "")).toString("latin1");
  return [text.replace(MACRO_KEY, macroKey)];
}

function macroKey(_: string, modifiers: string, octal?: string, hex?: string, escaped?: string, plain = ""): string {
  const number = octal ? parseInt(octal, 8) : hex ? parseInt(hex, 16) : undefined;
  const code = (number ?? (escaped ? (ESCAPES[escaped] ?? escaped) : plain).charCodeAt(0)) & 0xff;
  return (modifiers.includes("M") ? "\x1b" : "") + String.fromCharCode(modifiers.includes("C") ? code & 0x1f : code);
}
