// The application's functions work in strings, and the editor in bytes.
import { acceptLine } from "../../behaviour/accepting";
import type { Application } from "../../editor/application";
import type { Command as CoreCommand, Editor } from "../../editor/editor";
import type { Line } from "../../parts/line/line";
import { decode, encode, type Bytes } from "../../text/bytes";
import { Charset } from "../../text/charset";
import { UTF8 } from "../../text/encoding";
import { awaited } from "../../text/task";
import type { Command, CommandContext, CommonOptions } from "./api";

export function isPromiseLike<Value>(value: Value | PromiseLike<Value>): value is PromiseLike<Value> {
  return typeof (value as Partial<PromiseLike<Value>> | undefined)?.then === "function";
}

const utf8 = new Charset(UTF8);

/** The index into the decoded text of the character that has this byte. */
export const indexAt = (text: Bytes, offset: number): number =>
  decode(text.slice(0, utf8.startOf(text, offset))).length;

/** The offset of the character that has this index in the decoded line. */
export function offsetAt({ text, charset }: Line, index: number): number {
  const before = encode(decode(text).slice(0, Math.max(0, index)));
  return charset.startOf(text, Math.min(text.length, before.length));
}

export function applicationOf({ name = "other", complete, wordBreaks, completionSuffix }: CommonOptions): Application {
  return {
    name: encode(name),
    complete: complete && completerInBytes(complete),
    wordBreaks: wordBreaks === undefined ? undefined : Array.from(wordBreaks, encode),
    suffixFor: suffixInBytes(completionSuffix),
  };
}

function completerInBytes(complete: NonNullable<CommonOptions["complete"]>): Application["complete"] {
  const inBytes = (matches: readonly string[] | undefined): Bytes[] | undefined => matches?.map(encode);
  return ({ word, line, start, end }) => {
    const request = { word: decode(word), line: decode(line), start: indexAt(line, start), end: indexAt(line, end) };
    const matches = complete(request);
    return isPromiseLike(matches) ? Promise.resolve(matches).then(inBytes) : inBytes(matches);
  };
}

function suffixInBytes(suffix: CommonOptions["completionSuffix"] = " "): Application["suffixFor"] {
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
    if (!this.hasEnded) this.editor.line.point = offsetAt(this.editor.line, index);
  }

  readonly insert = (text: string): void => this.replace(this.point, this.point, text);

  readonly replace = (start: number, end: number, text: string): void => {
    // A command whose read was aborted may still be running, and must not edit the next line.
    if (this.hasEnded) return;
    const { line } = this.editor;
    if (!this.hasChanges) line.startGroup();
    this.hasChanges = true;
    line.replace(offsetAt(line, start), offsetAt(line, end), encode(text));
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
}
