// Short trials that show how an editor behaves where scenarios leave it free. None accepts a line.
import { press } from "../../steps/data/action";
import { DEFAULT_PROMPT, VI_MODE, type Setup } from "../../steps/data/setup";
import type { Decoration } from "../model/decoration";
import { styleAt, type View } from "../model/observation";
import { changeBetween, shapeOf } from "../model/prompts";
import { drawRow, drawScreen } from "../screen/screen";
import type { Subject } from "../targets/subject";
import type { Driver } from "./driver";
import { lagFrom, timeKeys } from "./survey/lag";
import { literally } from "./survey/patterns";
import { inTrial } from "./trial";

export interface Findings extends Partial<Decoration> {
  escapeMs?: number;
  lagMs?: number;
  splitsHistoryEntries?: boolean;
  hasNotStarted?: boolean;
}

export type Probe = (subject: Subject) => Promise<Findings>;

const REMEMBERED = "album of walnuts";
/** Words of the kinds that a highlighter tells apart. */
const SAMPLE_WORDS = [" -b", " 12", " 'c'", " + $d", " = e.f/g,"];
const CANDIDATES = ["elder", "elm"];
const SOLE_CANDIDATE = "juneberry";
const WORD = "oak";
const UNUSED_META_KEY = "\x1bj";
/** An editor that has not answered a lone ESC by now is taken to have no timer. */
const LONGEST_ESCAPE_MS = 2000;
const ESCAPE_SPARE_MS = 15;

async function trying(
  subject: Subject,
  setup: Partial<Setup>,
  trial: (driver: Driver) => Promise<Findings>,
): Promise<Findings> {
  return (await inTrial(subject, setup, ({ driver }) => trial(driver))) ?? { hasNotStarted: true };
}

const type = (driver: Driver, text: string): Promise<void> => driver.perform({ kind: "type", text });
const beforeCursor = ({ screen: { cells, cursor } }: View): string =>
  cells[cursor.row]?.slice(0, cursor.column).join("") ?? "";
const belowCursor = ({ screen }: View): string[] =>
  drawScreen(screen, false)
    .slice(screen.cursor.row + 1)
    .filter(Boolean);

/** A regular expression for the text at any time, in any scenario's folder. */
function patternOf(text: string, driver: Driver): string {
  return text
    .split(driver.sandbox.path)
    .map((part) => literally(shapeOf(part)))
    .join("\\S+?")
    .replace(/0+/g, "\\d+")
    .replace(/\bAM\b/g, "[AP]M")
    .replace(/ +/g, " +");
}

/** What stands to the right of the cursor and below it, on a line that is empty or ends at the cursor. */
function furnitureOf(driver: Driver): Pick<Decoration, "rightPrompts" | "toolbars"> {
  const view = driver.observe();
  const { cells, cursor } = view.screen;
  const beside = drawRow(cells[cursor.row]?.slice(cursor.column + 1) ?? []);
  const below = belowCursor(view);
  // Some editors put their right prompt on the last row.
  const isRightAligned = (row: string): boolean => row.startsWith(" ".repeat(view.screen.size.columns / 2));
  const rightPrompts = [...(beside.startsWith("  ") ? [beside] : []), ...below.filter(isRightAligned)];
  return {
    rightPrompts: rightPrompts.map((text) => patternOf(text.trim(), driver)),
    toolbars: below.filter((row) => !isRightAligned(row)).map((row) => `^${patternOf(row, driver)}$`),
  };
}

function stylesOf(view: View, from: number, to: number): string[] {
  const { cells, cursor } = view.screen;
  const columns = [...(cells[cursor.row] ?? []).keys()].slice(from, to);
  return columns
    .filter((column) => cells[cursor.row]?.[column]?.trim())
    .map((column) => styleAt(view, { ...cursor, column }));
}

function promptChanges(before: string, shown: string[]): Decoration["promptChanges"] {
  return shown.filter((prompt) => shapeOf(prompt) !== shapeOf(before)).map((prompt) => changeBetween(before, prompt));
}

/** Notes what is there before any key, and then in which styles typed text and a suggestion are drawn. */
export const probeDecoration: Probe = (subject) => {
  const { plain, lacks, promptGap = "" } = subject.target;
  return trying(subject, { history: plain || lacks.includes("history") ? [] : [REMEMBERED] }, async (driver) => {
    const prompt = beforeCursor(driver.observe());
    const start = driver.observe().screen.cursor.column;
    const furniture = furnitureOf(driver);
    const typed = new Set<string>();
    const ahead = new Set<string>();
    for (const text of [...REMEMBERED.slice(0, 2), ...SAMPLE_WORDS]) {
      await type(driver, text);
      const view = driver.observe();
      const { column } = view.screen.cursor;
      for (const style of stylesOf(view, start, column)) typed.add(style);
      for (const style of stylesOf(view, column, column + 1)) ahead.add(style);
    }
    return {
      ...furniture,
      lineStyles: [...typed],
      suggestionStyles: [...ahead].filter((style) => style !== "plain" && !typed.has(style)),
      promptChanges:
        !plain && (prompt + promptGap).includes(DEFAULT_PROMPT) ? promptChanges(DEFAULT_PROMPT, [prompt]) : [],
    };
  });
};

export const probeListing: Probe = (subject) =>
  trying(subject, { files: CANDIDATES }, async (driver) => {
    const isListed = (): boolean => CANDIDATES.every((name) => belowCursor(driver.observe()).join().includes(name));
    await type(driver, `${WORD} el\t`);
    if (!isListed()) await driver.perform(press("TAB"));
    return { listsBelow: isListed() };
  });

/** An editor may sleep while it waits for its completions, and look as if it had done. */
function timingCompletion(setup: Partial<Setup>): Probe {
  return (subject) =>
    trying(subject, setup, async (driver) => {
      const findings: Findings = {};
      await type(driver, `${WORD} ${SOLE_CANDIDATE.slice(0, 2)}`);
      const before = driver.observe().rows.join();
      await driver.withTerminal(async (terminal) => {
        const showing = await timeKeys(terminal, "\t", () => driver.observe().rows.join() !== before);
        const isCompleted = driver.observe().rows.join().includes(SOLE_CANDIDATE);
        if (showing && isCompleted) findings.lagMs = lagFrom([showing]);
      });
      return findings;
    });
}

export const probeWordsLag = timingCompletion({ words: [SOLE_CANDIDATE] });
export const probeFilesLag = timingCompletion({ files: [SOLE_CANDIDATE] });

/** A field may hold back a key that starts with ESC, and that it does not know, in case more of it comes. */
export const probeMetaLag: Probe = (subject) =>
  trying(subject, {}, async (driver) => {
    const findings: Findings = {};
    await type(driver, WORD);
    await driver.withTerminal(async (terminal) => {
      const showing = await timeKeys(terminal, UNUSED_META_KEY, () =>
        driver.observe().rows.join().includes(`${WORD}j`),
      );
      if (showing) findings.lagMs = lagFrom([{ ...showing, isLate: true }]);
    });
    return findings;
  });

/** Times a lone ESC in vi mode, which moves the cursor back, and notes the prompt of each mode. */
export const probeViMode: Probe = (subject) =>
  trying(subject, VI_MODE, async (driver) => {
    const inserting = beforeCursor(driver.observe());
    const furniture = furnitureOf(driver);
    const base = subject.target.plain ? inserting : DEFAULT_PROMPT;
    const hasMovedBack = (): boolean => beforeCursor(driver.observe()).endsWith(WORD.slice(0, -1));
    const prompt = (): string => beforeCursor(driver.observe()).slice(0, 1 - WORD.length);
    await type(driver, WORD);
    const sentAt = performance.now();
    await driver.perform({ kind: "send", text: "{ESC}" });
    const timeLeft = (): number => sentAt + LONGEST_ESCAPE_MS - performance.now();
    while (!hasMovedBack() && !driver.hasEnded && timeLeft() > 0) {
      await driver.withTerminal((terminal) => terminal.waitForChange(timeLeft()));
    }
    if (!hasMovedBack()) return { ...furniture, promptChanges: promptChanges(base, [inserting]) };

    // Timed from before the key, so a busy machine can only make this too long.
    const escapeMs = Math.ceil(performance.now() - sentAt) + ESCAPE_SPARE_MS;
    const commanding = prompt();
    const { rightPrompts, toolbars } = furnitureOf(driver);
    await type(driver, "R");
    return {
      escapeMs,
      rightPrompts: [...furniture.rightPrompts, ...rightPrompts],
      toolbars: [...furniture.toolbars, ...toolbars],
      promptChanges: promptChanges(base, [inserting, commanding, ...(hasMovedBack() ? [prompt()] : [])]),
    };
  });

/** A host that does not read `RLCONFORM_HISTORY_NUL` gets each line of an entry as an entry. */
export const probeHistory: Probe = (subject) =>
  trying(subject, { history: [CANDIDATES.join("\n")] }, async (driver) => {
    await driver.perform(press("Up"));
    const [hasFirst, hasLast] = CANDIDATES.map((line) => driver.observe().rows.join().includes(line));
    return { splitsHistoryEntries: hasLast && !hasFirst };
  });
