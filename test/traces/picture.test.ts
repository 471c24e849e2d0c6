import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { depicts } from "../../harness/compare/picture";
import { viewOf } from "../../harness/model/observation";
import { Emulator } from "../../harness/screen/emulator";

const lit = (text: string) => `\x1b[7m${text}\x1b[m`;

/** What a terminal shows of this output, with the cursor back at `‸`. */
async function draw(output: string, columns: number, rows: number) {
  const emulator = new Emulator({ columns, rows }, () => {});
  emulator.write(output.replaceAll("\n", "\r\n").replace("‸", "\x1b7") + "\x1b8");
  return { ...viewOf(emulator), bell: false, flash: false, bellsSoFar: 0 };
}

/** The line, and what a screen of ten columns by three rows shows. */
type Case = [name: string, line: string, screen: string, hasScrolled?: boolean];

const TRUE_PICTURES: Case[] = [
  ["a line that fits", "> oak‸", "> oak‸"],
  ["other rows above it", "> oak‸", "> elm\n> oak‸"],
  ["a wrapped line", "> oak and ‸elm tree", "> oak and \n‸elm tree"],
  ["a wide character that moves to the next row", "> oak and木‸", "> oak and\n木‸"],
  ["the cursor before that character", "> oak and‸木", "> oak and\n‸木"],
  ["a tab whose stop depends on the row", "> mulberry a\tb‸", "> mulberry\n a\tb‸"],
  ["a newline", "> oak\nelm‸", "> oak\nelm‸"],
  ["a highlight across rows", `> ${lit("mulberry tree")}‸`, `> ${lit("mulberry\n tree")}‸`],
  ["the end of a tall line", "> mulberry and hawthorn and cedars‸", " and hawth\norn and ce\ndars‸", true],
  ["the start of a tall line", "> ‸mulberry and hawthorn and cedars", "> ‸mulberry\n and hawth\norn and ce"],
  ["a row scrolled sideways", "> mulberry ‸and hawthorn", "<ry ‸and h>"],
  ["a row cut on the right", "> ‸mulberry and hawthorn", "> ‸mulberr>"],
];

const FALSE_PICTURES: Case[] = [
  ["a wrong character", "> oak‸", "> oat‸"],
  ["a cursor one column off", "> oak‸", "> oa‸k"],
  ["a cursor beyond the end", "> oak‸", "> oak ‸"],
  ["a cursor off the tab stop", "> a\t‸", "> a    ‸"],
  ["old text after the line", "> oak‸", "> oak‸  s"],
  ["old text below the line", "> oak‸", "> oak‸\ns"],
  ["text before the prompt", "> oak‸", "s> oak‸"],
  ["a missing end", "> ‸oak elm", "> ‸oak"],
  ["a missing start, though nothing has scrolled", "> mulberry tree‸", " tree‸"],
  ["a row that ends early", "> oak elm‸", "> oak\nelm‸"],
  ["a lost combining mark", "> cafe\u0301‸", "> cafe‸"],
  ["a highlight that was left behind", "> oak‸", `> oa${lit("k")}‸`],
  ["a highlighted blank beyond the end", `> ${lit("oak")}‸`, `> ${lit("oak‸ ")}`],
  ["a newline that starts no row", "> a\nb‸", "> a b‸"],
  ["wrong text between the marks", "> mulberry ‸and hawthorn", "<rx ‸and h>"],
  ["a right mark that hides nothing", "> ‸oak", "> ‸oak>"],
  ["a cut without a mark", "> mulberry ‸and hawthorn", "<ry ‸and h"],
];

for (const [verdict, cases] of [
  [true, TRUE_PICTURES],
  [false, FALSE_PICTURES],
] as const) {
  describe(`a ${verdict} picture of a line`, () => {
    for (const [name, line, screen, hasScrolled = false] of cases) {
      test(name, async () => {
        assert.equal(depicts(await draw(screen, 10, 3), await draw(line, 200, 5), hasScrolled), verdict);
      });
    }
  });
}
