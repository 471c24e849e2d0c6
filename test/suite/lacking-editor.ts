// Plays a scenario on the reference with some commands taken away. There is no process and no real
// time, so a scenario can be played once for each way of lacking what it uses.
import { Sandbox } from "../../harness/driver/sandbox";
import type { Edition } from "../../harness/features/editions";
import { DETAILS, judge } from "../../harness/model/judging";
import { viewOf } from "../../harness/model/observation";
import { END_OF_INPUT } from "../../harness/process/ending";
import { Emulator } from "../../harness/screen/emulator";
import { visiblePrompt } from "../../harness/terminal/readiness";
import { editLine, startLine, useSpecialKeys } from "../../reference/edge/read-line";
import { applyDefaults, applyUserSettings, StandardEditor } from "../../reference/edge/start";
import { Modes } from "../../reference/edge/terminal/modes";
import { nodeSystem } from "../../reference/edge/terminal/node-system";
import { editionNamed } from "../../reference/editions";
import type { Command, Editor } from "../../reference/editor/editor";
import { USUAL_SPECIAL_KEYS } from "../../reference/parts/terminal/stty";
import { encode } from "../../reference/text/bytes";
import type { Task, Wait } from "../../reference/text/task";
import { isFileAction, writesOf, type Action } from "../../steps/data/action";
import type { Check } from "../../steps/data/check";
import { scriptOf, type Statement } from "../../steps/data/script";
import { DEFAULT_PROMPT, type Setup } from "../../steps/data/setup";
import { DEFAULT_TERM, PASTE_END, PASTE_START } from "../../steps/keys/keys";
import { spell, toBytes } from "../../steps/keys/notation";

/** What an editor does with a key whose command it lacks. Typing drops a prefix, so M-3 gives "3". */
export const HABITS = {
  ignores: () => undefined,
  rings: (editor) => editor.ring(),
  types: (editor, { key }) => editor.line.insert(key),
} satisfies Record<string, Command>;
export type Habit = keyof typeof HABITS;

export interface Lack {
  commands: readonly string[];
  habit: Habit;
}

const editions = new Map<Edition, ReturnType<typeof editionNamed>>();

function takeAway({ commands }: Editor, lack: Lack, ran: string[]): void {
  const get = commands.get.bind(commands);
  commands.get = (name) => {
    ran.push(name);
    return lack.commands.includes(name) ? HABITS[lack.habit] : get(name);
  };
}

function editorFor(setup: Setup, sandbox: Sandbox, edition: Edition): Editor {
  const given = Object.entries(setup.environment).map(([name, value]) => [
    name,
    value ? sandbox.expand(value) : (value ?? undefined),
  ]);
  const usual = { TERM: DEFAULT_TERM, LANG: "C.UTF-8", HOME: sandbox.home, INPUTRC: sandbox.initFile };
  const environment = { ...usual, ...Object.fromEntries(given) };
  const bytesOf = (text: string) => sandbox.bytesOf(text).toString("latin1");
  const words = setup.words?.map(bytesOf);
  const application = {
    name: environment.RLCONFORM_APP ?? "other",
    complete: ({ word }) => words?.filter((each) => each.startsWith(word)),
  };
  if (!editions.has(edition)) editions.set(edition, editionNamed(edition));
  const editor = new StandardEditor(application, nodeSystem(environment), editions.get(edition));
  applyDefaults(editor);
  for (const entry of setup.history) editor.history.add(bytesOf(entry));
  return editor;
}

class Session {
  /** The command that each key has run. */
  readonly ran: string[] = [];
  private readonly editor: Editor;
  private readonly emulator: Emulator;
  private readonly accepted: string[] = [];
  private readonly host: Task;
  private typed: string;
  private written = "";
  /** Absent once the input has ended. */
  private wait: Wait | undefined;
  private before = { bells: 0, flashes: 0 };

  constructor(
    private readonly setup: Setup,
    private readonly sandbox: Sandbox,
    edition: Edition,
    lack: Lack,
  ) {
    this.emulator = new Emulator(setup.size, () => undefined).useWidths(setup.widths);
    this.editor = editorFor(setup, sandbox, edition);
    takeAway(this.editor, lack, this.ran);
    this.editor.input.pullFrom(() => this.takeTyped());
    this.typed = sandbox.bytesOf(setup.typedAhead ?? "").toString("latin1");
    this.host = this.readLines();
    this.resume();
  }

  perform(action: Action): void {
    if (isFileAction(action)) return this.sandbox.make(action);
    const { emulator } = this;
    this.before = { bells: emulator.bells, flashes: emulator.flashes };
    this.written = "";
    if (action.kind === "replace-init-file") this.sandbox.writeInitFile(action.text);
    if (action.kind === "print") emulator.write(toBytes(action.text));
    if (action.kind === "wait") this.pass(action.ms);
    if (action.kind === "resize") this.resize(action);
    const isBracketed = action.kind === "paste" && emulator.isOn("bracketed paste");
    for (const write of writesOf(action, this.setup.environment.TERM ?? DEFAULT_TERM)) {
      const keys = write.toString("latin1");
      this.typed += isBracketed ? PASTE_START + keys + PASTE_END : keys;
      this.resume();
      // As in a run, the timer after a lone ESC runs out in vi mode.
      if (action.kind === "press" && keys === "\x1b" && this.editor.isVi) this.pass(Infinity);
    }
  }

  holds(check: Check): boolean {
    const { emulator, before, sandbox } = this;
    const seen = {
      ...viewOf(emulator),
      bell: emulator.bells > before.bells,
      flash: emulator.flashes > before.flashes,
      bellsSoFar: emulator.bells,
      end: this.hasEnded ? END_OF_INPUT : undefined,
      accepted: this.accepted.map((line) => sandbox.abbreviate(spell(Buffer.from(line, "latin1")))),
      scrollback: DETAILS[check.kind] === "scrollback" ? emulator.scrollback() : undefined,
      modes: emulator.modesOn,
      written: Buffer.from(this.written, "latin1"),
    };
    const prompt = visiblePrompt(this.setup.prompt ?? DEFAULT_PROMPT);
    return !judge(check, seen, { prompt, asWritten: (row) => row, expand: (text) => sandbox.expand(text) });
  }

  get hasEnded(): boolean {
    return this.wait === undefined;
  }

  close(): void {
    this.emulator.dispose();
  }

  private *readLines(): Task {
    const { editor, setup } = this;
    const modes = new Modes(editor, {} as never);
    const special = Object.entries(setup.specialKeys).map(([name, byte]) => [
      name,
      byte ? String.fromCharCode(byte) : undefined,
    ]);
    for (const warning of applyUserSettings(editor)) editor.display.write(`readline: ${warning}\r\n`);
    editor.display.resize(setup.size);
    for (let text = encode(setup.startingText ?? ""); ; text = "") {
      modes.enter();
      startLine(editor, encode(setup.prompt ?? DEFAULT_PROMPT), { text, isConcealed: setup.echo === false });
      useSpecialKeys(editor, { ...USUAL_SPECIAL_KEYS, ...Object.fromEntries(special) }, this.accepted.length === 0);
      const line = yield* editLine(editor);
      modes.leave();
      editor.display.abandon();
      if (line === undefined) return;
      this.accepted.push(line);
      if (line !== "") editor.history.add(line);
    }
  }

  private takeTyped(): string {
    const { typed } = this;
    this.typed = "";
    return typed;
  }

  /** Runs the editor until it waits for a key. */
  private resume(): void {
    do this.wait = this.host.next().value || undefined;
    while (this.wait && this.wait.for !== "input");
    this.draw();
  }

  private pass(ms: number): void {
    const { wait } = this;
    if (wait?.for === "input" && wait.timeoutMs !== undefined && wait.timeoutMs <= ms) this.resume();
  }

  private resize(size: Setup["size"]): void {
    this.emulator.resize(size);
    this.editor.display.resize(size);
    this.draw();
  }

  /** A terminal's driver sends a carriage return with each newline. */
  private draw(): void {
    const output = this.editor.display.takeOutput().replaceAll("\n", "\r\n");
    this.written += output;
    this.emulator.write(Buffer.from(output, "latin1"));
  }
}

/** Whether the scenario passes, and the commands that it ran on its way. */
export function playLacking(statements: readonly Statement[], edition: Edition, lack: Lack) {
  const { setup, checks } = scriptOf(statements);
  const sandbox = new Sandbox(setup);
  const folder = process.cwd();
  process.chdir(sandbox.work);
  const session = new Session(setup, sandbox, edition, lack);
  try {
    const holdsThroughout = statements.every((statement) => {
      if ("action" in statement) session.perform(statement.action);
      return !("check" in statement) || session.holds(statement.check);
    });
    const endsByChance = session.hasEnded && !checks.some(({ kind }) => kind === "end-of-input");
    return { passes: holdsThroughout && !endsByChance, ran: session.ran };
  } finally {
    session.close();
    process.chdir(folder);
    sandbox.remove();
  }
}
