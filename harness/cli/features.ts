import { join } from "node:path";
import { readStep } from "../../steps/vocabulary";
import { loadCatalogue, type Catalogue, type Scenario } from "../features/catalogue";
import { lintScenarios } from "../features/lint";
import { readStoredCatalogue } from "../features/stored";
import { UsageError } from "../support/errors";
import { packageRoot } from "../support/package";

const STORED = join(packageRoot, "dist/harness/cli/catalogue.ndjson.gz");

/** The features that were named on the command line, or else the bundled ones. */
export function openCatalogue(paths: readonly string[] = []): Catalogue {
  const stored = paths.length === 0 ? readStoredCatalogue(STORED) : undefined;
  return stored ?? loadCatalogue(paths);
}

/** Refuses scenarios with a mistake in them, before any editor starts. */
export function requireSound(scenarios: readonly Scenario[]): void {
  const problems = lintScenarios(scenarios, readStep);
  if (problems.length > 0) throw new UsageError(problems.join("\n"));
}
