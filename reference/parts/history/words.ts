import type { Bytes } from "../../text/bytes";

const REDIRECTION = /\d*(?:[<>]&\d*-?|<<[-<]?|>[>|]?|<)(?!\()/y;
const OPERATOR = /;;?|\|\|?|&[&>]?|[()]/y;
const ENDS_WORD = " \t\n;&()|<>";
const OPENS_GROUP = "<>$!@?+*";

/** Splits a line as history expansion does: like a shell, with quotes and substitutions whole and operators apart. */
export function historyWords(line: Bytes): Bytes[] {
  const words: Bytes[] = [];
  for (let start = 0; start < line.length;) {
    if (" \t\n".includes(line.charAt(start))) {
      start++;
      continue;
    }
    const end = matchEnd(REDIRECTION, line, start) ?? matchEnd(OPERATOR, line, start) ?? wordEnd(line, start);
    words.push(line.slice(start, end));
    start = end;
  }
  return words;
}

function matchEnd(pattern: RegExp, line: Bytes, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(line) ? pattern.lastIndex : undefined;
}

function wordEnd(line: Bytes, start: number): number {
  let quote = "";
  let depth = 0;
  let index = start;
  for (; index < line.length; index++) {
    const character = line.charAt(index);
    if (character === "\\" && quote !== "'") index++;
    else if (quote) quote = character === quote ? "" : quote;
    else if (depth > 0) depth += character === "(" ? 1 : character === ")" ? -1 : 0;
    else if (OPENS_GROUP.includes(character) && line[index + 1] === "(") [depth, index] = [1, index + 1];
    else if (ENDS_WORD.includes(character)) break;
    else if ("\"'`".includes(character)) quote = character;
  }
  return Math.max(start + 1, Math.min(index, line.length));
}
