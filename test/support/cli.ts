import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { temporaryFolder } from "../../harness/support/cleanup";
import { packageRoot } from "../../harness/support/package";

export const CLI = join(packageRoot, "dist/harness/cli/main.js");

/** Starts the built command line. */
export function startRlconform(args: string[], { cwd = packageRoot, env = {} } = {}) {
  const child = spawn(process.execPath, [CLI, ...args], { cwd, env: { ...process.env, ...env }, stdio: "pipe" });
  let stdout = "";
  let stderr = "";
  child.stdout.setEncoding("utf8").on("data", (text) => (stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (stderr += text));
  const ended = new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve) =>
    child.on("close", (status) => resolve({ status, stdout, stderr })),
  );
  return { child, ended };
}

/** Runs the built command line to its end. */
export function rlconform(args: string[], options = {}) {
  return startRlconform(args, options).ended;
}

/** A folder with these files in it, which is removed when the tests end. */
export function scratch(files: Record<string, string | Buffer> = {}): string {
  const { path } = temporaryFolder();
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), contents);
  }
  return path;
}

export function resultsIn(out: string, target: string) {
  return JSON.parse(readFileSync(join(out, target, "results.json"), "utf8"));
}

const needs = new Map<string, { skip: string | false }>();

/** Options for a test that needs these targets: it is skipped aloud without them, except in CI, where it must run. */
export function needing(...targets: string[]): { skip: string | false } {
  if (process.env.CI) return { skip: false };
  const options = needs.get(targets.join()) ?? askFor(targets);
  needs.set(targets.join(), options);
  return options;
}

function askFor(targets: string[]): { skip: string | false } {
  const { status, stderr } = spawnSync(process.execPath, [CLI, "targets", ...targets], { encoding: "utf8" });
  const lines = stderr.trim().split("\n");
  return { skip: status !== 0 && `needs ${targets.join(" and ")}. ${lines.at(-1)}` };
}
