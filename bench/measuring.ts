import { spawn } from "node:child_process";
import { join } from "node:path";
import { temporaryFolder } from "../harness/support/cleanup";
import { packageRoot } from "../harness/support/package";
import { findDefinition } from "../harness/targets/definitions";
import { prepare } from "../harness/targets/prepare";

/** Two figures from one run. The goal is a bound on their ratio, or on the first alone. */
export interface Figure {
  what: string;
  measured: number;
  against?: number;
  unit: string;
  goal?: number;
}

export function hostCommand(target: string): string[] {
  return prepare(findDefinition(target)).command;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}

/** Takes the measures in turn, so that a change in the machine's load touches all alike. */
export async function medians(rounds: number, measures: (() => Promise<number>)[]): Promise<number[]> {
  const samples = measures.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, measure] of measures.entries()) samples[index]?.push(await measure());
  }
  return samples.map(median);
}

/** Extra certificates would triple the time of `node -e 0`, and so flatter a ratio to it. */
const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };

export interface Running {
  /** The highest exit status that is no surprise. */
  worstStatus?: number;
  nodeFlags?: string[];
  environment?: Record<string, string>;
}

/** The wall time of a program, in milliseconds. */
export function timeProgram(
  [file = "", ...args]: string[],
  { worstStatus = 0, environment }: Running = {},
): Promise<number> {
  const started = performance.now();
  const child = spawn(file, args, { stdio: ["ignore", "ignore", "inherit"], env: { ...ENVIRONMENT, ...environment } });
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (status, signal) => {
      if (status !== null && status <= worstStatus) resolve(performance.now() - started);
      else reject(new Error(`${file} ${args.join(" ")} ended with ${signal ?? `status ${status}`}`));
    });
  });
}

export function timeCommandLine(args: string[], running: Running = {}): Promise<number> {
  const main = join(packageRoot, "dist/harness/cli/main.js");
  return timeProgram([process.execPath, ...(running.nodeFlags ?? []), main, ...args], running);
}

interface RunOptions extends Running {
  /** Gets the folder of the run's results and reports, before it is removed. */
  inspect?: (out: string) => void;
}

/** A whole `rlconform run`, with its start and its reports. */
export async function timeRun(target: string, args: string[], running: RunOptions = {}): Promise<number> {
  const out = temporaryFolder();
  const ms = await timeCommandLine(["run", "--target", target, "--out", out.path, ...args], running);
  running.inspect?.(out.path);
  out.remove();
  return ms;
}
