import type { IParser } from "@xterm/headless";

const STRING_TERMINATOR = "\x1b\\";
const NAME_AND_VERSION = "XTerm(390)";
const WHITE = [0xff, 0xff, 0xff];
const BLACK = [0, 0, 0];
/** The colours of the text, the background and the cursor, by the number of the command that asks for each. */
const DYNAMIC_COLOURS = { 10: WHITE, 11: BLACK, 12: WHITE };
const PALETTE_COMMAND = 4;
const CUBE = { first: 16, levels: [0, 0x5f, 0x87, 0xaf, 0xd7, 0xff] };
const RAMP = { first: 232, darkest: 8, step: 10 };

function paletteColour(index: number): number[] {
  if (index >= RAMP.first) return WHITE.map(() => RAMP.darkest + RAMP.step * (index - RAMP.first));
  const side = CUBE.levels.length;
  const levelAt = (stride: number): number => CUBE.levels[Math.floor((index - CUBE.first) / stride) % side] ?? 0;
  if (index >= CUBE.first) return [side * side, side, 1].map(levelAt);
  const [off, on] = index < 8 ? [0, 0xcd] : [0x55, 0xff];
  return [1, 2, 4].map((bit) => (index & bit ? on : off));
}

const spelt = (colour: number[]): string =>
  `rgb:${colour.map((level) => level.toString(16).padStart(2, "0").repeat(2)).join("/")}`;

/** Answers, as an xterm with white on black does, the queries that the headless one leaves to its window. */
export function answerQueries(parser: IParser, reply: (text: string) => void): void {
  for (const [command, colour] of Object.entries(DYNAMIC_COLOURS)) {
    parser.registerOscHandler(Number(command), (request) => {
      if (request === "?") reply(`\x1b]${command};${spelt(colour)}${STRING_TERMINATOR}`);
      return true;
    });
  }
  parser.registerOscHandler(PALETTE_COMMAND, (request) => {
    for (const [, index = ""] of request.matchAll(/(\d+);\?/g)) {
      reply(`\x1b]${PALETTE_COMMAND};${index};${spelt(paletteColour(Number(index)))}${STRING_TERMINATOR}`);
    }
    return true;
  });
  parser.registerCsiHandler({ prefix: ">", final: "q" }, () => {
    reply(`\x1bP>|${NAME_AND_VERSION}${STRING_TERMINATOR}`);
    return true;
  });
  // Asked for a terminfo capability, it says that it has none to tell of.
  parser.registerDcsHandler({ intermediates: "+", final: "q" }, (names) => {
    reply(`\x1bP0+r${names}${STRING_TERMINATOR}`);
    return true;
  });
}
