import { EditorEnded } from "../process/ending";
import { drawScreen } from "../screen/screen";
import type { Terminal } from "./terminal";

/** An editor may draw the prompt in a way we do not know, so one that has written and then stays still is ready too. */
const STILL_MS = 400;

/** The last line of a prompt as it appears: without its invisible parts and escape sequences. */
export function visiblePrompt(prompt: string): string {
  return prompt.replace(/\x01[^\x02]*\x02|\x1b\[[\d;]*m/g, "").replace(/^[^]*\n/, "");
}

/** All that the screen has before the cursor, with nothing between its rows. */
export function textBeforeCursor({ emulator }: Terminal): string {
  const { cells, cursor } = emulator.screen();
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

/** Waits until the editor `isReady`, or `mayBeReady` and stays still, reading single keys. */
export async function awaitReady(terminal: Terminal, isReady: () => boolean, mayBeReady: () => boolean): Promise<void> {
  const { startMs } = terminal.timing;
  const deadline = performance.now() + startMs;
  await terminal.settle(startMs);
  while (!isReady()) {
    if (terminal.exit) throw new EditorEnded({ ...terminal.exit, before: "prompt" });
    if (performance.now() > deadline) throw new EditorEnded({ kind: "hang", symptom: "no-prompt", afterMs: startMs });
    if (await terminal.waitForChange(STILL_MS, startMs)) continue;
    if (mayBeReady() && terminal.settings().includes("-icanon")) return;
  }
}
