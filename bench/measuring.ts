import { spawn } from "node:child_process";
import { join } from "node:path";
import { temporaryFolder } from "../harness/support/cleanup";
import { packageRoot } from "../harness/support/package";
import { findDefinition } from "../harness/targets/definitions";
import { prepare } from "../harness/targets/prepare";
import { readProc } from "../harness/terminal/procfs";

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

/** The most memory that the process, or one of its children, has had. */
function peakMegabytes(pid: number): number {
  const children = readProc(`${pid}/task/${pid}/children`).split(" ").filter(Boolean).map(Number);
  const peaks = [pid, ...children].map((each) => Number(/VmHWM:\s*(\d+)/.exec(readProc(`${each}/status`))?.[1] ?? 0));
  return (Math.max(...peaks) * 1024) / 1e6;
}

export function timeProgram([file = "", ...args]: string[], status = 0): Promise<{ ms: number; megabytes: number }> {
  const started = performance.now();
  const child = spawn(file, args, { stdio: ["ignore", "ignore", "inherit"] });
  let megabytes = 0;
  const watch = setInterval(() => (megabytes = Math.max(megabytes, peakMegabytes(child.pid ?? 0))), 100);
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (code) => {
      clearInterval(watch);
      if (code === status) resolve({ ms: performance.now() - started, megabytes });
      else reject(new Error(`${file} ${args.join(" ")} exited with status ${code}`));
    });
  });
}

export function runOnGnu(args: string[], status = 0): ReturnType<typeof timeProgram> {
  const cli = [process.execPath, join(packageRoot, "dist/harness/cli/main.js")];
  return timeProgram([...cli, "run", "--target", "gnu", "--out", temporaryFolder().path, ...args], status);
}
