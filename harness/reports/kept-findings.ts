// Finding the causes of a whole run takes seconds, and every run remakes the reports of all those in its folder.
import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { findingsOf, supplyFindings, type Findings } from "../findings/findings";
import type { Results } from "../model/results";
import { writeText } from "../support/files";

const FILE = "findings.json";

interface Kept {
  digest: string;
  findings: Findings;
}

/** Of the verdicts, and of the code that draws conclusions from them. */
function digestOf({ edition, selection, rules, passages, scenarios }: Results): string {
  const hash = createHash("sha256").update(JSON.stringify([statSync(__filename).mtimeMs, edition, selection]));
  hash.update(JSON.stringify([rules, passages]));
  for (const { id, outcome, tier, steps, tests, probe, reason, failedStep, failure } of scenarios) {
    hash.update(JSON.stringify([id, outcome, tier, steps, tests, probe, reason, failedStep, failure]));
  }
  return hash.digest("hex");
}

function read(path: string): Kept | undefined {
  try {
    return JSON.parse(readFileSync(path, "utf8")) as Kept;
  } catch {
    return undefined;
  }
}

/** Takes up the findings that are kept in the run's folder, and tells whether they were of these verdicts. */
export function recallFindings(folder: string, results: Results, digest = digestOf(results)): boolean {
  const kept = read(join(folder, FILE));
  if (kept?.digest !== digest) return false;
  supplyFindings(results, kept.findings);
  return true;
}

export function keepFindings(folder: string, results: Results): void {
  const digest = digestOf(results);
  if (recallFindings(folder, results, digest)) return;
  const kept: Kept = { digest, findings: findingsOf(results) };
  try {
    writeText(join(folder, FILE), JSON.stringify(kept), { fsync: false });
  } catch {
    // They can be found again.
  }
}
