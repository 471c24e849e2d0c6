// Remakes reports/, its picture, the README's tables and the outside editors' baselines from whole runs.
//   npm run publish-reports -- [RESULTS…]
import { execFileSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { reportsOf } from "../harness/reports/formats";
import { profileScoreOf, scoreOf, SCORES } from "../harness/reports/grid";
import { editorPageOf } from "../harness/reports/editor-page";
import { KEYS_LEGEND, keysTable } from "../harness/reports/keys-table";
import { DEFAULT_FOLDER, findRuns, type Found } from "../harness/reports/loading";
import { table } from "../harness/reports/markdown-text";
import { limitsOf, matrixOf, profilesIn, type Matrix } from "../harness/reports/matrix";
import { percentage } from "../harness/reports/scores";
import { Baseline } from "../harness/runs/baseline";
import { temporaryFolder } from "../harness/support/cleanup";
import { readText, writeText } from "../harness/support/files";
import { packageRoot } from "../harness/support/package";

const REPORTS = join(packageRoot, "reports");
const README = join(packageRoot, "README.md");
const COMMAND = "npm run publish-reports";
/** Those on which editors differ most. */
const KEYS_IN_README = ["Home", "M-b", "M-f", "C-u", "C-w", "M-y", "C-t", "C-_", "Up", "C-r", "M-."];

function requireWhole({ key, results, gaps }: Found): void {
  const errors = results.scenarios.some(({ outcome }) => outcome === "error") ? ["has errors"] : [];
  const faults = [...gaps, ...limitsOf(results), ...errors];
  if (faults.length > 0) throw new Error(`the run of ${key} cannot be published: ${faults.join("; ")}`);
}

/** Reasons that someone wrote are kept. */
function writeBaseline({ key, results: { scenarios, target } }: Found): void {
  const path = join(packageRoot, "targets", key, "baseline.txt");
  const failed = new Set(scenarios.filter(({ outcome }) => outcome === "failed").map(({ id }) => id.trim()));
  if (failed.size === 0 && !existsSync(path)) return;
  const baseline = existsSync(path) ? Baseline.read(path) : new Baseline(path);
  baseline.followRenames(scenarios.map(({ id, aliases = [] }) => ({ id, aliases })));
  const needless = baseline.ids.filter((id) => !failed.has(id));
  baseline.update(scenarios, needless);
  baseline.write();
  const [opening = "", ...rest] = readText(path).split("\n\n");
  const made = `${opening.replace(/\n# Made with .*/, "")}\n# Made with ${target.name} ${target.version}`;
  writeText(path, [made, ...rest].join("\n\n"));
}

const pageOf = (key: string): string => `reports/${editorPageOf(key)}`;

function scoreTable(matrix: Matrix): string {
  const profiles = profilesIn(matrix);
  const rows = matrix.columns.map(({ key, results }, index) => [
    `[${key}](${pageOf(key)}) ${results.target.version}`,
    ...profiles.map((profile) => percentage(profileScoreOf(matrix.rows, index, profile))),
    ...SCORES.map(({ tier }) => percentage(scoreOf(matrix.rows, index, tier))),
    String(scoreOf(matrix.rows, index).untestable),
  ]);
  return table(["Editor", ...profiles, ...SCORES.map(({ name }) => name), "Untestable"], rows, 1);
}

function writeReadme(matrix: Matrix): void {
  const keys = keysTable(matrix.columns, { pageOf, isWanted: ({ label }) => KEYS_IN_README.includes(label) });
  const tables = { keys: `${keys}\n\n${KEYS_LEGEND}.`, scores: scoreTable(matrix) };
  const text = Object.entries(tables).reduce(
    (readme, [name, made]) =>
      readme.replace(new RegExp(`(?<=<!-- ${name} -->\n)[^]*(?=<!-- /${name} -->)`), () => `\n${made}\n\n`),
    readText(README),
  );
  writeText(README, text);
}

function writePicture(matrix: Matrix): void {
  const page = join(temporaryFolder().path, "index.html");
  for (const { text } of reportsOf(matrix, ["html"])) writeText(page, text());
  execFileSync(process.execPath, [join(__dirname, "screenshot.mjs"), page, join(REPORTS, "matrix.png")]);
}

const paths = process.argv.slice(2);
const runs = findRuns(paths.length > 0 ? paths : [DEFAULT_FOLDER]);
runs.forEach(requireWhole);
const matrix = matrixOf(runs);
for (const folder of ["badges", "editors"]) rmSync(join(REPORTS, folder), { recursive: true, force: true });
for (const { path, text } of reportsOf(matrix, ["matrix", "keys", "editors", "support", "badges"], COMMAND)) {
  writeText(join(REPORTS, path), text());
}
runs.forEach(writeBaseline);
writeReadme(matrix);
writePicture(matrix);
console.log(`Published ${runs.length} runs.`);
