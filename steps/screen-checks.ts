import { Mismatch } from "../harness/session/mismatch";
import type { Session } from "../harness/session/session";
import { widthOfText } from "../harness/terminal/emulator";
import { findText, highlightedText } from "../harness/terminal/finding";
import { readLine, showsLine } from "../harness/terminal/line";
import { toBytes } from "../harness/terminal/notation";
import { CURSOR, drawScreen, trimBlanks, withoutBlankTail } from "../harness/terminal/screen";
import type { Terminal } from "../harness/terminal/terminal";
import type { Gift, StepDefinition } from "./definition";

function textOf(session: Session, written: string): string {
  return toBytes(session.sandbox.expand(written)).toString();
}

function rowsOf(session: Session, docString: string): string[] {
  return withoutBlankTail(session.sandbox.expand(docString).split("\n").map(trimBlanks));
}

function widestRowOf(docString: string): Gift {
  return { widestRow: Math.max(...docString.split("\n").map(widthOfText)) };
}

/** The screen, below all that has scrolled off it. */
function everythingShown(session: Session, { emulator }: Terminal, withCursor: boolean): string[] {
  return session.asWritten([...emulator.scrollback(), ...drawScreen(emulator.screen(), withCursor)]);
}

function checkShown(session: Session, fragment: string, wanted: boolean): Promise<void> {
  return session.check((terminal) => {
    const rows = everythingShown(session, terminal, fragment.includes(CURSOR));
    const padded = rows.map((row) => `${row} `).join("\n");
    const text = textOf(session, fragment);
    if ((padded.includes(text) || rows.join("\n").includes(text)) === wanted) return undefined;
    return new Mismatch(`the terminal ${wanted ? "does not show" : "shows"} "${fragment}"`);
  });
}

function checkHighlight(session: Session, expected: string): Promise<void> {
  return session.check(({ emulator }) => {
    const actual = highlightedText(emulator);
    return actual === expected ? undefined : new Mismatch("the highlighted text differs", expected, actual);
  });
}

/** Steps that judge what the terminal shows. */
export const screenChecks: StepDefinition[] = [
  {
    phrase: "the line is {line}",
    kind: "check",
    run: (session, line: string) =>
      session.check(({ emulator }) => {
        const screen = emulator.screen();
        if (showsLine(screen, session.prompt, textOf(session, line))) return undefined;
        const actual = readLine(screen, session.prompt);
        return new Mismatch(
          actual === undefined ? "the prompt is not on the screen" : "the line differs",
          line,
          actual,
        );
      }),
  },
  {
    phrase: "the screen is:",
    kind: "check",
    hasDocString: true,
    readsRows: true,
    gives: widestRowOf,
    run: (session, text: string) =>
      session.check(({ emulator }) => {
        const screen = emulator.screen();
        const expected = rowsOf(session, text).join("\n");
        const draw = (withCursor: boolean): string => session.asWritten(drawScreen(screen, withCursor)).join("\n");
        return draw(text.includes(CURSOR)) === expected
          ? undefined
          : new Mismatch("the screen differs", expected, draw(true));
      }),
  },
  {
    phrase: "the terminal shows {fragment}",
    kind: "check",
    run: (session, text: string) => checkShown(session, text, true),
  },
  {
    phrase: "the terminal does not show {fragment}",
    kind: "check",
    readsRows: true,
    run: (session, text: string) => checkShown(session, text, false),
  },
  {
    phrase: "the terminal shows these rows:",
    kind: "check",
    hasDocString: true,
    readsRows: true,
    gives: widestRowOf,
    run: (session, text: string) =>
      session.check((terminal) => {
        const expected = rowsOf(session, text).join("\n");
        const shown = everythingShown(session, terminal, text.includes(CURSOR)).join("\n");
        if (`\n${shown}\n`.includes(`\n${expected}\n`)) return undefined;
        return new Mismatch("the terminal does not show these rows", expected);
      }),
  },
  {
    phrase: "the scrollback is empty",
    kind: "check",
    readsRows: true,
    run: (session) =>
      session.check(({ emulator }) => {
        const rows = emulator.scrollback();
        return rows.length === 0
          ? undefined
          : new Mismatch("the scrollback is not empty", "", rows.slice(-10).join("\n"));
      }),
  },
  { phrase: "the highlighted text is {string}", kind: "check", run: checkHighlight },
  { phrase: "nothing is highlighted", kind: "check", run: (session) => checkHighlight(session, "") },
  {
    phrase: "the text {fragment} is {style}",
    kind: "check",
    run: (session, text: string, style: string[]) =>
      session.check(({ emulator }) => {
        const expected = style.toSorted().join(" ");
        const styles = findText(emulator.screen(), text).map((cells) => [
          ...new Set(cells.map((cell) => emulator.styleAt(cell).sort().join(" "))),
        ]);
        if (styles.some((found) => found.length === 1 && found[0] === expected)) return undefined;
        if (styles.length === 0) return new Mismatch(`the screen does not show "${text}"`);
        return new Mismatch(
          `"${text}" is drawn in another style`,
          expected,
          styles.map((found) => found.join(", then ")).join("; "),
        );
      }),
  },
];
