import type { Editor } from "../../editor/editor";
import type { Matches } from "../../parts/completion/state";
import { expandTilde } from "../../parts/system/tilde";
import { foldAscii, type Bytes } from "../../text/bytes";
import { awaited, type Task } from "../../text/task";

const WORD_BREAKS = " \t\n\"\\'`@$><=;|&{(".split("");

export function* findMatches(editor: Editor): Task<Matches> {
  const { text, point } = editor.line;
  const { wordBreaks = WORD_BREAKS } = editor.application;
  let start = point;
  while (start > 0 && !wordBreaks.some((character) => text.endsWith(character, start))) start--;
  const word = text.slice(start, point);
  const quote = start < point ? /["']/.exec(text.charAt(start - 1))?.[0] : undefined;
  const given = yield* awaited(editor.application.complete?.({ word, line: text, start, end: point }));
  const all = editor.locale.sort([...new Set(given ?? fileNames(editor, word))]);
  return { word, start, quote, all, prefix: commonPrefix(editor, all, word), areFiles: given === undefined };
}

/** Sorted words as the matches of a whole line. */
export function matchesAmong(editor: Editor, all: Bytes[], word: Bytes): Matches {
  return { word, start: 0, quote: undefined, all, prefix: commonPrefix(editor, all, word), areFiles: false };
}

function fileNames(editor: Editor, word: Bytes): Bytes[] {
  const { system, settings } = editor;
  const written = word.slice(0, word.lastIndexOf("/") + 1);
  const stem = word.slice(written.length);
  const folder = expandTilde(written, system);
  const names = system.listDirectory(folder || ".");
  const mapsCase = settings.flag("completion-ignore-case") && settings.flag("completion-map-case");
  const comparable = (name: Bytes): Bytes => (mapsCase ? fold(editor, name).replaceAll("_", "-") : fold(editor, name));
  const wanted = comparable(stem);
  const isMatch = (name: Bytes): boolean =>
    stem === "" ? settings.flag("match-hidden-files") || !name.startsWith(".") : comparable(name).startsWith(wanted);
  const shown = settings.flag("expand-tilde") ? folder : written;
  return [...(names && stem !== "" ? [".", ".."] : []), ...(names ?? [])].filter(isMatch).map((name) => shown + name);
}

function fold({ settings, charset }: Editor, text: Bytes): Bytes {
  if (!settings.flag("completion-ignore-case")) return text;
  return charset.isUtf8 ? charset.split(text).map(charset.lower).join("") : foldAscii(text);
}

function commonPrefix(editor: Editor, all: Bytes[], word: Bytes): Bytes {
  const { charset } = editor;
  const [first = ""] = all;
  const wanted = charset.split(first).map((character) => fold(editor, character));
  let length = wanted.length;
  for (const match of all) {
    const characters = charset.split(match);
    length = Math.min(length, characters.length);
    const differing = wanted.findIndex(
      (character, at) => at < length && character !== fold(editor, characters[at] ?? ""),
    );
    if (differing >= 0) length = differing;
  }
  if (length === 0 && all.length > 1) return word;
  // When case is ignored, a match that agrees with what was typed gives the spelling.
  const spelt = all.map((match) => charset.split(match).slice(0, length).join(""));
  return spelt.find((prefix) => prefix.startsWith(word.slice(0, prefix.length))) ?? spelt[0] ?? "";
}
