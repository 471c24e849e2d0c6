import type { Session } from "../session/session";
import type { TerminalEvent } from "../terminal/terminal";
import { framesOf, type Frame } from "./frames";
import { captureFiles, captureSetup, type StoredSetup } from "./setup";
import { stabilize } from "./stable-output";
import { toAsciicast, type Trace, type TraceEvent } from "./trace";

export type { Frame };

const MAX_OUTPUT_MIB = 4;

/**
 * Keeps what happens in a session. It does no work on the events until it is asked for a result.
 *
 *     const recorder = new Recorder();
 *     const session = new Session(target, edition, recorder.observe);
 *     recorder.watch(session);
 */
export class Recorder {
  private readonly events: TraceEvent[] = [];
  private readonly changes: Trace["changes"] = [];
  private readonly started = performance.now();
  private session: Session | undefined;
  private setup: StoredSetup | undefined;
  private actions = 0;
  private outputBytes = 0;
  private filesMayChange = false;

  watch(session: Session): void {
    this.session = session;
  }

  readonly observe = (event: TerminalEvent): void => {
    if (this.isFull) return;
    // By its first event the editor has started, so the set-up is complete.
    if (!this.setup) [this.setup, this.filesMayChange] = [captureSetup(this.watched), false];
    if (event.kind === "output") {
      this.outputBytes += event.bytes.length;
    } else {
      if (this.filesMayChange) this.changes.push({ before: this.actions, ...captureFiles(this.watched.sandbox) });
      this.filesMayChange = false;
      this.actions++;
    }
    this.events.push({ ...event, time: this.now() });
    if (this.isFull) this.mark(`the trace stops here, after ${MAX_OUTPUT_MIB} MiB of output`);
  };

  /** Marks the start of a step. After a step that speaks of files, the files are stored again. */
  mark(label: string): void {
    this.filesMayChange ||= /\bfiles?\b/.test(label);
    this.events.push({ kind: "marker", label, time: this.now() });
  }

  /** The session may be closed by now, unless its editor never wrote anything. */
  trace(title?: string): Trace {
    const { target, edition, sandbox } = this.watched;
    return {
      title,
      target: { name: target.name, version: target.version },
      edition,
      setup: this.setup ?? captureSetup(this.watched),
      changes: this.changes,
      events: stabilize(this.events, sandbox.path),
    };
  }

  /** The text of an asciicast v2 file. */
  asciicast(title?: string): string {
    return toAsciicast(this.trace(title));
  }

  /** The screen at the start and after each key; of a long session, only the last ones. */
  frames(): Promise<Frame[]> {
    const { setup, events } = this.trace();
    return framesOf(setup.size, events);
  }

  private get isFull(): boolean {
    return this.outputBytes > MAX_OUTPUT_MIB * 1024 * 1024;
  }

  private get watched(): Session {
    if (!this.session) throw new Error("the recorder was given no session to watch");
    return this.session;
  }

  private now(): number {
    return (performance.now() - this.started) / 1000;
  }
}
