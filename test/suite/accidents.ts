// Finds the ways in which a scenario would pass on an editor that lacks what it tests.
import type { Scenario } from "../../harness/features/catalogue";
import { DEFAULT_EDITION } from "../../harness/features/editions";
import { tagValues } from "../../harness/features/tags";
import { withFilesAsSetup, type Statement } from "../../steps/data/script";
import { parseStep } from "../../steps/vocabulary";
import { HABITS, playLacking, type Habit, type Lack } from "./lacking-editor";

/** Such a command does no more than an editor with this habit does for any key. */
export const SAME_AS_HABIT: Record<string, Habit> = { abort: "rings", "tty-status": "rings", "tab-insert": "types" };

/** A name with a blank is the reference's own, and no editor can be said to lack it. */
const canBeLacked = (command: string) => command !== "self-insert" && !command.includes(" ");

/** Of the commands that it runs: those in its tags. With no tags, those of its rule and the last one. */
function commandsTested({ tags }: Scenario, ofRule: readonly string[], ran: readonly string[]): string[] {
  const isTagged = tags.some((tag) => /^@(command|variable):/.test(tag));
  const meant = isTagged ? tagValues(tags, "command") : [...ofRule, ran.at(-1)];
  return [...new Set(ran)].filter((command) => meant.includes(command));
}

/** Two missing things may cancel out, so what is tested is lacked alone, with each other command, and with them all. */
function lacksOf(tested: readonly string[], ran: readonly string[]): Lack[] {
  const others = [...new Set(ran)].filter((command) => !tested.includes(command));
  const sets = [[], ...others.map((other) => [other]), ...(others.length > 1 ? [others] : [])];
  const habits = (Object.keys(HABITS) as Habit[]).filter((habit) => habit !== SAME_AS_HABIT[tested[0]]);
  return sets.flatMap((set) => habits.map((habit) => ({ commands: [...tested, ...set], habit })));
}

/** A host can follow the steps for a binding and for vi mode without an init file. */
function needsInitFile(statement: Statement): boolean {
  return "setup" in statement && Object.keys(statement.setup).join() === "initFile";
}

/** In words, one for each thing tested. Nothing at all if the scenario needs a real process, as for a signal. */
export function accidentsOf(scenario: Scenario, commandsOfRule: readonly string[]): string[] | undefined {
  const statements = withFilesAsSetup(scenario.steps.map(parseStep));
  const edition = scenario.editions.includes(DEFAULT_EDITION) ? DEFAULT_EDITION : scenario.editions.at(-1);
  const whole = playLacking(statements, edition, { commands: [], habit: "ignores" });
  if (!whole.passes) return undefined;
  const ran = whole.ran.filter(canBeLacked);
  const passingLack = (played: Statement[], tested: string[]) =>
    lacksOf(tested, ran).find((lack) => playLacking(played, edition, lack).passes);
  const inWords = ({ habit, commands }: Lack) => `${habit} ${commands.join(" and ") || "nothing"}`;

  const lacks = commandsTested(scenario, commandsOfRule, ran).flatMap((name) => passingLack(statements, [name]) ?? []);
  const setsVariable = tagValues(scenario.tags, "variable").length > 0 && statements.some(needsInitFile);
  const unconfigured = statements.filter((statement) => !needsInitFile(statement));
  const further = setsVariable ? passingLack(unconfigured, []) : undefined;
  return [...lacks.map(inWords), ...(further ? [`reads no init file, and ${inWords(further)}`] : [])];
}
