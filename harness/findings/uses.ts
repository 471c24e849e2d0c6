// What a turn makes use of: its commands, the way in which it uses them, and the circumstances.
import type { CommandEvent } from "../../reference/headless";
import { DEFAULT_PROMPT, startsInViMode } from "../../steps/data/setup";
import { widthOfText } from "../screen/widths";
import { argumentCommandOf, type Turn } from "./account";
import { AS_USUAL, facetOf, ON_ANOTHER_KEY, WITH_A_MINUS, WITH_PLAIN_DIGITS, type Feature } from "./capabilities";
import { defaultCommandOf, defaultKeyOf, describeKey } from "./default-keys";
import type { Study } from "./study";

/** Each has many keys, which are all alike. */
const ON_ANY_KEY = ["self-insert", "vi-overstrike", "bracketed-paste-begin", "do-lowercase-version"];
const SEARCH_KEYS = ["\x07", "\x12", "\x13"];
const COMPLETES = /complet|delete-char-or-list/;

/** A key that only stands for itself. */
export function isTyping({ event, commands }: Turn): boolean {
  return event?.command === "self-insert" && commands.length === 1;
}

export function isSearch({ event }: Pick<Turn, "event">): boolean {
  return event?.command?.endsWith("search-history") === true;
}

export function isBoundByStep({ script }: Study, name: string): boolean {
  return script.setup.bindings?.some(({ command }) => command === name) === true;
}

/** With no terminal, the reference does not know the keys that a scenario gives a meaning in the terminal's settings. */
export function pressesSpecialKey({ script, inputs }: Study, { first, last }: Turn): boolean {
  const special = Object.values(script.setup.specialKeys);
  return inputs.slice(first, last + 1).some(({ bytes }) => bytes?.length === 1 && special.includes(bytes.readUint8()));
}

export function recallsHistory({ script }: Study, { before, after }: Turn): boolean {
  const [earlier, later] = [before, after].map((line) => line.replace("‸", ""));
  return script.setup.history.some((entry) => later === entry && earlier !== entry && entry !== "");
}

export function wraps({ script: { setup } }: Study, line: string): boolean {
  return widthOfText((setup.prompt ?? DEFAULT_PROMPT) + line) > setup.size.columns;
}

/** One key's bytes reach the editor in several writes, as over a slow link. */
function comesInPieces({ inputs }: Study, { first, last }: Turn): boolean {
  return inputs.slice(first, last + 1).filter(({ action }) => action.kind === "send").length > 1;
}

/** The key that runs the turn's command, without its argument and whatever it reads next. */
export function commandKeyOf(study: Study, turn: Turn): string {
  const { first, last, event } = turn;
  const keys = event?.keys ?? "";
  if (comesInPieces(study, turn)) return keys;
  const writes = study.inputs.slice(first, last + 1).flatMap(({ bytes }) => bytes?.toString() ?? []);
  const [key = keys.slice(0, 1)] = writes.filter((write) => keys.startsWith(write));
  const isPrefix = event?.keymap === "emacs" && (key === "\x18" || key === "\x1b");
  const [prefixed = key] = isPrefix ? writes.map((write) => key + write).filter((each) => keys.startsWith(each)) : [];
  return prefixed;
}

/** How the turn's command was run: `AS_USUAL`, or as in "on Home" and "on $ in vi". */
export function wayOf(study: Study, turn: Turn): string {
  const { command = "", keymap = "emacs", isFromMacro }: Partial<CommandEvent> = turn.event ?? {};
  if (isFromMacro) return "in a macro";
  if (ON_ANY_KEY.includes(command) && isBoundByStep(study, command)) return "when bound to a key";
  if (ON_ANY_KEY.includes(command)) return keymap === "emacs" || command.startsWith("vi-") ? AS_USUAL : "in vi";
  const usual = defaultKeyOf(command);
  if (!usual) return AS_USUAL;
  const key = commandKeyOf(study, turn);
  if (defaultCommandOf(keymap, key) !== command) return ON_ANOTHER_KEY;
  const isOwnKey = usual.keymap === "emacs" ? keymap === "emacs" && key === usual.sequence : keymap !== "emacs";
  if (isOwnKey) return AS_USUAL;
  return `on ${describeKey(key)}${keymap === "emacs" ? "" : " in vi"}`;
}

/** The commands of the turn, and the ways in which it uses its own and its argument. */
export function commandsOf(study: Study, turn: Turn): string[] {
  const { event, commands } = turn;
  const own = event?.command === undefined ? [] : [facetOf(event.command, wayOf(study, turn))];
  return [...commands, ...keysOfSearch(study, turn), ...own, ...motionFacets(turn), ...argumentFacets(turn)];
}

/** `d$` needs end-of-line on `$`, and it is no help that C-e works. */
function motionFacets({ event }: Turn): string[] {
  const { command, keys = "" } = event?.motion ?? {};
  const key = keys.replace(/^[1-9]\d*/, "").charAt(0);
  const isOfEmacs = command !== undefined && defaultKeyOf(command)?.keymap === "emacs";
  return isOfEmacs && key !== "" ? [facetOf(command, `on ${describeKey(key)} in vi`)] : [];
}

/** A search takes some keys for itself by what they are bound to. */
function keysOfSearch(study: Study, { first, last, event }: Turn): string[] {
  if (!isSearch({ event })) return [];
  const keys = study.inputs.slice(first + 1, last + 1).flatMap(({ bytes }) => bytes?.toString() ?? []);
  const commands = keys
    .filter((key) => SEARCH_KEYS.includes(key))
    .flatMap((key) => defaultCommandOf("emacs", key) ?? []);
  return commands.flatMap((name) => (name === "abort" ? [name, facetOf(name, AS_USUAL)] : name));
}

/** Those that the reference does not report: of a capital after a prefix, and of keys such as DEL within a search. */
export function unreportedCommandsOf({ inputs }: Study, { first, last }: Turn): string[] {
  const keys = inputs.slice(first, last + 1).flatMap(({ bytes }) => bytes?.toString() ?? []);
  const controls = keys.slice(1).filter((key) => /^\p{Cc}$/u.test(key));
  const ofCapital = /^[\x18\x1b][A-Z]$/.test(keys.join("")) ? ["do-lowercase-version"] : [];
  return [...ofCapital, ...controls.flatMap((key) => defaultCommandOf("emacs", key) ?? [])];
}

function argumentFacets({ event }: Turn): string[] {
  const command = event && argumentCommandOf(event);
  if (!event || !command) return [];
  const hasPlainDigits = command === "digit-argument" && /(?<!\x1b)\d/.test(event.argumentKeys);
  const ways = [event.argumentKeys.includes("-") && WITH_A_MINUS, hasPlainDigits && WITH_PLAIN_DIGITS];
  return ways.flatMap((way) => (way ? facetOf(command, way) : []));
}

/** The parts of an editor that the turn cannot do without. */
export function partsOf(study: Study, turn: Turn): Feature[] {
  const { setup } = study.script;
  const { event, commands } = turn;
  const used: Partial<Record<Feature, boolean>> = {
    "vi-mode": event ? event.keymap !== "emacs" : startsInViMode(setup),
    "init.binding": commands.some((name) => isBoundByStep(study, name)),
    "init.macro": event?.macro !== undefined,
    "starting-history": recallsHistory(study, turn),
    "file-completion": !setup.words && setup.files.length > 0 && commands.some((name) => COMPLETES.test(name)),
  };
  return truths(used);
}

/** What is out of the ordinary about the terminal, the prompt or the text, the most telling first. */
export function circumstancesOf(study: Study, turn: Turn | undefined): Feature[] {
  const { setup } = study.script;
  const { environment, prompt = "" } = setup;
  const lines = turn ? [turn.before, turn.after].map((line) => line.replace("‸", "")) : [];
  const soFar = study.inputs.slice(0, (turn?.last ?? -1) + 1);
  const signs = study.moments.slice(0, soFar.length).flatMap(({ signs }) => signs);
  const used: Partial<Record<Feature, boolean>> = {
    "split-keys": turn !== undefined && comesInPieces(study, turn),
    "piped-input": setup.pipedInput !== undefined,
    "slow-terminals": setup.replyDelayMs !== undefined,
    "early-keys": setup.typedAhead !== undefined,
    "starting-text": setup.startingText !== undefined,
    "kitty-keys": setup.speaksKitty === true,
    "special-characters": Object.keys(setup.specialKeys).length > 0,
    "no-echo": setup.echo === false,
    signals: signs.some(({ kind }) => kind === "signal") || soFar.some(({ action }) => action.kind === "signal"),
    "c-locale": environment.LANG === "C",
    "other-terminals": "TERM" in environment,
    resizing: soFar.some(({ action }) => action.kind === "resize"),
    "prompt-escapes": /[\x01\x1b]/.test(prompt),
    "prompt-lines": prompt.includes("\n"),
    "control-characters": study.turns.some(({ first, after }) => first <= (turn?.first ?? -1) && /\p{Cc}/u.test(after)),
    "non-ascii-text": lines.some((line) => /[^\0-\x7f]/.test(line)),
    wrapping: turn !== undefined && [turn.before, turn.after].some((line) => wraps(study, line)),
    "unbound-keys": turn?.event !== undefined && !turn.event.command && turn.event.macro === undefined,
  };
  return truths(used);
}

function truths(used: Partial<Record<Feature, boolean>>): Feature[] {
  return (Object.keys(used) as Feature[]).filter((feature) => used[feature]);
}

/** The turns before this one that deleted the text which it brings back. */
export function killsFor(study: Study, turn: Turn): Turn[] {
  if (!["yank", "yank-pop", "vi-put"].includes(turn.event?.command ?? "")) return [];
  const textOf = (line: string): string => line.replace("‸", "");
  return study.turns.filter(({ last, before, after, event }) => {
    const [whole, rest] = [textOf(before), textOf(after)];
    const start = [...rest].findIndex((_, index) => whole[index] !== rest[index]);
    const deleted = whole.slice(start < 0 ? rest.length : start).slice(0, Math.max(0, whole.length - rest.length));
    const isKill = /kill|rubout|discard|vi-(delete|change|subst)/.test(event?.command ?? "") || event?.argument;
    return last < turn.first && isKill && deleted !== "" && textOf(turn.after).includes(deleted);
  });
}
