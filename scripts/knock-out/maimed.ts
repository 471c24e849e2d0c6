// Runs scenarios on the reference with something taken away. One warm host serves every such editor.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import type { Scenario } from "../../harness/features/catalogue";
import { DEFAULT_EDITION, EDITIONS, type Edition } from "../../harness/features/editions";
import type { TraceChoice, Verdict } from "../../harness/model/results";
import { parsed } from "../../harness/runs/job";
import { PLAYING } from "../../harness/runs/playing";
import { runInPool } from "../../harness/runs/pool";
import { temporaryFolder } from "../../harness/support/cleanup";
import { findDefinition } from "../../harness/targets/definitions";
import { prepare } from "../../harness/targets/prepare";
import type { Target } from "../../harness/targets/target";
import { CommandTable } from "../../reference/commands/table";
import { editionNamed } from "../../reference/editions";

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

export interface Maiming {
  scenario: Scenario;
  edition: Edition;
  /** Tells the host what to take away: see host.ts. */
  environment: Record<string, string>;
}

/** The verdict of each, in their order. */
export async function playMaimed(maimings: readonly Maiming[], traces: TraceChoice = "none"): Promise<Verdict[]> {
  const maimed = (target ??= maimedTarget());
  const tasks = maimings.map(({ scenario, edition, environment }) => {
    const { name, steps } = parsed(scenario);
    const maiming = { text: "", statement: { setup: { environment } } };
    return {
      subject: { target: maimed, edition },
      scenario: { name, steps: [...steps, maiming] },
      traces,
    };
  });
  const verdicts: Verdict[] = [];
  await runInPool(PLAYING, { tasks, onResult: (verdict, index) => (verdicts[index] = verdict) });
  return verdicts;
}
