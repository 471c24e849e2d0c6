// The bundled features as the build parsed them, which spares each run most of its start.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import {
  BUNDLED_FEATURES,
  featureFiles,
  loadCatalogue,
  type Catalogue,
  type Rule,
  type Scenario,
  type Step,
} from "./catalogue";

/** The first line of the file. Each further line has one scenario's steps, which a short run never parses. */
interface Stored {
  hash: string;
  rules: Rule[];
  /** Each has the position of its rule. */
  scenarios: (Omit<Scenario, "rule" | "steps"> & { rule: number })[];
}

function hashOfFeatures(): string {
  const hash = createHash("sha256");
  for (const path of featureFiles(BUNDLED_FEATURES)) {
    hash.update(`\0${relative(BUNDLED_FEATURES, path)}\0`).update(readFileSync(path));
  }
  return hash.digest("hex");
}

/** Gzipped, since the text would be a quarter of the package. */
export function storedCatalogueBytes(): Buffer {
  const hash = hashOfFeatures();
  const { rules, scenarios } = loadCatalogue();
  const numbered = scenarios.map((scenario) => ({ ...scenario, steps: undefined, rule: rules.indexOf(scenario.rule) }));
  const lines = [{ hash, rules, scenarios: numbered } satisfies Stored, ...scenarios.map(({ steps }) => steps)];
  return gzipSync(lines.map((line) => `${JSON.stringify(line)}\n`).join(""));
}

/** Gives nothing if the file is missing, or the features have changed since it was made. */
export function readStoredCatalogue(path: string): Catalogue | undefined {
  try {
    const [head = "", ...lines] = gunzipSync(readFileSync(path)).toString().split("\n");
    const { hash, rules, scenarios } = JSON.parse(head) as Stored;
    if (lines.length <= scenarios.length || hash !== hashOfFeatures()) return undefined;
    const linked = scenarios.map((scenario, index) => {
      let steps: Step[] | undefined;
      const get = (): Step[] => (steps ??= JSON.parse(lines[index] ?? "") as Step[]);
      const withRule = Object.assign(scenario, { rule: rules[scenario.rule] });
      return Object.defineProperty(withRule, "steps", { get, enumerable: true }) as unknown as Scenario;
    });
    return { rules, scenarios: linked, leftOut: [], isWholeSuite: true };
  } catch {
    return undefined;
  }
}
