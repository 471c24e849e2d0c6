import { stabilize } from "../traces/stable-output";
import type { DriverEvent, Trace, TraceEvent } from "../traces/trace";
import type { Driver } from "./driver";

type Marker = { kind: "marker"; label: string };

const MAX_OUTPUT_MIB = 4;

/** Keeps what happens to a driver's editor. It does no work on the events until it is asked for the trace. */
export class Recorder {
  private readonly kept: { event: DriverEvent | Marker; time: number }[] = [];
  private readonly started = performance.now();
  private outputBytes = 0;

  constructor(private readonly driver: Driver) {
    driver.listen((event) => this.keep(event));
  }

  /** Marks the start of a step. */
  mark(label: string): void {
    this.kept.push({ event: { kind: "marker", label }, time: this.now() });
  }

  /** The driver may be closed by now. */
  trace(title?: string): Trace {
    const { subject, setup, sandbox } = this.driver;
    const { name, version } = subject.target;
    const timed = this.kept.map(({ event, time }): TraceEvent => ({ ...event, time }));
    const events = stabilize(timed, sandbox.path);
    return { title, target: { name, version }, edition: subject.edition, setup, events };
  }

  private keep(event: DriverEvent): void {
    if (this.isFull) return;
    if (event.kind === "output") this.outputBytes += event.bytes.length;
    this.kept.push({ event, time: this.now() });
    if (this.isFull) this.mark(`the trace stops here, after ${MAX_OUTPUT_MIB} MiB of output`);
  }

  private get isFull(): boolean {
    return this.outputBytes > MAX_OUTPUT_MIB * 1024 * 1024;
  }

  private now(): number {
    return (performance.now() - this.started) / 1000;
  }
}
