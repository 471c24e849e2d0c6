// Measures the speed goals as ratios from one run. `npm run bench -- PART…` runs only those parts.
import { cpus } from "node:os";
import { textTable } from "../harness/reports/table";
import { paste, search, startUp } from "./editor";
import { everydayKeys, failureCost, oneScenario, scenarioCost, suiteScaling } from "./harness";
import type { Figure } from "./measuring";
import { referenceAgainstGnu, warmHosts } from "./warm";

const PARTS = {
  scenario: scenarioCost,
  failure: failureCost,
  one: oneScenario,
  keys: everydayKeys,
  reference: referenceAgainstGnu,
  warm: warmHosts,
  start: startUp,
  paste,
  search,
  suite: suiteScaling,
};

function rowOf({ what, measured, against, unit, goal }: Figure): string[] {
  const amount = (value: number): string => `${value.toFixed(1)} ${unit}`;
  const result = against === undefined ? measured : measured / against;
  const verdict = goal === undefined ? "" : `${result <= goal ? "met" : "MISSED"}: at most ${Number(goal.toFixed(2))}`;
  return [
    what,
    amount(measured),
    ...(against === undefined ? ["", ""] : [amount(against), result.toFixed(2)]),
    verdict,
  ];
}

async function main(): Promise<void> {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
  const unknown = names.find((name) => !(name in PARTS));
  if (unknown) throw new Error(`there is no part "${unknown}"; they are ${Object.keys(PARTS).join(", ")}`);
  const figures: Figure[] = [];
  for (const name of names) {
    console.error(`measuring: ${name}`);
    figures.push(...(await PARTS[name as keyof typeof PARTS]()));
  }
  console.log(`\n${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}\n`);
  console.log(textTable([["", "measured", "against", "ratio", "goal"], ...figures.map(rowOf)]));
}

main().catch((error: Error) => {
  console.error(`bench: ${error.message}`);
  process.exitCode = 1;
});
