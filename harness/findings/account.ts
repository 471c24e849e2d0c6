// What each key of a scenario does in Readline, as the reference tells it with no terminal.
import { createHeadlessEditor, type CommandEvent, type HeadlessEditor } from "../../reference/headless";
import { isFileAction, writesOf, type Action, type FileAction } from "../../steps/data/action";
import type { Statement } from "../../steps/data/script";
import { setupWith, type Setup } from "../../steps/data/setup";
import { CURSOR } from "../../steps/data/terminal";
import { textToBytes } from "../../steps/keys/bytes";
import { isLoneEscape, PASTE_END, PASTE_START } from "../../steps/keys/keys";
import type { Edition } from "../features/editions";
import { optionsOf } from "./surroundings";

/** One thing that is done to the editor. A failure has a frame for each. */
export interface Input {
  /** An index into the scenario's steps. */
  step: number;
  action: Action;
  bytes?: Buffer;
  /** The editor's escape timer runs out after it. */
  endsInPause: boolean;
}

/** The editor after an input. */
export interface Moment {
  /** With `‸` for the cursor. */
  line: string;
  signs: Sign[];
}

/** What a user would notice besides the line. `ask` is a question, or what stands in place of the prompt. */
export interface Sign {
  kind: "accept" | "end" | "signal" | "bell" | "clear" | "print" | "list" | "ask";
  text?: string;
}

/** The inputs from one moment when the editor is at rest to the next: a command with its argument, or a whole search. */
export interface Turn {
  /** Indexes into the inputs. */
  first: number;
  last: number;
  /** The first command, which is the one that the keys are for. A key that is unbound has none. */
  event?: CommandEvent;
  /** That one, and any that gave its argument, served as its motion, ended its search, or were run by its macro. */
  commands: string[];
  before: string;
  after: string;
}

export interface Account {
  moments: Moment[];
  turns: Turn[];
}

/** A scenario of more keys is about their number, and not about what each does. */
const MOST_INPUTS = 1000;
const ESCAPE_TIMEOUT_MS = 500;
const ASKS_FOR_NO_BRACKETS = /^set enable-bracketed-paste off/im;
/** Enough to end any command that is under way, and so to learn its name. */
const WAY_OUT = "\x07\x07\x07";

export function inputsOf(statements: readonly Statement[], setup: Setup): Input[] {
  const inputs = statements.flatMap((statement, step): Input[] => {
    if (!("action" in statement)) return [];
    const { action } = statement;
    const writes = writesOf(action, setup.environment.TERM ?? undefined);
    if (writes.length === 0) {
      return [{ step, action, endsInPause: action.kind === "wait" && action.ms >= ESCAPE_TIMEOUT_MS }];
    }
    // As the driver has it: outside vi mode, ESC is the prefix of the key that follows in the same step.
    const isPrefix = (index: number): boolean => index < writes.length - 1 && !/\bvi\b/.test(setup.initFile);
    return writes.map((bytes, index) => {
      const endsInPause = action.kind === "press" && isLoneEscape(bytes) && !isPrefix(index);
      return { step, action, bytes, endsInPause };
    });
  });
  return inputs.length > MOST_INPUTS ? [] : inputs;
}

export function signsOf(moments: readonly Moment[], { first, last }: Turn): Sign[] {
  return moments.slice(first, last + 1).flatMap(({ signs }) => signs);
}

export function isSameMoment(a: Moment | undefined, b: Moment | undefined): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** A line to begin with, in place of an empty one. */
export interface Start {
  line: string;
  isViCommand: boolean;
}

export function accountOf(setup: Setup, inputs: readonly Input[], edition: Edition, start?: Start): Account {
  const player = new Player(setup, edition);
  if (start) player.startFrom(start);
  for (const input of inputs) player.play(input);
  return player.finish();
}

class Player {
  private readonly account: Account = { moments: [], turns: [] };
  private readonly editor: HeadlessEditor;
  private events: CommandEvent[] = [];
  private signs: Sign[] = [];
  private readonly firstLine: string;

  constructor(
    private setup: Setup,
    edition: Edition,
  ) {
    this.editor = createHeadlessEditor({
      ...optionsOf(() => this.setup, edition),
      onCommand: (event) => this.events.push(event),
      onAccept: (text) => this.signs.push({ kind: "accept", text }),
      onEnd: () => this.signs.push({ kind: "end" }),
      onSignal: (text) => this.signs.push({ kind: "signal", text }),
      onBell: () => this.signs.push({ kind: "bell" }),
      onClearScreen: () => this.signs.push({ kind: "clear" }),
      onPrint: (rows) => this.signs.push({ kind: "print", text: rows.join("\n") }),
    });
    this.editor.resize(setup.size);
    if (setup.startingText) this.editor.setText(setup.startingText);
    if (setup.typedAhead) void this.editor.feed(textToBytes(setup.typedAhead));
    this.firstLine = this.takeMoment().line;
    this.events = [];
  }

  startFrom({ line, isViCommand }: Start): void {
    if (isViCommand) void this.editor.feed("\x1b");
    void this.editor.flush();
    this.editor.setText(line.replace(CURSOR, ""), line.indexOf(CURSOR));
    this.events = [];
  }

  play({ action, bytes, endsInPause }: Input): void {
    const { editor } = this;
    const isBracketed = action.kind === "paste" && !ASKS_FOR_NO_BRACKETS.test(this.setup.initFile);
    if (isBracketed) void editor.feed(PASTE_START);
    if (bytes) void editor.feed(bytes);
    if (isBracketed) void editor.feed(PASTE_END);
    if (action.kind === "resize") editor.resize(action);
    if (action.kind === "replace-init-file") this.setup = { ...this.setup, initFile: action.text };
    if (isFileAction(action)) this.setup = withFiles(this.setup, action);
    if (endsInPause) void editor.flush();
    this.account.moments.push(this.takeMoment());
    if (!editor.pending) this.endTurn();
  }

  finish(): Account {
    if (!this.editor.pending) return this.account;
    const earlier = this.events.splice(0);
    void this.editor.feed(WAY_OUT);
    void this.editor.flush();
    // After an argument or a prefix, the command is only the one that ends it here.
    const ended = this.events.slice(0, 1).map((event) => (event.command === "abort" ? withoutCommand(event) : event));
    this.events = [...earlier, ...ended];
    this.endTurn();
    return this.account;
  }

  private takeMoment(): Moment {
    const { text, point, completions, message, question } = this.editor;
    const signs = this.signs.splice(0);
    if (completions.length > 0) signs.push({ kind: "list", text: completions.join(" ") });
    if (message ?? question) signs.push({ kind: "ask", text: message ?? question });
    return { line: text.slice(0, point) + CURSOR + text.slice(point), signs };
  }

  private endTurn(): void {
    const { moments, turns } = this.account;
    const events = this.events.splice(0);
    const first = (turns.at(-1)?.last ?? -1) + 1;
    turns.push({
      first,
      last: moments.length - 1,
      event: events.find(({ command }) => command !== "self-insert") ?? events[0],
      commands: [...new Set(events.flatMap(commandsOf))],
      before: moments[first - 1]?.line ?? this.firstLine,
      after: moments.at(-1)?.line ?? CURSOR,
    });
  }
}

function commandsOf(event: CommandEvent): string[] {
  return [event.command, event.motion?.command, argumentCommandOf(event)].filter((name) => name !== undefined);
}

/** The reference reports an argument with the command that it is for. Only a digit or a minus is its own key. */
export function argumentCommandOf({ argumentKeys, keymap, motion }: CommandEvent): string | undefined {
  if (keymap === "vi-command") return /^[1-9]/.test(argumentKeys || (motion?.keys ?? "")) ? "vi-arg-digit" : undefined;
  if (argumentKeys === "") return undefined;
  return /^[^]?[\d-]/.test(argumentKeys) && !/^[\0-\x1a]/.test(argumentKeys) ? "digit-argument" : "universal-argument";
}

const withoutCommand = (event: CommandEvent): CommandEvent => ({ ...event, command: undefined });

function withFiles(setup: Setup, action: FileAction): Setup {
  return setupWith(
    setup,
    action.kind === "create" ? { files: action.files } : { contents: { [action.file]: action.text } },
  );
}
