import { DEFAULT_PROMPT } from "../../steps/data/setup";
import { Emulator } from "../screen/emulator";
import { visiblePrompt } from "../terminal/readiness";
import type { Trace, TraceEvent } from "./trace";

const ESCAPE_SEQUENCE = /\x1b(?:\[[\d;?>= ]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|[=>])/g;

/** The text with its colours marked as invisible, as a prompt has them, and without other escape sequences. */
function asPrompt(output: string): string {
  const colours = output.replace(ESCAPE_SEQUENCE, (sequence) =>
    /^.\[[\d;]*m$/.test(sequence) ? `\x01${sequence}\x02` : "",
  );
  return colours.replace(/^[^]*\r/, "");
}

/**
 * Another program's recording does not say what its prompt was, so that is read from the row that the first key was
 * typed on. What it printed above that row is left out.
 */
export function withPromptFromScreen(trace: Trace): Trace {
  const firstKey = trace.events.findIndex(({ kind }) => kind === "input");
  if (!trace.isForeign || firstKey < 0) return trace;
  const opening = trace.events.slice(0, firstKey);
  const output = Buffer.concat(opening.flatMap((event) => (event.kind === "output" ? event.bytes : []))).toString();
  const bannerEnd = output.lastIndexOf("\n") + 1;
  const modes = output.slice(0, bannerEnd).match(/\x1b\[\?[\d;]+[hl]/g) ?? [];
  const lastRow = output.slice(bannerEnd);
  const bytes = Buffer.from(modes.join("") + lastRow);

  const emulator = new Emulator(trace.setup.size, () => undefined);
  emulator.write(bytes);
  const { cells, cursor } = emulator.screen();
  emulator.dispose();
  const shown = (cells[cursor.row] ?? []).slice(0, cursor.column).join("");
  const prompt = visiblePrompt(asPrompt(lastRow)) === shown ? asPrompt(lastRow) : shown;

  const start: TraceEvent = { kind: "output", bytes, time: 0 };
  const events = [...opening.filter(({ kind }) => kind === "resize"), start, ...trace.events.slice(firstKey)];
  return { ...trace, setup: { ...trace.setup, prompt: prompt === DEFAULT_PROMPT ? undefined : prompt }, events };
}
