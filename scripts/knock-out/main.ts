// Shows that the suite has teeth: disables each command of the reference in turn, and ignores each variable, and checks
// that a scenario with that tag fails. `npm run knock-out -- NAME…` tries only those.
import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { loadCatalogue, type Scenario } from "../../harness/features/catalogue";
import { DEFAULT_EDITION, EDITIONS, type Edition } from "../../harness/features/editions";
import { readResults } from "../../harness/reports/loading";
import { temporaryFolder } from "../../harness/support/cleanup";
import { packageRoot } from "../../harness/support/package";
import { CommandTable } from "../../reference/commands/table";
import { editionNamed } from "../../reference/editions";
import { VARIABLE_NAMES } from "../../reference/settings/variables";
import { NO_VISIBLE_EFFECT } from "./invisible";

const FIRST_BATCH = 3;
/** These read a variable's value back, which shows that it is stored and not that it works. */
const READS_BACK = /dump-variables|^\$if \S+ [=!]/m;

const folder = temporaryFolder().path;
const host = join(folder, "host.js");
const { scenarios } = loadCatalogue();

/** Each tag's text, with the latest edition that has the name. */
function subjects(): Map<string, Edition> {
  const commands = EDITIONS.flatMap((edition) =>
    new CommandTable(editionNamed(edition)).names().map((name) => [`command:${name}`, edition] as const),
  );
  return new Map([...commands, ...VARIABLE_NAMES.map((name) => [`variable:${name}`, DEFAULT_EDITION] as const)]);
}

async function failures(
  subject: string,
  edition: Edition,
  batch: Scenario[],
  isKnockedOut: boolean,
): Promise<string[]> {
  if (batch.length === 0) return [];
  const out = temporaryFolder().path;
  const environment = { KNOCK_OUT: isKnockedOut ? subject : "" };
  const target = join(out, "target.json");
  writeFileSync(target, JSON.stringify({ name: "maimed", command: [process.execPath, host], environment }));
  const places = batch.map(({ file, line }) => `${file}:${line}`);
  const flags = ["--target", target, "--edition", edition, "--jobs", "1", "--traces", "none", "--out", out];
  await new Promise((resolve, reject) =>
    execFile(
      process.execPath,
      ["dist/harness/cli/main.js", "run", ...places, ...flags],
      { cwd: packageRoot },
      (error) => (error && error.code !== 1 ? reject(error) : resolve(undefined)),
    ),
  );
  const results = readResults(join(out, "maimed", "results.json"));
  return results.scenarios.filter(({ outcome }) => outcome === "failed").map(({ id }) => id);
}

/** A scenario that fails without the command or variable, and passes with it. */
async function catcher(subject: string, edition: Edition): Promise<string | undefined> {
  const readsBack = ({ steps }: Scenario): boolean =>
    subject.startsWith("variable:") && steps.some(({ text, docString }) => READS_BACK.test(`${text}\n${docString}`));
  const tagged = scenarios.filter(
    (scenario) => scenario.tags.includes(`@${subject}`) && scenario.editions.includes(edition) && !readsBack(scenario),
  );
  for (const batch of [tagged.slice(0, FIRST_BATCH), tagged.slice(FIRST_BATCH)]) {
    const [id] = await failures(subject, edition, batch, true);
    if (id === undefined) continue;
    const control = await failures(
      subject,
      edition,
      batch.filter((scenario) => scenario.id === id),
      false,
    );
    if (control.length > 0) throw new Error(`"${id}" fails with nothing knocked out`);
    return id;
  }
  return undefined;
}

async function main(): Promise<void> {
  buildSync({ entryPoints: [join(__dirname, "host.ts")], outfile: host, bundle: true, platform: "node" });
  const wanted = process.argv.slice(2);
  const queue = [...subjects()].filter(
    ([subject]) => wanted.length === 0 || wanted.includes(subject.split(":")[1] ?? ""),
  );
  const counts = { caught: 0, invisible: 0, MISSED: 0 };
  const work = async (): Promise<void> => {
    for (let next; (next = queue.shift());) {
      const [subject, edition] = next;
      const id = await catcher(subject, edition);
      const verdict = id ? "caught" : NO_VISIBLE_EFFECT[subject] ? "invisible" : "MISSED";
      counts[verdict]++;
      console.log(`${verdict.padEnd(10)}${subject.padEnd(54)}${id ?? NO_VISIBLE_EFFECT[subject] ?? ""}`);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  console.log(`\n${counts.caught} caught, ${counts.invisible} with no visible effect, ${counts.MISSED} missed`);
  process.exitCode = counts.MISSED > 0 || counts.caught + counts.invisible === 0 ? 1 : 0;
}

void main();
