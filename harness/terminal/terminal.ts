import { setTimeout as sleep } from "node:timers/promises";
import { Emulator } from "./emulator";
import { inApplicationMode } from "./keys";
import { Pty, type Exit, type Launch } from "./pty";
import type { Size } from "./screen";
import { Settler, Unsettled, type Timing } from "./settling";

export type TerminalEvent = { kind: "input" | "output"; bytes: Buffer } | { kind: "resize"; size: Size };

const MAX_OUTPUT_MIB = 16;
const DEFAULT_SIGNAL_KEYS = [0x03, 0x1a, 0x1c];

/** A program, the pseudo-terminal it runs on, and the screen it draws. Each action returns once the program has settled. */
export class Terminal {
  readonly emulator: Emulator;
  /** The bytes that the terminal may turn into signals, so that the program never reads them. */
  readonly signalKeys = new Set(DEFAULT_SIGNAL_KEYS);
  outputBytes = 0;
  private readonly pty: Pty;
  private readonly settler: Settler;
  private unwritten: Buffer = Buffer.alloc(0);

  constructor(
    launch: Launch,
    readonly timing: Timing,
    private readonly observe: (event: TerminalEvent) => void = () => undefined,
  ) {
    this.pty = new Pty(launch);
    this.emulator = new Emulator(launch.size, (reply) => {
      this.settler.expectReply(reply.length);
      this.enqueue(reply);
    });
    this.settler = new Settler(this.pty, timing, () => this.pump());
  }

  get exit(): Exit | undefined {
    return this.pty.exit;
  }

  /** Sends keys one at a time, as a person does: each is one write, made when the one before has been dealt with. */
  async press(keys: readonly Buffer[]): Promise<void> {
    for (const [index, key] of keys.entries()) {
      if (this.exit) throw new Unsettled("the editor exited before it had all the keys");
      const bytes = this.emulator.isOn("application keypad") ? inApplicationMode(key) : key;
      await this.send(bytes, index === keys.length - 1 ? this.timing.drawDelayMs : 0);
    }
  }

  /** Sends bytes as they are, in one write. */
  async send(bytes: Buffer, stillMs = this.timing.drawDelayMs): Promise<void> {
    const before = this.settler.look();
    this.observe({ kind: "input", bytes });
    this.enqueue(bytes);
    // A signal key also throws away what was typed ahead of it.
    const afterSignal = bytes.findLastIndex((byte) => this.signalKeys.has(byte)) + 1;
    await this.settler.settle({ before, bytes: bytes.length - afterSignal, signalled: afterSignal > 0, stillMs });
  }

  async resize(size: Size): Promise<void> {
    const before = this.settler.look();
    this.observe({ kind: "resize", size });
    this.emulator.resize(size);
    this.pty.resize(size);
    const stillMs = Math.max(this.timing.drawDelayMs, this.timing.resizeDelayMs);
    await this.settler.settle({ before, signalled: true, stillMs });
  }

  async settle(limitMs?: number): Promise<void> {
    await this.pty.started;
    await this.settler.settle({ limitMs, stillMs: this.timing.drawDelayMs });
  }

  /** Changes the screen as output would, without the program's knowing. */
  async draw(sequence: string): Promise<void> {
    this.observe({ kind: "output", bytes: Buffer.from(sequence) });
    await this.emulator.write(sequence);
  }

  /** Waits up to `ms` for output or an exit, and then for the program to settle. Says whether either came. */
  async waitForChange(ms: number, limitMs?: number): Promise<boolean> {
    const deadline = performance.now() + ms;
    const { outputBytes, exit } = this;
    const hasChanged = (): boolean => this.outputBytes !== outputBytes || this.exit !== exit;
    while (!hasChanged() && performance.now() < deadline) {
      if (!(await this.pump())) await sleep(Math.min(5, deadline - performance.now()));
    }
    await this.settle(limitMs);
    return hasChanged();
  }

  async wait(ms: number): Promise<void> {
    const deadline = performance.now() + ms;
    do await this.waitForChange(deadline - performance.now());
    while (performance.now() < deadline);
  }

  /** The words of `stty -a`. */
  settings(): string[] {
    return this.pty.settings();
  }

  /** Hangs up on the program and gives it `graceMs` to exit by itself; then kills all that it started. */
  async close(graceMs = 0): Promise<void> {
    await this.pty.started.catch(() => undefined);
    if (graceMs > 0 && !this.exit && this.pty.hangUp()) {
      await Promise.race([this.pty.exited, sleep(graceMs, undefined, { ref: false })]);
    }
    this.pty.close();
    this.emulator.dispose();
    await this.pty.exited;
  }

  private enqueue(bytes: Buffer): void {
    this.unwritten = Buffer.concat([this.unwritten, bytes]);
    this.flush();
  }

  private flush(): boolean {
    const written = this.unwritten.length > 0 ? this.pty.write(this.unwritten) : 0;
    this.unwritten = this.unwritten.subarray(written);
    return written > 0;
  }

  private async pump(): Promise<boolean> {
    const wrote = this.flush();
    const bytes = this.pty.read();
    if (!bytes) return wrote;
    this.outputBytes += bytes.length;
    if (this.outputBytes > MAX_OUTPUT_MIB * 1024 * 1024) {
      throw new Unsettled(`the editor floods the terminal: it wrote more than ${MAX_OUTPUT_MIB} MiB`);
    }
    this.observe({ kind: "output", bytes });
    await this.emulator.write(bytes);
    return true;
  }
}
