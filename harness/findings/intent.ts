import { loadCatalogue, type Scenario } from "../features/catalogue";
import { testedBy } from "../features/tags";
import type { Results, ScenarioResult } from "../model/results";

/** What the authors of a run's features say that each scenario is about. */
export interface Intent {
  passagesOf(result: ScenarioResult): readonly string[];
  /** The commands and variables without which it must fail. */
  testedBy(result: ScenarioResult): readonly string[];
}

let bundled: Map<string, Scenario> | undefined;

/** Older results do not say, so for them the bundled scenario of the same id answers, where there is one. */
export function intentOf({ passages }: Pick<Results, "passages">): Intent {
  if (passages) {
    return {
      passagesOf: ({ rule }) => (Object.hasOwn(passages, rule) ? (passages[rule] ?? []) : []),
      testedBy: ({ tests = [] }) => tests,
    };
  }
  return {
    passagesOf: (result) => bundledAs(result)?.rule.passages ?? [],
    testedBy: (result) => testedBy(bundledAs(result)?.tags ?? []),
  };
}

function bundledAs({ id, file }: ScenarioResult): Scenario | undefined {
  if (!file.startsWith("features/")) return undefined;
  bundled ??= new Map(
    loadCatalogue().scenarios.flatMap((scenario) => [scenario.id, ...scenario.aliases].map((name) => [name, scenario])),
  );
  return bundled.get(id);
}
