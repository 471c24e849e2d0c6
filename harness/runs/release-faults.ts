import { existsSync } from "node:fs";
import { join } from "node:path";
import { oracleOf } from "../features/editions";
import type { ScenarioResult } from "../model/results";
import { packageRoot } from "../support/package";
import { plural } from "../support/words";
import type { Subject } from "../targets/subject";
import { Baseline } from "./baseline";

/** Holds `RELEASE.txt` for each release of GNU Readline that fails scenarios, in the format of a baseline. */
export const FAULTS_FOLDER = join(packageRoot, "targets", "gnu", "faults");

/** Where a release of GNU Readline is known to differ from the scenarios. Any other target has no such excuse. */
export class ReleaseFaults {
  private readonly release: string | undefined;
  private readonly oracle: string;
  private readonly listed: Baseline | undefined;

  constructor({ target, edition }: Subject) {
    this.release = target.readlineRelease ? target.version : undefined;
    this.oracle = oracleOf(edition);
    const number = /^\d+\.\d+/.exec(this.release ?? "")?.[0];
    const path = number && join(FAULTS_FOLDER, `${number}.txt`);
    this.listed = path && existsSync(path) ? Baseline.read(path) : undefined;
  }

  known({ id, outcome, tier }: Pick<ScenarioResult, "id" | "outcome" | "tier">): ScenarioResult["known"] {
    const { release, oracle } = this;
    if (release === undefined) return undefined;
    const fault = this.listed?.known(id);
    if (fault) return { ...fault, release };
    // What lies beyond the manual was learnt from one release, so another may differ there without fault.
    const mayDiffer = outcome === "failed" && tier !== "manual" && release !== oracle;
    return mayDiffer
      ? { reason: `It differs from ${oracle} in what the manual does not require.`, release }
      : undefined;
  }
}

/** The lines for the end of a run: what the release is known to fail, by reason, and what it passed after all. */
export function describeReleaseFaults(results: readonly ScenarioResult[]): string[] {
  const known = results.filter((result) => result.known?.release !== undefined);
  const release = `GNU Readline ${known[0]?.known?.release}`;
  const failed = known.filter(({ outcome }) => outcome === "failed");
  const passed = known.filter(({ outcome }) => outcome === "passed");
  const lines = [];
  if (failed.length > 0) lines.push(`${plural(failed.length, "known failure")} of ${release}, which the run allows:`);
  for (const reason of new Set(failed.map((result) => result.known?.reason))) {
    const own = failed.filter((result) => result.known?.reason === reason);
    lines.push(`  ${reason}`, ...own.map(({ id }) => `    ~ ${id}`));
  }
  if (passed.length > 0) lines.push(`Unexpected passes, listed as faults of ${release}; this build may be patched:`);
  return [...lines, ...passed.map(({ id }) => `  ${id}`)];
}
