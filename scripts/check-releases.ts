// Checks the lists in targets/gnu/faults against the real libraries, which it installs from conda-forge: each release
// must fail what its list names, and nothing else that counts. `npm run check-releases -- RELEASE…` tries only those.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { TIERS } from "../harness/features/tags";
import type { Results } from "../harness/model/results";
import { isNews } from "../harness/reports/failure";
import { readResults } from "../harness/reports/loading";
import { tally } from "../harness/reports/scores";
import { Baseline } from "../harness/runs/baseline";
import { FAULTS_FOLDER } from "../harness/runs/release-faults";
import { cacheFolder } from "../harness/support/cache";
import { temporaryFolder } from "../harness/support/cleanup";
import { packageRoot } from "../harness/support/package";

function install(release: string): string {
  const prefix = join(cacheFolder(), `readline-${release}`);
  if (existsSync(join(prefix, "include", "readline"))) return prefix;
  const channel = ["--override-channels", "--channel", "conda-forge"];
  const args = ["create", "--yes", "--quiet", ...channel, "--prefix", prefix, `readline=${release}`];
  const { error, status } = spawnSync("micromamba", args, { stdio: ["ignore", "ignore", "inherit"] });
  if (error) throw new Error("micromamba was not found on PATH, and the releases come from conda-forge");
  if (status !== 0) throw new Error(`micromamba could not install readline ${release}`);
  return prefix;
}

function run(release: string): Results {
  const out = temporaryFolder().path;
  const args = ["dist/harness/cli/main.js", "run", "--target", "gnu", "--traces", "none", "--out", out];
  const env = { ...process.env, RLCONFORM_READLINE_PREFIX: install(release) };
  spawnSync(process.execPath, args, { cwd: packageRoot, env, stdio: ["ignore", "ignore", "inherit"] });
  return readResults(join(out, "gnu", "results.json"));
}

/** Prints the release's scores and whatever its list has wrong. Says whether the list is right. */
function check(release: string): boolean {
  const { target, edition, scenarios, complete } = run(release);
  if (!complete || !target.version.startsWith(release)) throw new Error(`${release} was not run whole`);
  const scores = TIERS.map((tier) => tally(scenarios, tier)).map(({ passed, total }) => `${passed}/${total}`);
  const listed = Baseline.read(join(FAULTS_FOLDER, `${release}.txt`)).ids;
  const ids = new Set(scenarios.map(({ id }) => id.trim()));
  const problems = [
    ...scenarios.filter(isNews).map(({ outcome, id }) => `unexpectedly ${outcome}: ${id}`),
    ...listed.filter((id) => !ids.has(id)).map((id) => `not a scenario of ${edition}: ${id}`),
  ];
  console.log(`${release}, edition ${edition}: ${scores.join(", ")}; ${listed.length} listed`);
  for (const problem of problems) console.log(`  ${problem}`);
  return problems.length === 0;
}

const known = readdirSync(FAULTS_FOLDER).map((name) => basename(name, ".txt"));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = wanted.find((release) => !known.includes(release));
if (unknown !== undefined) throw new Error(`there is no list for ${unknown}; there are ${known.join(", ")}`);
console.log("Passed in conformance, fidelity and errata:");
process.exitCode = wanted.map(check).includes(false) ? 1 : 0;
