import type { Terminal as Xterm } from "@xterm/headless";

const STRING_TERMINATOR = "\x1b\\";
const NAME_AND_VERSION = "XTerm(379)";
/** The primary, secondary and tertiary device attributes, by the character that begins the query. */
const ATTRIBUTES = {
  "": "\x1b[?64;1;2;6;9;15;16;17;18;21;22;28c",
  ">": "\x1b[>41;379;0c",
  "=": `\x1bP!|00000000${STRING_TERMINATOR}`,
};
const CURSOR_POSITION = 6;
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

type Reply = (text: string) => void;

/**
 * Answers, as the real xterm with white on black does, the queries that the headless one leaves to its window or answers
 * otherwise. `terminator` gives what ended the query in hand.
 */
export function answerQueries(xterm: Xterm, reply: Reply, terminator: () => string): void {
  answerForColours(xterm, (text) => reply(text + terminator()));
  answerForIdentity(xterm, reply);
  answerForCursor(xterm, reply);
}

function answerForColours({ parser }: Xterm, reply: Reply): void {
  for (const [command, colour] of Object.entries(DYNAMIC_COLOURS)) {
    parser.registerOscHandler(Number(command), (request) => {
      if (request === "?") reply(`\x1b]${command};${spelt(colour)}`);
      return true;
    });
  }
  parser.registerOscHandler(PALETTE_COMMAND, (request) => {
    for (const [, index = ""] of request.matchAll(/(\d+);\?/g)) {
      reply(`\x1b]${PALETTE_COMMAND};${index};${spelt(paletteColour(Number(index)))}`);
    }
    return true;
  });
}

/** A cursor that waits to wrap is reported in the last column. */
function answerForCursor(xterm: Xterm, reply: Reply): void {
  for (const prefix of ["", "?"]) {
    xterm.parser.registerCsiHandler({ prefix, final: "n" }, ([query]) => {
      if (query !== CURSOR_POSITION) return false;
      const { cursorX, cursorY } = xterm.buffer.active;
      const page = prefix && ";1";
      reply(`\x1b[${prefix}${cursorY + 1};${Math.min(cursorX + 1, xterm.cols)}${page}R`);
      return true;
    });
  }
}

function answerForIdentity({ parser }: Xterm, reply: Reply): void {
  for (const [prefix, attributes] of Object.entries(ATTRIBUTES)) {
    parser.registerCsiHandler({ prefix, final: "c" }, ([request]) => {
      if (!request) reply(attributes);
      return true;
    });
  }
  parser.registerEscHandler({ final: "Z" }, () => {
    reply(ATTRIBUTES[""]);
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
