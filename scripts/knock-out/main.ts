// Shows that the suite has teeth: disables each command of the reference in turn, and ignores each variable, and checks
// that a scenario with that tag fails. `npm run knock-out -- NAME…` tries only those.
import { loadCatalogue, type Scenario } from "../../harness/features/catalogue";
import { DEFAULT_EDITION, type Edition } from "../../harness/features/editions";
import { VARIABLE_NAMES } from "../../reference/settings/variables";
import { NO_VISIBLE_EFFECT } from "./invisible";
import { commandsByEdition, mapInTurns, runMaimed } from "./maimed";

/** These read a variable's value back, which shows that it is stored and not that it works. */
const READS_BACK = /dump-variables|^\$if \S+ [=!]/m;

const { scenarios } = loadCatalogue();

/** Each tag's text, with the edition in which it is tried. */
function subjects(): [string, Edition][] {
  return [
    ...[...commandsByEdition()].map(([name, edition]): [string, Edition] => [`command:${name}`, edition]),
    ...VARIABLE_NAMES.map((name): [string, Edition] => {
      const tagged = scenarios.filter(({ tags }) => tags.includes(`@variable:${name}`));
      const editions = tagged.flatMap((scenario) => scenario.editions);
      return [
        `variable:${name}`,
        editions.includes(DEFAULT_EDITION) ? DEFAULT_EDITION : (editions[0] ?? DEFAULT_EDITION),
      ];
    }),
  ];
}

/** A scenario that fails without the command or variable, and passes with it. */
async function catcher(subject: string, edition: Edition): Promise<string | undefined> {
  const readsBack = ({ steps }: Scenario): boolean =>
    subject.startsWith("variable:") && steps.some(({ text, docString }) => READS_BACK.test(`${text}\n${docString}`));
  const tagged = scenarios.filter(
    (scenario) => scenario.tags.includes(`@${subject}`) && scenario.editions.includes(edition) && !readsBack(scenario),
  );
  for (const scenario of tagged) {
    if (!(await runMaimed(scenario, edition, { KNOCK_OUT: subject })).failure) continue;
    if ((await runMaimed(scenario, edition, {})).failure)
      throw new Error(`"${scenario.id}" fails with nothing knocked out`);
    return scenario.id;
  }
  return undefined;
}

async function main(): Promise<void> {
  const wanted = process.argv.slice(2);
  const chosen = subjects().filter(([subject]) => wanted.length === 0 || wanted.includes(subject.split(":")[1] ?? ""));
  const counts = { caught: 0, invisible: 0, MISSED: 0 };
  await mapInTurns(chosen, async ([subject, edition]) => {
    const id = await catcher(subject, edition);
    const verdict = id ? "caught" : NO_VISIBLE_EFFECT[subject] ? "invisible" : "MISSED";
    counts[verdict]++;
    console.log(`${verdict.padEnd(10)}${subject.padEnd(54)}${id ?? NO_VISIBLE_EFFECT[subject] ?? ""}`);
  });
  console.log(`\n${counts.caught} caught, ${counts.invisible} with no visible effect, ${counts.MISSED} missed`);
  process.exitCode = counts.MISSED > 0 || counts.caught + counts.invisible === 0 ? 1 : 0;
}

void main();
