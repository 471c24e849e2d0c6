import { parsePress } from "../../steps/keys/keystrokes";
import { EditorEnded } from "../process/ending";
import { paintsCursor } from "../screen/field/field";
import { drawScreen } from "../screen/screen";
import type { Terminal } from "./terminal";

/** An editor may draw the prompt in a way we do not know, so one that has written and then stays still is ready too. */
const STILL_MS = 400;

/** One with a spinner never stays still. */
const RESTLESS_MS = 1500;

/** On another kind of terminal it may never ask. */
const KEY_PROTOCOL_MS = 1000;

/** The last line of a prompt as it appears: without its invisible parts and escape sequences. */
export function visiblePrompt(prompt: string): string {
  return prompt.replace(/\x01[^\x02]*\x02|\x1b\[[\d;]*m/g, "").replace(/^[^]*\n/, "");
}

/** All that the screen has before the cursor, with nothing between its rows. */
export function textBeforeCursor(terminal: Terminal): string {
  const { cells, cursor } = terminal.screen();
  return [...cells.slice(0, cursor.row), cells[cursor.row]?.slice(0, cursor.column) ?? []]
    .map((row) => row.join(""))
    .join("");
}

/** Whether the text just before the cursor, wrapped or not, is the prompt. */
function isAtPrompt(terminal: Terminal, prompt: string): boolean {
  const tail = prompt.trimEnd().slice(-2);
  return tail !== "" && textBeforeCursor(terminal).trimEnd().endsWith(tail);
}

/** Waits until a newly started editor is ready for keys. */
export function awaitPrompt(terminal: Terminal, ...prompts: string[]): Promise<void> {
  const isBlank = prompts.some((prompt) => prompt.trim() === "");
  const hasDrawn = (): boolean => isBlank || drawScreen(terminal.emulator.screen(), false).length > 0;
  return awaitReady(terminal, () => prompts.some((prompt) => isAtPrompt(terminal, prompt)), hasDrawn);
}

/** Waits until a field has been drawn and reads keys. */
export async function awaitField(terminal: Terminal, prompts: readonly string[]): Promise<void> {
  const showsPrompt = (): boolean => prompts.some((prompt) => prompt.trim() === "" || isAtPrompt(terminal, prompt));
  const isDrawn = (): boolean => terminal.readField()?.hasCursor === true && hasInk(terminal);
  const mayBeBlank = prompts.includes("") && !paintsCursor(terminal.field?.reader.field ?? {});
  await awaitAnyLayout(terminal, () => isDrawn() && showsPrompt() && readsKeys(terminal), mayBeBlank);
}

/** Waits for an editor of which nothing is known yet. Without `prompts`, whatever is before the cursor may be one. */
export function awaitUnknown(terminal: Terminal, prompts: readonly string[] | undefined): Promise<void> {
  const { emulator } = terminal;
  const isAtAnyPrompt = (): boolean => emulator.screen().cursor.column > 0 && readsKeys(terminal);
  // A field that paints its own cursor reads single keys.
  const isReady = (): boolean =>
    (emulator.isCursorVisible || !readsKeys(terminal)) &&
    !emulator.isOnAlternateScreen &&
    (prompts ? prompts.some((prompt) => isAtPrompt(terminal, prompt)) : isAtAnyPrompt());
  return awaitAnyLayout(terminal, isReady, !prompts || prompts.some((prompt) => prompt.trim() === ""));
}

/** An editor may ask for it on a timer, and until then keys would be sent in another form. */
export async function awaitKeyProtocol(terminal: Terminal): Promise<void> {
  await terminal.waitUntil(() => terminal.emulator.isOn("key protocol"), KEY_PROTOCOL_MS);
}

/** Presses the keys that lead to a program's field. Each waits for the screen that the one before it brings. */
export async function giveFocus(terminal: Terminal, names: readonly string[] = []): Promise<void> {
  for (const name of names) {
    await awaitUnknown(terminal, [""]);
    await terminal.press([parsePress(name)]);
  }
  if (names.length > 0) await awaitUnknown(terminal, [""]);
}

const readsKeys = (terminal: Terminal): boolean => terminal.settings().includes("-icanon");

/** A painted cursor may be all that there is, and it is a blank. */
function hasInk({ emulator }: Terminal): boolean {
  const isPainted = (row: number, column: number): boolean =>
    emulator.hasStyles && emulator.styleAt({ row, column }).join() !== "plain";
  const { cells } = emulator.screen();
  return cells.some((texts, row) => texts.some((text, column) => text !== " " || isPainted(row, column)));
}

function awaitAnyLayout(terminal: Terminal, isReady: () => boolean, mayBeBlank: boolean): Promise<void> {
  let drawnAt: number | undefined;
  const hasBeenDrawnLong = (): boolean => {
    drawnAt ??= hasInk(terminal) ? performance.now() : undefined;
    return performance.now() - (drawnAt ?? Infinity) > RESTLESS_MS && readsKeys(terminal);
  };
  return awaitReady(
    terminal,
    () => isReady() || hasBeenDrawnLong(),
    () => mayBeBlank || hasInk(terminal),
  );
}

/** Waits until the editor `isReady`, or `mayBeReady` and stays still, reading single keys. */
export async function awaitReady(terminal: Terminal, isReady: () => boolean, mayBeReady: () => boolean): Promise<void> {
  const { startMs } = terminal.timing;
  const deadline = performance.now() + startMs;
  await terminal.settle(startMs);
  while (!isReady()) {
    if (terminal.exit) throw new EditorEnded({ ...terminal.exit, before: "prompt" });
    if (performance.now() > deadline) throw new EditorEnded({ kind: "hang", symptom: "no-prompt", afterMs: startMs });
    if (await terminal.waitForChange(STILL_MS, startMs)) continue;
    if (mayBeReady() && readsKeys(terminal)) return;
  }
}
