// The results that the whole suite gives on the reference with one command knocked out.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadCatalogue, type Scenario } from "../../harness/features/catalogue";
import type { Edition } from "../../harness/features/editions";
import { select } from "../../harness/features/selection";
import type { Results, ScenarioResult } from "../../harness/model/results";
import { resultOf } from "../../harness/runs/job";
import { temporaryFolder } from "../../harness/support/cleanup";
import { packageVersion } from "../../harness/support/package";
import { playMaimed, type Maiming } from "./maimed";

/** The whole reference's results, and the commands that each scenario came across. */
interface Control {
  results: Results;
  commands: Record<string, string[]>;
}

/** These list every binding. */
const DUMPS = ["dump-functions", "dump-macros"];

/**
 * A scenario that never comes across a command passes without it too (host.ts says why), so only the others are run
 * again, unless `runsAll`. What is run is kept in `folder`, and what is there already is not run again.
 */
export class KnockOuts {
  private readonly scenarios = new Map<string, Scenario>(loadCatalogue().scenarios.map((each) => [each.id, each]));
  private readonly controls = new Map<Edition, Control>();

  constructor(
    private readonly folder = temporaryFolder().path,
    private readonly runsAll = false,
  ) {
    mkdirSync(folder, { recursive: true });
  }

  async without(command: string, edition: Edition): Promise<Results> {
    const { results, commands } = await this.control(edition);
    const mayDiffer = ({ id }: Scenario): boolean =>
      this.runsAll || (commands[id] ?? []).some((name) => name === command || DUMPS.includes(name));
    // Some file systems ignore case, and vi-bword is not vi-bWord.
    const name = `${command}-${createHash("sha256").update(command).digest("hex").slice(0, 4)}`;
    const failures = await this.kept(`${name}${this.runsAll ? "-all" : ""}`, async () => {
      const chosen = results.scenarios.flatMap(({ id }) => this.scenarios.get(id) ?? []).filter(mayDiffer);
      const environment = { KNOCK_OUT: `command:${command}` };
      const rerun = await resultsOf(chosen.map((scenario) => ({ scenario, edition, environment })));
      return rerun.filter(({ outcome }) => outcome === "failed");
    });
    const byId = new Map(failures.map((failure) => [failure.id, failure]));
    return { ...results, scenarios: results.scenarios.map((result) => byId.get(result.id) ?? result) };
  }

  private async control(edition: Edition): Promise<Control> {
    const control = this.controls.get(edition) ?? (await this.kept(edition, () => this.runWhole(edition)));
    this.controls.set(edition, control);
    return control;
  }

  private async runWhole(edition: Edition): Promise<Control> {
    const scenarios = select([...this.scenarios.values()], { edition });
    const logs = temporaryFolder().path;
    const logOf = (index: number): string => join(logs, String(index));
    for (const index of scenarios.keys()) writeFileSync(logOf(index), "");
    const outcomes = await resultsOf(
      scenarios.map((scenario, index) => ({ scenario, edition, environment: { COMMAND_LOG: logOf(index) } })),
    );
    const commands = Object.fromEntries(
      scenarios.map(({ id }, index) => [id, readFileSync(logOf(index), "utf8").split("\n").slice(0, -1)]),
    );
    for (const { id } of outcomes.filter(({ failure }) => failure)) {
      console.error(`left out, since it fails with nothing knocked out: ${id}`);
    }
    const results: Results = {
      format: 1,
      tool: packageVersion,
      target: { name: "maimed", version: packageVersion },
      edition,
      startedAt: new Date().toISOString(),
      durationMs: 0,
      complete: true,
      selection: {},
      rules: Object.fromEntries(scenarios.map(({ rule }) => [rule.id, rule.title])),
      passages: Object.fromEntries(scenarios.map(({ rule }) => [rule.id, rule.passages])),
      scenarios: outcomes.filter(({ failure }) => !failure),
    };
    return { results, commands };
  }

  private async kept<Value>(name: string, make: () => Promise<Value>): Promise<Value> {
    const path = join(this.folder, `${name}.json`);
    if (!existsSync(path)) writeFileSync(path, JSON.stringify(await make()));
    return JSON.parse(readFileSync(path, "utf8")) as Value;
  }
}

async function resultsOf(maimings: readonly Maiming[]): Promise<ScenarioResult[]> {
  // As in a user's run, a failure has its frames.
  const verdicts = await playMaimed(maimings, "failed");
  return maimings.map(({ scenario }, index) => resultOf(scenario, verdicts[index] ?? { outcome: "error" }));
}
