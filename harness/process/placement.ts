// An editor that wakes for a key often takes the harness's core, while another core stands idle. So editors that need
// less processor time than the harness are kept to half of the cores, which is all that they can use.

/** How many editors are weighed against the harness at a time. */
const SAMPLE_SIZE = 16;

function harnessCpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Weighs the processor time of the latest editors against this process's own. */
export class Placement {
  /** The next editors are to be kept to half of the cores. */
  confinesEditors = false;
  private sample: { count: number; editorsMs: number; harnessMsBefore: number } | undefined;

  constructor(private readonly harnessMs = harnessCpuMs) {}

  /** Takes note of an editor that is done. */
  weigh(editorMs: number): void {
    const { sample } = this;
    // The harness's time up to the first editor is mostly its own start.
    if (!sample) return this.beginSample();
    sample.count++;
    sample.editorsMs += editorMs;
    if (sample.count < SAMPLE_SIZE) return;
    this.confinesEditors = sample.editorsMs < this.harnessMs() - sample.harnessMsBefore;
    this.beginSample();
  }

  private beginSample(): void {
    this.sample = { count: 0, editorsMs: 0, harnessMsBefore: this.harnessMs() };
  }
}

export const placement = new Placement();
