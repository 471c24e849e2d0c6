// The bundled features as the build parsed them, which spares each run most of its start.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { BUNDLED_FEATURES, featureFiles, loadCatalogue, type Catalogue, type Rule, type Scenario } from "./catalogue";

interface Stored {
  hash: string;
  rules: Rule[];
  /** Each has the position of its rule. */
  scenarios: (Omit<Scenario, "rule"> & { rule: number })[];
}

function hashOfFeatures(): string {
  const hash = createHash("sha256");
  for (const path of featureFiles(BUNDLED_FEATURES)) {
    hash.update(`\0${relative(BUNDLED_FEATURES, path)}\0`).update(readFileSync(path));
  }
  return hash.digest("hex");
}

export function storedCatalogueText(): string {
  const hash = hashOfFeatures();
  const { rules, scenarios } = loadCatalogue();
  const numbered = scenarios.map((scenario) => ({ ...scenario, rule: rules.indexOf(scenario.rule) }));
  return JSON.stringify({ hash, rules, scenarios: numbered } satisfies Stored);
}

/** Gives nothing if the file is missing, or the features have changed since it was made. */
export function readStoredCatalogue(path: string): Catalogue | undefined {
  try {
    const { hash, rules, scenarios } = JSON.parse(readFileSync(path, "utf8")) as Stored;
    if (hash !== hashOfFeatures()) return undefined;
    const linked = scenarios.map((scenario) => ({ ...scenario, rule: rules[scenario.rule] as Rule }));
    return { rules, scenarios: linked, leftOut: [], isWholeSuite: true };
  } catch {
    return undefined;
  }
}
