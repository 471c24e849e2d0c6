import { setTimeout as sleep } from "node:timers/promises";
import type { Size } from "../../steps/data/terminal";
import { isLoneEscape, type Key } from "../../steps/keys/keys";
import { EditorEnded, isEndOfInput, MAX_OUTPUT_MIB, type Exit } from "../process/ending";
import type { Launch } from "../process/launch";
import { Program } from "../process/program";
import { Settler, type Timing } from "../process/settling";
import { Emulator } from "../screen/emulator";
import type { FieldPicture, FieldReader } from "../screen/field/reader";
import type { Screen } from "../screen/screen";
import { whileWaiting } from "../support/waiting";
import { LateReplies } from "./late-replies";

/** An input `isHasty` if it came before an editor that draws late had to draw the one before. */
export type TerminalEvent =
  { kind: "input" | "output"; bytes: Buffer; isHasty?: true } | { kind: "resize"; size: Size };

const NOTHING = Buffer.alloc(0);
const POLL_MS = 5;
/** Nobody times the output that comes while a scenario waits, but a query must still be answered soon. */
const IDLE_POLL_MS = 20;
/** A program may ask again after every answer, for ever. */
const MOST_ROUNDS_OF_QUERIES = 10;
/** As terminals do, we stop waiting for the end of a synchronized frame. */
const LONGEST_FRAME_MS = 1000;
/** Longer than a cursor stays off as it blinks. */
const LONGEST_BLINK_MS = 700;
/** On a busy machine a cursor can come and go between two looks. */
const MOST_BLINKS_MISSED = 8;
/** In a longer run of keys, as in typed text, an editor that draws late is not waited for until the last. */
const MOST_KEYS_AWAITED = 12;
const DEFAULT_SIGNAL_KEYS = [0x03, 0x1a, 0x1c];
const FLOW_KEYS = { pause: 0x13, proceed: 0x11 };

/** Whether a key in the middle of a step is given the time to show. A pause after ESC would make it a key of its own. */
function isToBeDrawn(keys: readonly (Key | Buffer)[], index: number): boolean {
  if (keys.length > MOST_KEYS_AWAITED) return false;
  const [key, next] = keys.slice(index, index + 2).map((each) => (Buffer.isBuffer(each) ? each : each.bytes));
  const isText = (bytes: Buffer): boolean => bytes.every((byte) => byte >= 0x20 && byte !== 0x7f);
  return key !== undefined && next !== undefined && !isLoneEscape(key) && !(isText(key) && isText(next));
}

/** A program, the pseudo-terminal it runs on, and the screen it draws. Each action returns once the program has settled. */
export class Terminal {
  readonly emulator: Emulator;
  /** The bytes that the terminal may turn into signals, so that the program never reads them. */
  readonly signalKeys = new Set(DEFAULT_SIGNAL_KEYS);
  /** The application is meant to be asleep, so keys that it leaves unread are no hang. */
  isBusy = false;
  /** How late queries are answered; null for never. */
  replyDelayMs: number | null = 0;
  outputBytes = 0;
  lagMs: number;
  /** Present for an input field, whose line must be found among all else that it draws. */
  field: { reader: FieldReader; prompt: string } | undefined;
  /** Settles once the program has a process. */
  private started: Promise<void>;
  private running: { program: Program; settler: Settler } | undefined;
  private size: Size;
  private isOutputPaused = false;
  private mayYetDraw = false;
  private leavesFramesOpen = false;
  private fellBackEarlier = false;
  private unwritten: Buffer = NOTHING;
  private lateReplies = new LateReplies();

  constructor(
    private readonly launch: Launch,
    readonly timing: Timing,
    private readonly observe: (event: TerminalEvent) => void = () => undefined,
  ) {
    this.size = launch.size;
    this.lagMs = timing.lagMs ?? 0;
    this.emulator = new Emulator(launch.size, (reply) => {
      if (this.replyDelayMs === 0) this.answer(reply);
      else if (this.replyDelayMs !== null) this.lateReplies.add(reply, this.replyDelayMs);
    });
    this.started = this.start();
    // The first action reports a start that failed.
    this.started.catch(() => undefined);
  }

  get exit(): Exit | undefined {
    return this.running?.program.exit;
  }

  /** The program has stopped, and `Launch.onStop` holds it so. */
  get isStopped(): boolean {
    return this.running?.program.isStopped === true;
  }

  /** The program hung, flooded or died in a process that had served earlier terminals, which may be to blame. */
  get mayBlameWarmHost(): boolean {
    const hasCrashed = this.exit !== undefined && !isEndOfInput(this.exit);
    return this.running?.program.hasPast === true && (this.settler.hasFailed || hasCrashed);
  }

  /** Settling was to be exact, but the program could not be watched, so the quiet period was used. */
  get hasFallenBack(): boolean {
    return this.fellBackEarlier || this.running?.settler.hasFallenBack === true;
  }

  /** A field as Readline would lay it out. */
  readField(): FieldPicture | undefined {
    return this.field?.reader.read(this.emulator, { prompt: this.field.prompt });
  }

  screen(): Screen {
    return (this.readField() ?? this.emulator).screen();
  }

  /** Sends keys one at a time, as a person does: each is one write, made when the one before has been dealt with. */
  async press(keys: readonly (Key | Buffer)[]): Promise<void> {
    for (const [index, key] of keys.entries()) {
      if (this.exit) throw new EditorEnded({ ...this.exit, before: "keys" });
      await this.send(this.emulator.encode(key), index === keys.length - 1 ? this.timing.drawDelayMs : 0);
      if (this.replyDelayMs) await this.awaitReplies();
      if (isToBeDrawn(keys, index)) await this.catchUp();
    }
  }

  /** Sends bytes as they are, in one write. */
  async send(bytes: Buffer, stillMs = this.timing.drawDelayMs): Promise<void> {
    await this.started;
    if (this.timing.idleMs > 0) await this.settler.awaitSleep();
    // A signal key also throws away what was typed ahead of it.
    const afterSignal = bytes.findLastIndex((byte) => this.signalKeys.has(byte)) + 1;
    const signalled = afterSignal > 0;
    const mayNotRead = this.followFlowControl(bytes) || this.isStopped || this.isBusy;
    const before = this.settler.mark(signalled);
    this.field?.reader.forget();
    this.observe({ kind: "input", bytes, ...(this.mayYetDraw && { isHasty: true }) });
    this.mayYetDraw = this.lagMs > 0;
    this.enqueue(bytes);
    await this.settler.settle({ before, bytes: bytes.length - afterSignal, signalled, mayNotRead, stillMs });
  }

  /** Tells of the mouse or the focus. Like the answer to a query, this is not kept as input: it depends on the program. */
  async report(bytes: Buffer): Promise<void> {
    await this.started;
    const before = this.settler.mark(false);
    this.enqueue(bytes);
    const mayNotRead = this.isOutputPaused || this.isStopped || this.isBusy;
    await this.settler.settle({ before, bytes: bytes.length, mayNotRead, stillMs: this.timing.drawDelayMs });
  }

  /** Writes keys for a program that is yet to come, and that may throw them away. */
  leaveWaiting(bytes: Buffer): void {
    this.enqueue(bytes);
  }

  /** Waits until a slow terminal has answered, so that no verdict depends on a race between a key and an answer. */
  async awaitReplies(): Promise<void> {
    for (let round = 0; round < MOST_ROUNDS_OF_QUERIES && !this.exit; round++) {
      const { nextInMs } = this.lateReplies;
      if (nextInMs === undefined) return;
      await this.wait(nextInMs + IDLE_POLL_MS);
    }
  }

  async resize(size: Size): Promise<void> {
    await this.disturb(() => {
      this.size = size;
      this.field?.reader.forget();
      this.observe({ kind: "resize", size });
      this.emulator.resize(size);
      this.program.pty.resize(size);
    });
  }

  /** Sends a signal to the foreground job, as `kill` does from another terminal. */
  signal(name: NodeJS.Signals): Promise<void> {
    return this.disturb(() => this.program.signal(name));
  }

  /** Lets a stopped program go on, as `fg` does. It does nothing to one that is running. */
  async resume(): Promise<void> {
    if (this.isStopped) await this.disturb(() => this.program.resume());
  }

  /** Writes as the application would, so that a newline becomes CR LF unless the editor has turned that off. */
  async print(bytes: Buffer): Promise<void> {
    await this.started;
    for (let rest = bytes; rest.length > 0;) {
      const written = this.program.pty.print(rest);
      rest = rest.subarray(written);
      if (!this.pump() && written === 0) throw new EditorEnded({ kind: "hang", symptom: "blocked" });
    }
    await this.settle();
  }

  /** Ends the program as `close` does, and starts it again below what is on the screen. The caller awaits its prompt. */
  async restart(graceMs = 0): Promise<void> {
    await this.endProgram(graceMs);
    this.fellBackEarlier = this.hasFallenBack;
    this.unwritten = NOTHING;
    this.lateReplies = new LateReplies();
    this.isOutputPaused = false;
    this.started = this.start();
    await this.started;
  }

  async settle(limitMs?: number): Promise<void> {
    await this.started;
    await this.settler.settle({ limitMs, stillMs: this.timing.drawDelayMs });
  }

  /** Changes the screen as output would, without the program's knowing. */
  draw(sequence: string): void {
    this.observe({ kind: "output", bytes: Buffer.from(sequence) });
    this.emulator.write(sequence);
  }

  /** Waits up to `ms` for output or an exit, and then for the program to settle. Says whether either came. */
  async waitForChange(ms: number, limitMs?: number, pollMs = POLL_MS): Promise<boolean> {
    await this.started;
    const started = performance.now();
    const { outputBytes, exit } = this;
    const hasChanged = (): boolean => this.outputBytes !== outputBytes || this.exit !== exit;
    for (let left = ms; !hasChanged() && left > 0; left = started + ms - performance.now()) {
      if (!this.pump()) await whileWaiting(sleep(Math.min(pollMs, left)));
    }
    await this.settle(limitMs);
    return hasChanged();
  }

  async wait(ms: number): Promise<void> {
    const deadline = performance.now() + ms;
    do await this.waitForChange(deadline - performance.now(), undefined, IDLE_POLL_MS);
    while (performance.now() < deadline);
    this.mayYetDraw &&= ms < this.lagMs;
  }

  /** Lets the editor's timers run for `ms`. */
  async rest(ms: number): Promise<void> {
    for (const left of this.countDown(ms)) await this.wait(left);
  }

  /** Lets the editor's timers run for `ms`, and calls `look` whenever it has drawn. */
  async watch(ms: number, look: () => void): Promise<void> {
    for (const left of this.countDown(ms)) {
      if (!(await this.waitForChange(left))) continue;
      await this.awaitWholeFrame();
      look();
    }
  }

  /** Waits for what an editor that has settled may have yet to draw. */
  async catchUp(): Promise<void> {
    if (this.lagMs > 0) await this.rest(this.lagMs);
    await this.awaitWholeFrame();
    const hasCursor = (): boolean => this.readField()?.hasCursor !== false;
    if (hasCursor()) return;
    const limitMs = LONGEST_BLINK_MS * (this.field?.reader.field.blinks ? MOST_BLINKS_MISSED : 1);
    for (const left of this.countDown(limitMs)) if (await this.waitUntil(hasCursor, left)) return;
  }

  async awaitWholeFrame(): Promise<void> {
    if (!this.emulator.isMidFrame || this.leavesFramesOpen) return;
    this.leavesFramesOpen = !(await this.waitUntil(() => !this.emulator.isMidFrame, LONGEST_FRAME_MS));
  }

  /** Says whether it came to hold in that time, and before the editor exited. */
  async waitUntil(holds: () => boolean, ms: number): Promise<boolean> {
    const deadline = performance.now() + ms;
    while (!holds()) {
      if (this.exit || performance.now() >= deadline) return false;
      await this.waitForChange(deadline - performance.now());
    }
    return true;
  }

  /** The words of `stty -a`. */
  settings(): string[] {
    return this.program.pty.settings();
  }

  /** Hangs up on the program and gives it `graceMs` to exit by itself; then kills all that it started. */
  async close(graceMs = 0): Promise<void> {
    await this.endProgram(graceMs);
    this.emulator.dispose();
  }

  /**
   * What is left of a time by the editor's clock. A timer that is made of many short sleeps stretches on a busy machine,
   * so the time for which the editor was awake does not count, up to the time for which it may work on a key.
   */
  private *countDown(ms: number): Iterable<number> {
    const started = performance.now();
    const { awakeMs } = this.settler;
    for (let left = ms; left >= 1 && !this.exit;) {
      yield left;
      const stretched = ms + Math.min(this.settler.awakeMs - awakeMs, this.timing.hangMs);
      left = started + stretched - performance.now();
    }
  }

  private async start(): Promise<void> {
    const program = await Program.start({ ...this.launch, size: this.size }, this.timing);
    this.running = { program, settler: new Settler(program, this.timing, () => this.pump()) };
  }

  private get program(): Program {
    return this.requireRunning().program;
  }

  private get settler(): Settler {
    return this.requireRunning().settler;
  }

  private requireRunning(): { program: Program; settler: Settler } {
    if (!this.running) throw new Error("the program has not started yet");
    return this.running;
  }

  private async endProgram(graceMs: number): Promise<void> {
    await this.started.catch(() => undefined);
    if (!this.running) return;
    if (graceMs > 0 && !this.program.isWarm && this.program.signal("SIGHUP")) {
      this.program.resume();
      await Promise.race([this.program.exited, sleep(graceMs, undefined, { ref: false })]);
    }
    await this.program.close(!this.settler.hasFailed);
  }

  private async disturb(sendSignal: () => unknown): Promise<void> {
    await this.started;
    const before = this.settler.mark(true);
    sendSignal();
    const stillMs = Math.max(this.timing.drawDelayMs, this.timing.resizeDelayMs);
    await this.settler.settle({ before, signalled: true, stillMs });
  }

  /** Says whether flow control may take these keys, or leave the program waiting to write. */
  private followFlowControl(bytes: Buffer): boolean {
    if (!this.launch.hasFlowControl) return false;
    const key = bytes.findLast((byte) => byte === FLOW_KEYS.pause || byte === FLOW_KEYS.proceed);
    if (key !== undefined) this.isOutputPaused = key === FLOW_KEYS.pause;
    return key !== undefined || this.isOutputPaused;
  }

  private answer(reply: Buffer): void {
    this.settler.expectReply(reply.length);
    this.enqueue(reply);
  }

  private enqueue(bytes: Buffer): void {
    this.unwritten = this.unwritten.length > 0 ? Buffer.concat([this.unwritten, bytes]) : bytes;
    this.flush();
  }

  private flush(): boolean {
    if (this.unwritten.length === 0) return false;
    const written = this.program.pty.write(this.unwritten);
    this.unwritten = written < this.unwritten.length ? this.unwritten.subarray(written) : NOTHING;
    return written > 0;
  }

  private pump(): boolean {
    for (const reply of this.lateReplies.takeDue()) this.answer(reply);
    const wrote = this.flush();
    const bytes = this.program.pty.read();
    if (!bytes) return wrote;
    this.outputBytes += bytes.length;
    if (this.outputBytes > MAX_OUTPUT_MIB * 1024 * 1024) {
      throw new EditorEnded({ kind: "flood", symptom: "too-much" });
    }
    this.observe({ kind: "output", bytes });
    this.emulator.write(bytes);
    return true;
  }
}
