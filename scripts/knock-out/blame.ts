// Measures how well `rlconform explain` blames. docs/contributing.md has the method and the figure.
//   npm run check-blame -- [COMMAND…] [--keep FOLDER] [--all-scenarios]
// It takes about ten minutes. With --keep, runs that are in the folder are used again, to try a change of method at once.
// `abort` is not named: a search still heeds it, so half of its failures go to the bell.
import { parseArgs } from "node:util";
import { explain } from "../../harness/findings/explanation";
import { commandsByEdition } from "./maimed";
import { KnockOuts } from "./runs";

const GOALS = { commandsNamed: 0.95, shareOfFirstCause: 0.9 };

const { values: options, positionals: wanted } = parseArgs({
  allowPositionals: true,
  options: {
    keep: { type: "string" },
    "all-scenarios": { type: "boolean" },
  },
});

const share = (part: number, whole: number): string => `${part}/${whole} (${((100 * part) / whole).toFixed(1)}%)`;

/** Whether the first cause names the command that was knocked out, often enough. */
async function checkKnockOuts(): Promise<boolean> {
  const commands = commandsByEdition();
  const unknown = wanted.find((name) => !commands.has(name));
  if (unknown) throw new Error(`the reference has no command "${unknown}"`);
  const runs = new KnockOuts(options.keep, options["all-scenarios"]);
  const counts = { named: 0, MISSED: 0, invisible: 0 };
  for (const [command, edition] of [...commands].filter(([name]) => wanted.length === 0 || wanted.includes(name))) {
    const { causes } = explain(await runs.without(command, edition));
    const [first] = causes;
    const failures = causes.flatMap((cause) => cause.failures).length;
    const isNamed = first?.name === command && first.failures.length >= failures * GOALS.shareOfFirstCause;
    const verdict = !first ? "invisible" : isNamed ? "named" : "MISSED";
    counts[verdict]++;
    const account = first ? `${first.name} ${share(first.failures.length, failures)}` : "nothing fails";
    console.log(`${verdict.padEnd(10)}${command.padEnd(46)}${account}`);
  }
  const visible = counts.named + counts.MISSED;
  console.log(`\nNamed: ${share(counts.named, visible)} of the commands whose loss fails a scenario`);
  return visible > 0 && counts.named >= visible * GOALS.commandsNamed;
}

void checkKnockOuts().then((areNamed) => (process.exitCode = areNamed ? 0 : 1));
