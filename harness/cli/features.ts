import { readStep } from "../../steps/vocabulary";
import type { Scenario } from "../features/catalogue";
import { lintScenarios } from "../features/lint";
import { UsageError } from "../support/errors";

/** Refuses scenarios with a mistake in them, before any editor starts. */
export function requireSound(scenarios: readonly Scenario[]): void {
  const problems = lintScenarios(scenarios, readStep);
  if (problems.length > 0) throw new UsageError(problems.join("\n"));
}
