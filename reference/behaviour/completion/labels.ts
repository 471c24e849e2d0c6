import type { Editor } from "../../editor/editor";
import type { Matches } from "../../parts/completion/state";
import { spelling } from "../../parts/display/layout";
import type { FileKind } from "../../parts/system/system";
import { expandTilde } from "../../parts/system/tilde";
import { isControl, type Bytes } from "../../text/bytes";

/** A match as a list shows it. */
export interface Label {
  text: Bytes;
  width: number;
}

const ELLIPSIS_WIDTH = 3;

const TYPE_MARKS: Readonly<Partial<Record<FileKind, string>>> = {
  directory: "/",
  link: "@",
  pipe: "|",
  socket: "=",
  block: "#",
  character: "%",
};

/** The labels, and the width of the widest without its mark. */
export function labelsOf(editor: Editor, matches: Matches): { labels: Label[]; widest: number } {
  const { settings, completion, system, locale } = editor;
  const nameOf = (match: Bytes): Bytes => (matches.areFiles ? match.slice(match.lastIndexOf("/") + 1) : match);
  const widthOf = (text: Bytes): number =>
    locale.charset
      .split(text)
      .reduce((sum, character) => sum + (isControl(character) ? 2 : locale.charset.width(character)), 0);
  const widest = matches.all.reduce((most, match) => Math.max(most, widthOf(nameOf(match))), 0);
  const prefix = matches.all.length > 1 ? nameOf(matches.prefix) : "";
  const limit = settings.number("completion-prefix-display-length");
  const excludesColour = limit > 0 && editor.edition.follows("ellipsis excludes colour");
  const wantsColour = settings.flag("colored-completion-prefix");
  const isOverLimit = limit > 0 && widthOf(prefix) > limit && prefix.length <= widest;
  const savesRoom = isOverLimit && widthOf(prefix) > ELLIPSIS_WIDTH;
  // When asked for colour too, GNU Readline shortens even a prefix that is no longer than the ellipsis.
  const shortens = savesRoom || (isOverLimit && wantsColour);

  const labels = matches.all.map((match): Label => {
    const name = nameOf(match);
    const path = expandTilde(match, system);
    const isShortened = shortens && name.length > prefix.length;
    const mayColour = wantsColour && !excludesColour && !shortens;
    const coloursPrefix = mayColour && prefix !== "" && (limit === 0 || name.length > prefix.length);
    const rest = isShortened || coloursPrefix ? name.slice(prefix.length) : name;
    const ellipsis = (rest.startsWith(".") ? "_" : ".").repeat(ELLIPSIS_WIDTH);
    const head = isShortened ? ellipsis : name.slice(0, name.length - rest.length);
    const mark = matches.areFiles ? markOf(editor, match) : "";
    const shownHead = coloursPrefix ? completion.colours.paintPrefix(printable(head)) : head;
    const shownRest = settings.flag("colored-stats")
      ? completion.colours.paintFile(printable(rest), path, system)
      : printable(rest);
    return { text: shownHead + shownRest + mark, width: widthOf(head + rest + mark) };
  });
  return { labels, widest: savesRoom ? widest - widthOf(prefix) + ELLIPSIS_WIDTH : widest };
}

/** Control characters in a name must not reach the terminal. */
export function printable(name: Bytes): Bytes {
  return name.replace(/[\0-\x1f\x7f]/g, (key) => (key === "\t" ? "^I" : (spelling(key, 0, true) ?? "")));
}

/** The sign of a file's type that follows its name. */
export function markOf({ settings, system }: Editor, match: Bytes): Bytes {
  const path = expandTilde(match, system);
  if (!settings.flag("visible-stats")) {
    return settings.flag("mark-directories") && system.inspect(path, true)?.kind === "directory" ? "/" : "";
  }
  const file = system.inspect(path, false);
  return file ? (TYPE_MARKS[file.kind] ?? (file.mode & 0o111 ? "*" : "")) : "";
}
