import { join } from "node:path";
import type { ScenarioResult } from "../harness/model/results";
import { readResults, RESULTS_FILE } from "../harness/reports/loading";
import { hostCommand, medians, timeRun, type Figure } from "./measuring";

const WARM_TARGETS = ["node", "prompt-toolkit", "reline"];

interface WholeRun {
  seconds: number;
  scenarios: ScenarioResult[];
}

async function runWhole(target: string, ...flags: string[]): Promise<WholeRun> {
  // The first use of a target may build it.
  hostCommand(target);
  let scenarios: ScenarioResult[] = [];
  const inspect = (out: string): void => {
    scenarios = readResults(join(out, target, RESULTS_FILE)).scenarios;
  };
  const ms = await timeRun(target, flags, { worstStatus: 1, inspect });
  return { seconds: ms / 1000, scenarios };
}

function disagreement(warm: WholeRun, fresh: WholeRun): Figure {
  const differing = warm.scenarios.filter(({ outcome }, index) => outcome !== fresh.scenarios[index]?.outcome);
  for (const { id, outcome } of differing) console.error(`  ${outcome} only when warm: ${id}`);
  return { what: "  verdicts that differ", measured: differing.length, unit: "scenarios", goal: 0 };
}

async function warmAgainstFresh(target: string, goal?: number): Promise<Figure[]> {
  const [warm, fresh] = [await runWhole(target), await runWhole(target, "--fresh")];
  const what = `the suite on ${target} / with --fresh`;
  return [{ what, measured: warm.seconds, against: fresh.seconds, unit: "s", goal }, disagreement(warm, fresh)];
}

export async function referenceAgainstGnu(): Promise<Figure[]> {
  hostCommand("gnu");
  const times = await medians(3, [() => timeRun("reference", []), () => timeRun("gnu", [])]);
  const [measured = 0, against] = times.map((ms) => ms / 1000);
  return [{ what: "the suite on the reference / on gnu", measured, against, unit: "s", goal: 2 }];
}

export async function warmHosts(): Promise<Figure[]> {
  const figures = await warmAgainstFresh("reference");
  for (const target of WARM_TARGETS) figures.push(...(await warmAgainstFresh(target, 1 / 3)));
  return figures;
}
