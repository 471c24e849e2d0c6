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

export const WIDTH_TABLES: Record<Widths, IUnicodeVersionProvider> = {
  // The addon's way of joining characters is kept, and asks the new table.
  current: Object.assign(Object.create(unicode11) as IUnicodeVersionProvider, {
    version: "current",
    wcwidth: currentWidth,
  }),
  "11": unicode11,
};

/** How many cells the emulator gives a character. */
export function widthOf(character: string, widths: Widths = "current"): number {
  return WIDTH_TABLES[widths].wcwidth(character.codePointAt(0) ?? 0);
}

export function widthOfText(text: string): number {
  return [...text].reduce((sum, character) => sum + widthOf(character), 0);
}
