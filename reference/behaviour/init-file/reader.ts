import type { Editor } from "../../editor/editor";
import { expandTilde } from "../../parts/system/tilde";
import { foldAscii, type Bytes } from "../../text/bytes";
import { cleanText } from "../../text/saved-text";
import { holds } from "./conditions";
import { applyStatement } from "./statements";

export const MAX_INIT_FILE_BYTES = 4 * 1024 * 1024;
export const MAX_INCLUDE_DEPTH = 32;
/** Bounds the work when files include each other more than once. */
const MAX_FILES = 1000;

/** Reads the init file, and gives the warnings. */
export function readInitFile(editor: Editor): Bytes[] {
  const reader = new Reader(editor);
  const named = editor.application.initFile ?? editor.system.variable("INPUTRC");
  if (named) reader.read(named);
  else if (named !== false && !reader.read("~/.inputrc")) reader.read("/etc/inputrc");
  editor.resetKeymap();
  return reader.warnings;
}

/** One reading of the init file with all that it includes. */
class Reader {
  readonly warnings: Bytes[] = [];
  /** For each open `$if`, whether its lines are being passed over. */
  private readonly skipping: boolean[] = [];
  private readonly openFiles: Bytes[] = [];
  private filesRead = 0;
  private hasGivenUp = false;
  private place = "";

  constructor(private readonly editor: Editor) {}

  /** Says whether the file could be read. */
  read(name: Bytes): boolean {
    const { system } = this.editor;
    const path = expandTilde(name, system);
    const bytes = system.readFile(path, MAX_INIT_FILE_BYTES + 1);
    if (bytes === undefined) return false;
    if (bytes.length > MAX_INIT_FILE_BYTES) {
      this.warnings.push(`${path}: not read: it is larger than ${MAX_INIT_FILE_BYTES / 1024 / 1024} MiB`);
      return true;
    }
    this.openFiles.push(system.realPath(path) ?? path);
    const ordinal = ++this.filesRead;
    for (const [index, line] of cleanText(bytes).split("\n").entries()) {
      // Once a file has included another, GNU Readline no longer says where a bad line is.
      this.place = this.filesRead === ordinal ? `${name}: line ${index + 1}: ` : "";
      this.readLine(line.replace(/^[ \t]+|\0.*/gs, ""));
    }
    this.openFiles.pop();
    return true;
  }

  private get isSkipping(): boolean {
    return this.skipping.at(-1) === true;
  }

  private readonly warn = (message: Bytes): void => {
    if (this.editor.edition.isAtLeast("7.0")) this.warnings.push(this.place + message);
  };

  private readLine(line: Bytes): void {
    if (line.startsWith("$")) return this.readDirective(line.slice(1));
    if (line === "" || line.startsWith("#") || this.isSkipping) return;
    const complaint = applyStatement(this.editor, line);
    if (complaint !== undefined) this.warn(complaint);
  }

  private readDirective(text: Bytes): void {
    const [, word = "", rest = ""] = /^[ \t]*([^ \t]*)[ \t]*(.*)$/s.exec(text) ?? [];
    const { skipping, editor } = this;
    const directive = foldAscii(word);
    if (directive === "if") {
      skipping.push(this.isSkipping || !holds(editor, rest, this.warn));
    } else if (directive === "else") {
      if (skipping.length === 0) this.warn("$else found without matching $if");
      else skipping.push(!skipping.pop() || this.isSkipping);
    } else if (directive === "endif") {
      if (skipping.pop() === undefined) this.warn("$endif without matching $if");
    } else if (directive === "include" && editor.edition.isAtLeast("6.1")) {
      if (!this.isSkipping) this.include(rest);
    } else this.warn(`${word}: unknown parser directive`);
  }

  /** A file may include itself under a condition that ends the cycle, so only depth shows a true one. */
  private include(name: Bytes): void {
    if (this.hasGivenUp) return;
    if (this.openFiles.length < MAX_INCLUDE_DEPTH && this.filesRead < MAX_FILES) return void this.read(name);
    this.hasGivenUp = true;
    const isCycle = new Set(this.openFiles).size < this.openFiles.length;
    const cause = isCycle ? "the files include each other in a cycle" : "too many files are included";
    this.warnings.push(`${this.place}$include ${name}: ${cause}; no more are read`);
  }
}
