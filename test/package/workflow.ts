// Enough of GitHub Actions to run the workflows that `rlconform init` writes.
import { execFile } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { parse } from "yaml";
import { scratch } from "../support/cli";
import { userEnvironment } from "./installing";

interface Step {
  if?: string;
  run?: string;
  uses?: string;
  with?: Record<string, string>;
}

interface Job {
  strategy?: { matrix: { shard: number[] } };
  steps: Step[];
}

/** Runs each job in a new clone of the repository, and rejects at the first step that fails. */
export async function runWorkflow(repository: string): Promise<{ summary: string; artifacts: string }> {
  const text = readFileSync(join(repository, ".github/workflows/rlconform.yml"), "utf8");
  const { jobs } = parse(text) as { jobs: Record<string, Job> };
  const artifacts = scratch();
  const summary = join(scratch({ summary: "" }), "summary");
  const env = { ...userEnvironment(), GITHUB_STEP_SUMMARY: summary };
  for (const { strategy, steps } of Object.values(jobs)) {
    for (const shard of strategy?.matrix.shard ?? [1]) {
      const cwd = scratch();
      const expand = (value = "") => value.replaceAll("${{ matrix.shard }}", String(shard));
      const sh = (script: string) => promisify(execFile)("bash", ["-ec", script, "bash", repository], { cwd, env });
      for (const step of steps.filter((each) => each.if !== "matrix.shard == 1" || shard === 1)) {
        const { name, path = "", pattern = "" } = step.with ?? {};
        const action = step.uses?.replace(/^actions\/|@.*/g, "");
        if (step.run) await sh(expand(step.run));
        else if (action === "checkout") await sh('git clone --quiet "$1" .');
        else if (action === "upload-artifact") upload(join(cwd, path), join(artifacts, expand(name)));
        else if (action === "download-artifact") download(artifacts, pattern, join(cwd, path));
        else if (action !== "setup-node") throw new Error(`unknown action ${step.uses}`);
      }
    }
  }
  return { summary: readFileSync(summary, "utf8"), artifacts };
}

function upload(folder: string, artifact: string): void {
  if (existsSync(artifact)) throw new Error(`${artifact} is uploaded twice`);
  cpSync(folder, artifact, { recursive: true });
}

function download(artifacts: string, pattern: string, folder: string): void {
  for (const name of readdirSync(artifacts).filter((each) => each.startsWith(pattern.replace(/\*$/, "")))) {
    cpSync(join(artifacts, name), join(folder, name), { recursive: true });
  }
}
