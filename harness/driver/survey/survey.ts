// Types a little into an editor before a run, and watches where and when it appears.
import { DEFAULT_PROMPT } from "../../../steps/data/setup";
import { isEndOfInput } from "../../process/ending";
import { textOf } from "../../screen/field/cells";
import { paintsCursor, type Field } from "../../screen/field/field";
import { rowOf } from "../../screen/field/rows";
import { isFaint } from "../../screen/styles";
import { widthOfText } from "../../screen/widths";
import type { Target } from "../../targets/target";
import type { Terminal } from "../../terminal/terminal";
import { assumedLagOfField, lagOfTyping, timeKeys, type Showing } from "./lag";
import { crossingWords, LONG_WORD, overflowOf } from "./overflow";
import { placesOf, snapshotOf, type Snapshot } from "./snapshot";
import { cursorOf, frameOf, isFramed, isWorthWatching, marginsOf, placeholderOf, type Sight } from "./surroundings";

/** Enough keys for some to fall between two frames, even on a busy machine. */
const WORD = LONG_WORD.slice(0, 16);
/** Longer than a cursor stays off as it blinks. */
const WATCH_MS = 800;
/** A field that restores the terminal may be a while in exiting. */
const EXIT_MS = 325;

/** What a survey adds to a target. */
type Learnt = Partial<
  Pick<Target, "field" | "onAccept" | "ownPrompt" | "lacks" | "timing" | "promptGap" | "asksForKeyProtocol">
>;

/** Gives nothing for an editor that does not show what is typed. */
async function typeWord(terminal: Terminal): Promise<Showing[] | undefined> {
  const countOf = (text: string): number => terminal.emulator.screen().cells.flat().join("").split(text).length;
  const showings: Showing[] = [];
  for (const [index, letter] of [...WORD].entries()) {
    const typed = WORD.slice(0, index + 1);
    const before = countOf(typed);
    const showing = await timeKeys(terminal, letter, () => countOf(typed) > before);
    // The first letter may take the place of a placeholder that has it too.
    if (!showing && (index > 0 || terminal.exit)) return undefined;
    if (showing) showings.push(showing);
  }
  return showings;
}

async function afterSending(terminal: Terminal, text: string): Promise<Snapshot> {
  // An editor may take many letters at once for a paste, and show them only after a pause.
  const end = text.slice(-2);
  const countOf = (): number => placesOf(snapshotOf(terminal), end).length;
  const before = countOf();
  await timeKeys(terminal, text, () => countOf() !== before);
  await terminal.catchUp();
  return snapshotOf(terminal);
}

async function tryLongLine(terminal: Terminal, field: Field, prompt: string): Promise<Field> {
  const long = await afterSending(terminal, LONG_WORD.slice(WORD.length));
  const overflow = overflowOf(long, field, widthOfText(prompt));
  const crossing = overflow.overflow === "wraps" && crossingWords(long, overflow);
  if (!crossing) return overflow;
  await terminal.send(Buffer.from(crossing.text));
  await terminal.catchUp();
  const isWhole = placesOf(snapshotOf(terminal), crossing.word).length > 0;
  return isWhole ? { ...overflow, overflow: "wraps-at-words" } : overflow;
}

/** Whether the line cannot be read as Readline's is, through its decoration. */
function hasOwnLayout(field: Field, sight: Sight): boolean {
  const { overflow = "wraps", placeholder, placeholderStyle = "" } = field;
  const wrapsOddly = overflow !== "wraps" || Boolean(field.indent ?? field.hangs ?? field.marker ?? field.width);
  const hasPlaceholder = placeholder !== undefined && !isFaint(placeholderStyle);
  const isApart = Boolean(field.alternateScreen ?? field.animated);
  return paintsCursor(field) || isFramed(sight) || wrapsOddly || hasPlaceholder || isApart;
}

function promptIn({ typed, start }: Sight, field: Field): string {
  const cells = typed[0].grid[start.row] ?? [];
  return textOf(cells.slice(rowOf(cells, undefined, { left: field.left }, "").start, start.column));
}

/** A form puts a sign of its own, such as "? ", before the prompt that it is given. */
const isMarked = (prompt: string): boolean =>
  prompt.replace(/^[^\p{L}\p{N}\s] /u, "?").trimEnd() === `?${DEFAULT_PROMPT.trim()}`;

async function findField(terminal: Terminal, sight: Sight, { field: declared, plain, lacks }: Target): Promise<Learnt> {
  if (isWorthWatching(sight)) await terminal.watch(WATCH_MS, () => sight.typed.push(snapshotOf(terminal)));
  const edges = { ...cursorOf(sight), ...marginsOf(sight), ...declared };
  const prompt = promptIn(sight, edges);
  const found = frameOf(sight, edges);
  const field = {
    ...placeholderOf(sight, edges),
    ...found,
    alternateScreen: terminal.emulator.isOnAlternateScreen || undefined,
    ...(await tryLongLine(terminal, { left: edges.left, right: edges.right }, prompt)),
    ...edges,
    frame: [...(found.frame ?? []), ...(declared?.frame ?? [])],
  };
  const isInForm = !plain && isMarked(prompt);
  if (!declared && !isInForm && !hasOwnLayout(field, sight)) return {};
  // Many fields have no prompt, or show it as a label on another row.
  const hasOwnPrompt = isInForm || (!plain && !prompt.includes(DEFAULT_PROMPT.trim()));
  return { field, ...(hasOwnPrompt && { ownPrompt: prompt, lacks: [...lacks, "prompt"] }) };
}

/** Some editors put a blank between the prompt and the text only when there is some. */
function findGap({ empty, typed, start }: Sight, field: Field = {}): Learnt {
  const gap = textOf(typed[0].grid[start.row]?.slice(empty.cursor.column, start.column) ?? []);
  if (paintsCursor(field) || empty.cursor.row !== start.row || !/^ +$/.test(gap)) return {};
  return { promptGap: gap };
}

/** A host runs nothing that it accepts. */
async function tryAccepting(terminal: Terminal, isField: boolean, hasAccepted: () => boolean): Promise<Learnt> {
  if (terminal.exit) return {};
  await terminal.send(Buffer.from("\r"));
  await terminal.catchUp();
  if (isField) await terminal.rest(EXIT_MS);
  if (!hasAccepted()) return {};
  if (isEndOfInput(terminal.exit)) return { onAccept: "exits" };
  const isKept = /[a-z]{12}/.test(snapshotOf(terminal).grid.map(textOf).join("\n"));
  return isField && !isKept ? { onAccept: "clears" } : {};
}

/** Learns what the target file has not said of an editor that has just started. `folder` is the scenario's. */
export async function survey(
  terminal: Terminal,
  target: Target,
  { folder, hasAccepted }: { folder: string; hasAccepted: () => boolean },
): Promise<Learnt> {
  const empty = snapshotOf(terminal);
  const showings = await typeWord(terminal);
  if (!showings) return {};
  const timing = { ...target.timing, lagMs: target.timing.lagMs ?? lagOfTyping(showings) };
  terminal.lagMs = timing.lagMs;
  await terminal.catchUp();
  const typed = snapshotOf(terminal);
  const start = placesOf(typed, WORD).at(-1);
  if (!start || !target.decoration.learn) return { timing };

  const sight: Sight = { empty, typed: [typed], word: WORD, start, folder };
  const learnt = target.isNeverField ? {} : await findField(terminal, sight, target);
  if (learnt.field && target.timing.lagMs === undefined) timing.lagMs ||= assumedLagOfField(showings);
  const isToTry = !target.plain && target.onAccept === undefined;
  return {
    timing,
    ...learnt,
    ...findGap(sight, learnt.field),
    ...(terminal.emulator.isOn("key protocol") && { asksForKeyProtocol: true }),
    ...(isToTry && (await tryAccepting(terminal, "field" in learnt, hasAccepted))),
  };
}
