// The key by which people know each command, learnt by pressing keys in the reference.
import type { KeymapName } from "../../reference/headless";
import { setupWith, VI_MODE } from "../../steps/data/setup";
import { CURSOR } from "../../steps/data/terminal";
import { describeInput } from "../../steps/keys/key-names";
import { DEFAULT_EDITION } from "../features/editions";
import { accountOf } from "./account";

export interface DefaultKey {
  keymap: KeymapName;
  /** What the key sends. In vi one command may have several keys, as `w` and `W`, and this is the first. */
  sequence: string;
  /** As steps name it. */
  name: string;
}

const ASCII = Array.from({ length: 0x80 }, (_, code) => String.fromCharCode(code));
/** Where a command has several keys, the manual names one of these first. */
const BEST_KNOWN = [
  "u",
  "\r",
  "\x7f",
  "\x16",
  "\x1f",
  "\x1b\x7f",
  "\x1b.",
  "\x1b1",
  "\x1b?",
  "\x1b~",
  "1",
  "f",
  "/",
  "\\",
];
const SMALL_FIRST = [...ASCII.filter((key) => /[a-z]/.test(key)), ...ASCII.filter((key) => !/[a-z]/.test(key))];
const CONTROLS = ASCII.filter((key) => key < " ");
const PREFIXED = ["\x1b", "\x18"].flatMap((prefix) => SMALL_FIRST.map((key) => prefix + key));

const CANDIDATES: [KeymapName, string[]][] = [
  ["emacs", [...BEST_KNOWN, ...CONTROLS, ...PREFIXED]],
  ["vi-command", [...BEST_KNOWN.filter((keys) => keys.length === 1), ...SMALL_FIRST]],
  ["vi-insert", ["\x1b", ...CONTROLS]],
];

const commands = new Map<string, string | undefined>();

/** What the keys run when nothing has been bound. */
export function defaultCommandOf(keymap: KeymapName, sequence: string): string | undefined {
  const id = `${keymap} ${sequence}`;
  if (!commands.has(id)) commands.set(id, press(keymap, sequence));
  return commands.get(id);
}

function press(keymap: KeymapName, sequence: string): string | undefined {
  const setup = setupWith(keymap === "emacs" ? {} : VI_MODE);
  const input = {
    step: 0,
    action: { kind: "send", text: "" },
    bytes: Buffer.from(sequence),
    endsInPause: true,
  } as const;
  const start = { line: `oak ${CURSOR}elm`, isViCommand: keymap === "vi-command" };
  const [turn] = accountOf(setup, [input], DEFAULT_EDITION, start).turns;
  return turn?.commands[0];
}

function findKey(command: string): DefaultKey | undefined {
  // The manual gives delete-horizontal-space no key, nor menu-complete its key of insert mode.
  if (command === "self-insert" || command === "delete-horizontal-space") return undefined;
  for (const [keymap, sequences] of CANDIDATES) {
    if (keymap === "vi-insert" && !command.startsWith("vi-")) continue;
    const sequence = sequences.find((each) => defaultCommandOf(keymap, each) === command);
    if (sequence !== undefined) return { keymap, sequence, name: describeKey(sequence) };
  }
  return undefined;
}

const keysByCommand = new Map<string, DefaultKey | undefined>();

/** A key sequence as steps name it. */
export function describeKey(sequence: string): string {
  if (sequence === "\x1b\n") return "M-C-j";
  const keys = sequence.startsWith("\x18") ? [...sequence] : [sequence];
  return keys.map((key) => describeInput(Buffer.from(key))).join(" ");
}

/** Only keys that every terminal has count, so PageUp is no default key. */
export function defaultKeyOf(command: string): DefaultKey | undefined {
  if (!keysByCommand.has(command)) keysByCommand.set(command, findKey(command));
  return keysByCommand.get(command);
}

/** As in `C-y`, or `p in vi`. */
export function describeDefaultKey(command: string): string | undefined {
  const key = defaultKeyOf(command);
  return key && (key.keymap === "emacs" ? key.name : `${key.name} in vi`);
}
