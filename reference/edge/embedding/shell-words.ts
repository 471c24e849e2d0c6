import type { CommandContext } from "./api";

/** A shell word: anything but blanks and operators, unless they are quoted. */
const SHELL_WORD = /(?:\\[^]?|'[^']*'?|"(?:\\[^]?|[^"\\])*"?|[^ \t\n|&;()<>'"\\])+/g;

/** Bash's command: transpose-words for words as a shell sees them, so that quoted text moves whole. */
export function shellTransposeWords(line: CommandContext): void {
  const { text, point, count } = line;
  if (count === 0) return;
  const words = [...text.matchAll(SHELL_WORD)].map(({ index, 0: word }) => ({
    start: index,
    end: index + word.length,
  }));
  const passed = words.filter(({ end }) => end <= point).length;
  const place = Math.min(passed + count, words.length) - 1;
  const [first, second] = [words[Math.max(0, place - count)], words[place]];
  if (count < 0 || !first || !second || first === second) return line.ring();
  // In Bash a single blank before the first word goes with it, and so, with a bell, does what follows the last.
  const start = first.start === 1 ? 0 : first.start;
  const end = passed + count > words.length ? text.length : second.end;
  if (end > second.end && point < end) line.ring();
  line.replace(
    start,
    end,
    text.slice(second.start, end) + text.slice(first.end, second.start) + text.slice(start, first.end),
  );
}
