import { Unicode11Addon } from "@xterm/addon-unicode11";
import type { IUnicodeVersionProvider } from "@xterm/headless";
import { eastAsianWidth } from "get-east-asian-width";
import type { Widths } from "../../steps/data/terminal";

/** Below the first combining mark, all editions agree. */
const FIRST_MARK = 0x300;
// Built on first use: compiling Unicode classes would slow every start.
let takesNoRoom: RegExp | undefined;

const unicode11 = ((): IUnicodeVersionProvider => {
  let provider: IUnicodeVersionProvider | undefined;
  const registry = { unicode: { register: (given: IUnicodeVersionProvider) => (provider = given) } };
  new Unicode11Addon().activate(registry);
  if (!provider) throw new Error("the Unicode 11 addon gave no width table");
  return provider;
})();

/** Marks, format characters and the later parts of a Hangul syllable join the character before them. */
function currentWidth(codePoint: number): 0 | 1 | 2 {
  if (codePoint < FIRST_MARK) return unicode11.wcwidth(codePoint);
  takesNoRoom ??= new RegExp("[\\p{Mn}\\p{Me}\\p{Cf}\\u1160-\\u11ff\\ud7b0-\\ud7ff]", "u");
  return takesNoRoom.test(String.fromCodePoint(codePoint)) ? 0 : eastAsianWidth(codePoint);
}

/** The properties of a character that has no width and joins the cell before it. */
const JOINS = 1;

/** The addon joins a mark only to a letter that was written just before it. The real xterm lets a sequence come between. */
function tableOf(version: Widths, wcwidth: IUnicodeVersionProvider["wcwidth"]): IUnicodeVersionProvider {
  const table: IUnicodeVersionProvider = {
    version,
    wcwidth,
    charProperties: (codePoint, preceding) => unicode11.charProperties.call(table, codePoint, preceding) || JOINS,
  };
  return table;
}

export const WIDTH_TABLES: Record<Widths, IUnicodeVersionProvider> = {
  current: tableOf("current", currentWidth),
  "11": tableOf("11", (codePoint) => unicode11.wcwidth(codePoint)),
};

/** How many cells the emulator gives a character. */
export function widthOf(character: string, widths: Widths = "current"): number {
  return WIDTH_TABLES[widths].wcwidth(character.codePointAt(0) ?? 0);
}

export function widthOfText(text: string): number {
  return [...text].reduce((sum, character) => sum + widthOf(character), 0);
}
