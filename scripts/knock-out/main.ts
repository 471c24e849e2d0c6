// Shows that the suite has teeth: disables each command of the reference in turn, and ignores each variable, and checks
// that a scenario with that tag fails. `npm run knock-out -- NAME…` tries only those.
import { loadCatalogue, type Scenario } from "../../harness/features/catalogue";
import { DEFAULT_EDITION, type Edition } from "../../harness/features/editions";
import { VARIABLE_NAMES } from "../../reference/settings/variables";
import { NO_VISIBLE_EFFECT } from "./invisible";
import { commandsByEdition, playMaimed } from "./maimed";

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

/** The scenarios that claim to need the command or variable. */
function candidatesFor(subject: string, edition: Edition): Scenario[] {
  const readsBack = ({ steps }: Scenario): boolean =>
    subject.startsWith("variable:") && steps.some(({ text, docString }) => READS_BACK.test(`${text}\n${docString}`));
  return scenarios.filter(
    (scenario) => scenario.tags.includes(`@${subject}`) && scenario.editions.includes(edition) && !readsBack(scenario),
  );
}

/** For each subject, the id of the first scenario that fails without it, and passes with it. */
async function catchersOf(chosen: [string, Edition][]): Promise<Map<string, string>> {
  const maimings = chosen.flatMap(([KNOCK_OUT, edition]) =>
    candidatesFor(KNOCK_OUT, edition).map((scenario) => ({ scenario, edition, environment: { KNOCK_OUT } })),
  );
  const verdicts = await playMaimed(maimings);
  const failing = maimings.filter((_, index) => verdicts[index]?.failure);
  const firsts = [...new Map(failing.toReversed().map((maiming) => [maiming.environment.KNOCK_OUT, maiming])).values()];
  const controls = await playMaimed(firsts.map((maiming) => ({ ...maiming, environment: {} })));
  const unsound = firsts.find((_, index) => controls[index]?.failure);
  if (unsound) throw new Error(`"${unsound.scenario.id}" fails with nothing knocked out`);
  return new Map(firsts.map(({ environment, scenario }) => [environment.KNOCK_OUT, scenario.id]));
}

async function main(): Promise<void> {
  const wanted = process.argv.slice(2);
  const chosen = subjects().filter(([subject]) => wanted.length === 0 || wanted.includes(subject.split(":")[1] ?? ""));
  const counts = { caught: 0, invisible: 0, MISSED: 0 };
  const catchers = await catchersOf(chosen);
  for (const [subject] of chosen) {
    const id = catchers.get(subject);
    const verdict = id ? "caught" : NO_VISIBLE_EFFECT[subject] ? "invisible" : "MISSED";
    counts[verdict]++;
    console.log(`${verdict.padEnd(10)}${subject.padEnd(54)}${id ?? NO_VISIBLE_EFFECT[subject] ?? ""}`);
  }
  console.log(`\n${counts.caught} caught, ${counts.invisible} with no visible effect, ${counts.MISSED} missed`);
  process.exitCode = counts.MISSED > 0 || counts.caught + counts.invisible === 0 ? 1 : 0;
}

void main();
