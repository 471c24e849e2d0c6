// The application's functions work in strings, and the editor in bytes.
import { acceptLine } from "../../behaviour/accepting";
import type { Application } from "../../editor/application";
import type { Command as CoreCommand, Editor } from "../../editor/editor";
import { decode, encode, type Bytes } from "../../text/bytes";
import { awaited } from "../../text/task";
import type { Command, CommandContext, EditorOptions } from "./api";

function isPromiseLike<Value>(value: Value | PromiseLike<Value>): value is PromiseLike<Value> {
  return typeof (value as Partial<PromiseLike<Value>> | undefined)?.then === "function";
}

const indexAt = (text: Bytes, offset: number): number => decode(text.slice(0, offset)).length;

export function completerInBytes(complete: NonNullable<EditorOptions["complete"]>): Application["complete"] {
  const inBytes = (matches: readonly string[] | undefined): Bytes[] | undefined => matches?.map(encode);
  return ({ word, line, start, end }) => {
    const request = { word: decode(word), line: decode(line), start: indexAt(line, start), end: indexAt(line, end) };
    const matches = complete(request);
    return isPromiseLike(matches) ? Promise.resolve(matches).then(inBytes) : inBytes(matches);
  };
}

export function suffixInBytes(suffix: EditorOptions["completionSuffix"] = " "): Application["suffixFor"] {
  return (match) => encode(typeof suffix === "string" ? suffix : suffix(decode(match)));
}

export function commandInBytes(command: Command, lendTerminal: CommandContext["withTerminal"]): CoreCommand {
  return function* (editor, { count }) {
    const context = new Context(editor, count, lendTerminal);
    try {
      const result = command(context);
      if (isPromiseLike(result)) yield* awaited(Promise.resolve(result));
      // The command may not have waited for it.
      if (context.loan) yield* awaited(context.loan);
    } finally {
      context.end();
    }
    if (context.accepts) acceptLine(editor);
  };
}

class Context implements CommandContext {
  accepts = false;
  /** Settles when the editor has the terminal again. */
  loan: Promise<unknown> | undefined;
  private hasChanges = false;
  private hasEnded = false;

  constructor(
    private readonly editor: Editor,
    readonly count: number,
    private readonly lendTerminal: CommandContext["withTerminal"],
  ) {}

  get text(): string {
    return decode(this.editor.line.text);
  }

  get point(): number {
    return indexAt(this.editor.line.text, this.editor.line.point);
  }

  set point(index: number) {
    if (!this.hasEnded) this.editor.line.point = this.offsetAt(index);
  }

  readonly insert = (text: string): void => this.replace(this.point, this.point, text);

  readonly replace = (start: number, end: number, text: string): void => {
    // A command whose read was aborted may still be running, and must not edit the next line.
    if (this.hasEnded) return;
    const { line } = this.editor;
    if (!this.hasChanges) line.startGroup();
    this.hasChanges = true;
    line.replace(this.offsetAt(start), this.offsetAt(end), encode(text));
  };

  readonly accept = (): void => {
    this.accepts = true;
  };

  readonly ring = (): void => this.editor.ring();

  readonly withTerminal: CommandContext["withTerminal"] = (action) => {
    if (this.hasEnded) return Promise.reject(new Error("the command has ended, so it cannot have the terminal"));
    const result = this.lendTerminal(action);
    this.loan = Promise.allSettled([this.loan, result]);
    return result;
  };

  end(): void {
    if (this.hasChanges) this.editor.line.endGroup();
    this.hasEnded = true;
  }

  /** The start of the character that has this index, within the line. */
  private offsetAt(index: number): number {
    const { text, charset } = this.editor.line;
    return charset.startOf(text, Math.min(text.length, Buffer.byteLength(this.text.slice(0, Math.max(0, index)))));
  }
}
