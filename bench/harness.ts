import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { BUNDLED_FEATURES } from "../harness/features/catalogue";
import { temporaryFolder } from "../harness/support/cleanup";
import { writeText } from "../harness/support/files";
import { hostCommand, medians, timeCommandLine, timeProgram, timeRun, type Figure } from "./measuring";

const PASSING = 1000;
const FAILING = 100;
const ONE_JOB = ["--jobs", "1"];
const NAMED = "kill.consecutive: Two backward kills join in reading order";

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
  const times = await medians(3, [
    () => timeRun("gnu", [feature]),
    () => timeRun("gnu", [feature, ...ONE_JOB]),
    () => timeProgram([...peer, "1"]),
    () => timeProgram([...peer, String(availableParallelism())]),
  ]);
  const [ours = 0, oneJob = 0, against, onEveryCore] = times.map((ms) => ms / PASSING);
  return [
    { what: "a scenario on gnu / pexpect with pyte", measured: ours, against, unit: "ms", goal: 1 },
    { what: "  with --jobs 1 / that peer", measured: oneJob, against, unit: "ms" },
    { what: "  without --jobs / the peer on every core", measured: ours, against: onEveryCore, unit: "ms" },
  ];
}

export async function failureCost(): Promise<Figure[]> {
  const [failing, passing] = [featureOf(FAILING, "ash‸"), featureOf(FAILING)];
  const added = async (flags: string[]): Promise<number> => {
    const [withFailures = 0, without = 0] = await medians(3, [
      () => timeRun("gnu", [failing, ...flags], { worstStatus: 1 }),
      () => timeRun("gnu", [passing, ...flags]),
    ]);
    return (withFailures - without) / FAILING;
  };
  return [
    { what: "what a failure adds to a scenario", measured: await added([]), unit: "ms" },
    { what: "  with --jobs 1", measured: await added(ONE_JOB), unit: "ms", goal: 100 },
  ];
}

export async function oneScenario(): Promise<Figure[]> {
  const [against, onReference = 0, onGnu = 0, version = 0] = await medians(11, [
    () => timeProgram([process.execPath, "-e", "0"]),
    () => timeRun("reference", ["--name", NAMED]),
    () => timeRun("gnu", ["--name", NAMED]),
    () => timeCommandLine(["--version"]),
  ]);
  return [
    { what: "one scenario by name on gnu / node -e 0", measured: onGnu, against, unit: "ms", goal: 15 },
    { what: "  on the reference", measured: onReference, against, unit: "ms", goal: 15 },
    { what: "  rlconform --version", measured: version, against, unit: "ms" },
  ];
}

export async function everydayKeys(): Promise<Figure[]> {
  const [measured = 0, against] = await medians(3, [() => timeCommandLine(["keys", "gnu"]), () => timeRun("gnu", [])]);
  return [{ what: "rlconform keys on gnu / the suite on gnu", measured, against, unit: "ms", goal: 0.2 }];
}

export async function suiteScaling(): Promise<Figure[]> {
  const folder = temporaryFolder().path;
  for (const name of readdirSync(BUNDLED_FEATURES, { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".feature")) continue;
    const text = readFileSync(join(BUNDLED_FEATURES, name), "utf8");
    for (let copy = 0; copy < 10; copy++)
      writeText(join(folder, `${copy}`, name), text.replace(/@req:|Formerly: /g, `$&${copy}.`));
  }
  const peaks = join(temporaryFolder().path, "peaks");
  const watched = { nodeFlags: ["--require", join(__dirname, "peak-memory.cjs")], environment: { BENCH_PEAKS: peaks } };
  const against = (await timeRun("gnu", [join(folder, "0")], watched)) / 1000;
  const measured = (await timeRun("gnu", [folder], watched)) / 1000;
  const kibibytes = Math.max(...readFileSync(peaks, "utf8").split("\n").map(Number));
  return [
    { what: "ten times the suite / the suite", measured, against, unit: "s", goal: 11 },
    { what: "  its largest process", measured: (kibibytes * 1024) / 1e6, unit: "MB", goal: 500 },
  ];
}
