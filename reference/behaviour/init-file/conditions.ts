import type { Editor } from "../../editor/editor";
import { foldAscii, type Bytes } from "../../text/bytes";
import { show, variableNamed } from "./variables";

type Warn = (message: Bytes) => void;

const COMPARISONS: Record<string, (difference: number) => boolean> = {
  "=": (difference) => difference === 0,
  "==": (difference) => difference === 0,
  "!=": (difference) => difference !== 0,
  "<=": (difference) => difference <= 0,
  ">=": (difference) => difference >= 0,
  "<": (difference) => difference < 0,
  ">": (difference) => difference > 0,
};

/** Whether the test of an `$if` line holds. One that cannot be read does not. */
export function holds(editor: Editor, test: Bytes, warn: Warn): boolean {
  const [, written = "", rest = ""] = /^([^ \t]*)[ \t]*(.*)$/s.exec(test) ?? [];
  const word = foldAscii(written);
  const canCompare = editor.edition.isAtLeast("8.2");
  if (word.startsWith("term=")) {
    const terminal = foldAscii(editor.terminalName);
    return [terminal, terminal.split("-")[0]].includes(word.slice("term=".length));
  }
  if (word.startsWith("mode=")) return word === `mode=${editor.settings.text("editing-mode")}`;
  if (canCompare && word.startsWith("version")) return versionHolds(editor, test.slice("version".length).trim(), warn);
  if (word === foldAscii(editor.application.name)) return true;
  const variable = canCompare ? variableNamed(editor, word) : undefined;
  return variable !== undefined && valueHolds(show(editor, variable) ?? "", rest, warn);
}

function versionHolds({ edition }: Editor, text: Bytes, warn: Warn): boolean {
  const [, operator, operand = ""] = /^([=!<>]=|[=<>])[ \t]*(.*)$/s.exec(text) ?? [];
  if (!operator) {
    warn(`comparison operator expected, found \`${text || "end-of-line"}'`);
    return false;
  }
  const [, major, minor = "", rest = ""] = /^(\d+)(?:\.(\d+|$))?(.*)$/s.exec(operand) ?? [];
  if (!major || (minor === "" && rest.startsWith("."))) {
    warn(`numeric argument expected, found \`${operand}'`);
    return false;
  }
  if (!/^[ \t]*(#|$)/.test(rest)) {
    warn(`trailing garbage on line: \`${rest}'`);
    return false;
  }
  // GNU Readline counts in tenths, so 7.12 equals 8.2.
  const difference = Math.round(Number(edition.name) * 10) - (Number(major) * 10 + Number(minor));
  return COMPARISONS[operator]?.(difference) ?? false;
}

function valueHolds(value: Bytes, text: Bytes, warn: Warn): boolean {
  const [, operator, operand = ""] = /^([=!]=|=)[ \t]*([^ \t]*)/.exec(text) ?? [];
  if (!operator) {
    warn(`equality comparison operator expected, found \`${text || "end-of-line"}'`);
    return false;
  }
  if (operand === "") {
    warn("argument expected, found `'");
    return false;
  }
  return (foldAscii(value) === foldAscii(operand)) === (operator !== "!=");
}
