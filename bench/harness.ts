import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { BUNDLED_FEATURES } from "../harness/features/catalogue";
import { temporaryFolder } from "../harness/support/cleanup";
import { writeText } from "../harness/support/files";
import { hostCommand, medians, runOnGnu, timeProgram, type Figure } from "./measuring";

const PASSING = 1000;
const FAILING = 100;

/** Five key steps and five checks, as in peer.py. */
function featureOf(count: number, lastLine = "oak elm‸"): string {
  const steps = `
    When I type "oak elm"
    Then the line is "oak elm‸"
    When I press "C-a"
    Then the line is "‸oak elm"
    When I press "M-f"
    Then the line is "oak‸ elm"
    When I press "C-k"
    Then the line is "oak‸"
    When I press "C-y"
    Then the line is "${lastLine}"\n`;
  const path = join(temporaryFolder().path, "bench.feature");
  writeText(path, ["Feature: bench\n", ...Array.from({ length: count }, (_, index) => `  Scenario: ${index}${steps}`)]);
  return path;
}

export async function scenarioCost(): Promise<Figure[]> {
  const feature = featureOf(PASSING);
  const peer = ["/usr/bin/python3", join(__dirname, "peer.py"), ...hostCommand("gnu"), String(PASSING)];
  const [all = 0, one = 0, against = 0] = await medians(
    3,
    [() => runOnGnu([feature]), () => runOnGnu([feature, "--jobs", "1"]), () => timeProgram(peer)].map(
      (run) => async () => (await run()).ms / PASSING,
    ),
  );
  return [
    { what: "a scenario on gnu / pexpect with pyte", measured: all, against, unit: "ms", goal: 1 },
    { what: "  the same with --jobs 1", measured: one, against, unit: "ms", goal: 1 },
  ];
}

export async function failureCost(): Promise<Figure[]> {
  const [failing = 0, passing = 0] = await medians(3, [
    async () => (await runOnGnu([featureOf(FAILING, "ash‸"), "--jobs", "1"], 1)).ms,
    async () => (await runOnGnu([featureOf(FAILING), "--jobs", "1"])).ms,
  ]);
  return [
    { what: "what a failure adds to a scenario", measured: (failing - passing) / FAILING, unit: "ms", goal: 100 },
  ];
}

export async function suiteScaling(): Promise<Figure[]> {
  const folder = temporaryFolder().path;
  for (const name of readdirSync(BUNDLED_FEATURES, { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".feature")) continue;
    const text = readFileSync(join(BUNDLED_FEATURES, name), "utf8");
    for (let copy = 0; copy < 10; copy++)
      writeText(join(folder, `${copy}`, name), text.replaceAll("@req:", `@req:${copy}.`));
  }
  const once = await runOnGnu([join(folder, "0")]);
  const tenfold = await runOnGnu([folder]);
  return [
    {
      what: "ten times the suite / the suite",
      measured: tenfold.ms / 1000,
      against: once.ms / 1000,
      unit: "s",
      goal: 11,
    },
    { what: "  its largest process", measured: tenfold.megabytes, unit: "MB", goal: 500 },
  ];
}
