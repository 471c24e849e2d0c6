// Runs scenarios on the reference with something taken away. One warm host serves every such editor.
import { writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { Driver } from "../../harness/driver/driver";
import { ScenarioRun } from "../../harness/driver/scenario-run";
import type { Scenario } from "../../harness/features/catalogue";
import { DEFAULT_EDITION, EDITIONS, type Edition } from "../../harness/features/editions";
import type { Verdict } from "../../harness/model/results";
import { temporaryFolder } from "../../harness/support/cleanup";
import { findDefinition } from "../../harness/targets/definitions";
import { prepare } from "../../harness/targets/prepare";
import type { Target } from "../../harness/targets/target";
import { CommandTable } from "../../reference/commands/table";
import { editionNamed } from "../../reference/editions";
import { scriptOf, withFilesAsSetup } from "../../steps/data/script";
import { parseStep } from "../../steps/vocabulary";

/** A failure is mostly a wait, so more than one editor a core keeps the machine busy. */
const AT_ONCE = availableParallelism() * 2;

let target: Target | undefined;

function maimedTarget(): Target {
  const { path } = temporaryFolder();
  const host = join(path, "host.js");
  buildSync({ entryPoints: [join(__dirname, "host.ts")], outfile: host, bundle: true, platform: "node" });
  writeFileSync(
    join(path, "target.json"),
    JSON.stringify({ name: "maimed", command: ["{node}", host], warm: { readsAtStart: [] } }),
  );
  return prepare(findDefinition(path));
}

/** Each command, with the default edition if that has it, and else the latest that does. */
export function commandsByEdition(): Map<string, Edition> {
  const namesOf = (edition: Edition): string[] => new CommandTable(editionNamed(edition)).names();
  return new Map([...EDITIONS, DEFAULT_EDITION].flatMap((edition) => namesOf(edition).map((name) => [name, edition])));
}

/** `environment` tells the host what to take away: see host.ts. */
export async function runMaimed(
  scenario: Scenario,
  edition: Edition,
  environment: Record<string, string>,
): Promise<Verdict> {
  const statements = withFilesAsSetup(scenario.steps.map(parseStep));
  const { setup, actions } = scriptOf([...statements, { setup: { environment } }]);
  const driver = new Driver({ target: (target ??= maimedTarget()), edition }, setup, actions);
  const run = new ScenarioRun(driver);
  try {
    for (const [failedStep, statement] of statements.entries()) {
      const failure = await run.play(statement);
      if (failure) return { outcome: "failed", failure, failedStep };
    }
    const failure = run.finish();
    return failure ? { outcome: "failed", failure } : { outcome: "passed" };
  } finally {
    await driver.close();
  }
}

/** Like `Promise.all` of a map, a few at a time. */
export async function mapInTurns<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const queue = items.entries();
  const lane = async (): Promise<void> => {
    for (const [index, item] of queue) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, lane));
  return results;
}
