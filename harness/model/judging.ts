import { posix } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Check } from "../../steps/data/check";
import { CURSOR } from "../../steps/data/terminal";
import { spell, toBytes } from "../../steps/keys/notation";
import { describeEnding, END_OF_INPUT, type Ending, type Exit } from "../process/ending";
import { readLine, showsLine } from "../screen/line";
import { drawScreen, findText, trimBlanks, withoutBlankTail } from "../screen/screen";
import { plural } from "../support/words";
import { judgeOffers } from "./judging-offers";
import type { Mismatch } from "./mismatch";
import { highlightOf, styleAt, type Detail, type Observation } from "./observation";
import type { Offers } from "./offers";
import { judgeWriting } from "./written";

export function mismatchOf(ending: Ending): Mismatch {
  return { message: describeEnding(ending), ending };
}

/** How a scenario's text relates to one editor's screen. */
export interface Reading {
  /** The last line of the prompt as it appears. */
  prompt: string;
  /** A row as a scenario writes it. */
  asWritten(row: string): string;
  /** Puts the real paths in place of `{home}` and the like. */
  expand(text: string): string;
}

/** What a check must be shown besides the screen. */
export const DETAILS: Partial<Record<Check["kind"], Detail>> = {
  shows: "scrollback",
  rows: "scrollback",
  "empty-scrollback": "scrollback",
  mode: "modes",
  restored: "settings",
  accepted: "accepted",
  "accepted-repeats": "accepted",
  "cursor-shape": "cursor",
  "cursor-visible": "cursor",
  file: "files",
  wrote: "written",
  "wrote-only": "written",
};

const COOKED_SETTINGS = ["icanon", "echo", "isig", "icrnl", "opost"];
const SCROLLBACK_ROWS_SHOWN = 10;
const CHARACTERS_SHOWN = 400;

const unless = (holds: boolean, message: string): Mismatch | undefined => (holds ? undefined : { message });
const compare = (message: string, expected: string, actual: string): Mismatch | undefined =>
  actual === expected ? undefined : { message, expected, actual };

export function judge(check: Check, seen: Observation & { offers?: Offers }, reading: Reading): Mismatch | undefined {
  switch (check.kind) {
    case "line":
      return judgeLine(check.text, seen, reading);
    case "screen":
    case "rows":
      return judgeRows(check.kind, check.text, seen, reading);
    case "shows": {
      const rows = everythingShown(seen, check.text, reading);
      const text = toBytes(reading.expand(check.text)).toString();
      const isShown = [rows, rows.map((row) => `${row} `)].some((all) => all.join("\n").includes(text));
      return unless(isShown === check.wanted, `the terminal ${isShown ? "shows" : "does not show"} "${check.text}"`);
    }
    case "empty-scrollback": {
      const rows = seen.scrollback?.slice(-SCROLLBACK_ROWS_SHOWN) ?? [];
      return rows.length
        ? { message: "the scrollback is not empty", expected: "", actual: rows.join("\n") }
        : undefined;
    }
    case "highlight":
      return compare("the highlighted text differs", check.text, highlightOf(seen));
    case "style":
      return judgeStyle(check.text, check.style, seen);
    case "suggestion":
    case "menu":
    case "selected":
      return judgeOffers(check, seen.offers);
    case "wrote":
    case "wrote-only":
      return judgeWriting(check, seen.written);
    case "bell":
      return unless(seen.bell === check.wanted, seen.bell ? "the bell rang" : "the bell did not ring");
    case "flash":
      return unless(seen.flash === check.wanted, seen.flash ? "the screen flashed" : "the screen did not flash");
    case "bells":
      return compare("the bells differ", plural(check.count, "bell"), plural(seen.bellsSoFar, "bell"));
    case "mode":
      return unless(
        seen.modes?.includes(check.mode) === check.wanted,
        `${check.mode} mode is ${check.wanted ? "off" : "on"}`,
      );
    case "restored": {
      const actual = COOKED_SETTINGS.map((flag) => (seen.settings?.includes(flag) ? flag : `-${flag}`));
      return compare("the terminal settings differ", COOKED_SETTINGS.join(" "), actual.join(" "));
    }
    case "accepted":
      return judgeAccepted(check.lines, seen);
    case "accepted-repeats":
      return judgeAccepted([check.text.repeat(check.times)], seen);
    case "cursor-shape":
      return compare("the cursor has another shape", check.shape, seen.cursor?.shape ?? "");
    case "cursor-visible":
      return unless(seen.cursor?.isVisible === check.wanted, `the cursor is ${check.wanted ? "hidden" : "visible"}`);
    case "file": {
      const actual = seen.files?.[posix.normalize(check.file)]?.replace(/\n$/, "");
      if (actual === undefined) return { message: `there is no file "${check.file}"` };
      return compare(`the file "${check.file}" differs`, reading.expand(check.text), actual);
    }
    case "stopped":
      if (seen.isStopped) return undefined;
      return seen.end ? mismatchOf(seen.end) : { message: "the editor has not stopped" };
    case "end-of-input":
      return judgeEnd(END_OF_INPUT, seen);
    case "killed":
      return judgeEnd({ kind: "crash", signal: check.signal }, seen);
    case "running":
      return judgeEnd(undefined, seen);
  }
}

function judgeLine(expected: string, { screen, field }: Observation, reading: Reading): Mismatch | undefined {
  if (field?.hasCursor === false) return { message: "the field shows no cursor", expected };
  if (showsLine(screen, reading.prompt, toBytes(reading.expand(expected)).toString())) return undefined;
  const actual = readLine(screen, reading.prompt);
  return { message: actual === undefined ? "the prompt is not on the screen" : "the line differs", expected, actual };
}

/** The screen, below all that has scrolled off it, with the cursor only if the expected text has it. */
function everythingShown({ screen, scrollback = [] }: Observation, expected: string, reading: Reading): string[] {
  return [...scrollback, ...drawScreen(screen, expected.includes(CURSOR))].map(reading.asWritten);
}

function judgeRows(kind: "screen" | "rows", text: string, seen: Observation, reading: Reading): Mismatch | undefined {
  const expected = withoutBlankTail(reading.expand(text).split("\n").map(trimBlanks)).join("\n");
  const shown = everythingShown(seen, text, reading).join("\n");
  if (kind === "screen") {
    const actual = seen.rows.map(reading.asWritten).join("\n");
    return shown === expected ? undefined : { message: "the screen differs", expected, actual };
  }
  if (`\n${shown}\n`.includes(`\n${expected}\n`)) return undefined;
  return { message: "the terminal does not show these rows", expected };
}

function judgeStyle(text: string, style: string[], seen: Observation): Mismatch | undefined {
  const inOrder = (words: string[]): string => words.toSorted().join(" ");
  const expected = inOrder(style);
  const found = findText(seen.screen, text).map((cells) =>
    [...new Set(cells.map((cell) => inOrder(styleAt(seen, cell).split(" "))))].join(", then "),
  );
  if (found.includes(expected)) return undefined;
  if (found.length === 0) return { message: `the screen does not show "${text}"` };
  return { message: `"${text}" is drawn in another style`, expected, actual: found.join("; ") };
}

function judgeAccepted(lines: string[], { accepted = [] }: Observation): Mismatch | undefined {
  const quote = (line: string): string =>
    line.length > CHARACTERS_SHOWN ? `"${line.slice(0, CHARACTERS_SHOWN)}…" (${line.length} characters)` : `"${line}"`;
  const draw = (all: string[]): string => all.map(quote).join(", ") || "none";
  const expected = lines.map((line) => spell(toBytes(line)));
  if (JSON.stringify(expected) === JSON.stringify(accepted)) return undefined;
  return { message: "the accepted lines differ", expected: draw(expected), actual: draw(accepted) };
}

/** With no exit `wanted`, the editor is to be running. */
function judgeEnd(wanted: Exit | undefined, { end, isStopped }: Observation): Mismatch | undefined {
  if (isDeepStrictEqual(end, wanted) && (end || !isStopped)) return undefined;
  const expected = wanted ? describeEnding(wanted, "it") : "it is still running";
  if (end) return { ...mismatchOf(end), expected };
  return { message: isStopped ? "the editor is stopped" : "the editor is still running", expected };
}
