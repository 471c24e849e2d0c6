import { join } from "node:path";
import { drawFeature } from "../../steps/writing";
import { colours } from "../support/colours";
import { writeText } from "../support/files";
import { pastable } from "../support/invocation";
import { plural } from "../support/words";
import type { Aspect } from "../model/observation";
import { scenarioOf } from "./feature";
import { groupCases, type Case } from "./groups";
import type { ProfileName } from "./profiles";
import { agreementTable, describeGroup } from "./summary";
import { borrowedPrompt, type Pair } from "./trial";

/** The flags that decide what a comparison finds, and where it is written. */
export interface Settings {
  profile?: ProfileName[];
  seed: string;
  sequences: number;
  length: number;
  shrink: number;
  ignore?: Aspect[];
  strict?: boolean;
  out: string;
}

const MISDRAWINGS_SHOWN = 3;

function againCommand({ subjects }: Pair, options: Settings): string {
  const { seed, sequences, length, profile, ignore, shrink } = options;
  const [a = [], b = []] = subjects.map(({ target: { selector } }) =>
    selector.includes("--") ? selector : selector.filter((word) => word !== "--target"),
  );
  const flags = {
    profile: profile?.join(),
    seed,
    sequences,
    length,
    shrink: shrink === Infinity ? "all" : shrink,
    ignore: ignore?.join(),
  };
  const words = Object.entries(flags).flatMap(([name, value]) =>
    value === undefined ? [] : [`--${name}`, String(value)],
  );
  if (options.strict) words.push("--strict");
  return pastable(["compare", ...a, ...(b.includes("--") ? [...words, ...b] : [...b, ...words])]);
}

/** Prints what was found, and writes the feature file. */
export function report(
  pair: Pair,
  tried: ReadonlyMap<ProfileName, number>,
  cases: readonly Case[],
  options: Settings,
): void {
  const [a, b] = [pair.subjects[0].target, pair.subjects[1].target];
  const groups = groupCases(cases);
  const all = groups.filter(({ example }) => example.kind === "differs");
  const shrunk = all.filter(({ isShrunk }) => isShrunk);
  // A long scenario is worth having when there is no short one, or when it cannot be shrunk because B hangs.
  const shown = all.filter(({ isShrunk, example }) => isShrunk || shrunk.length === 0 || example.aspects[0] === "exit");
  shown.forEach((group, index) =>
    console.log(`\n${colours.red("✗")} ${index + 1}. ${describeGroup(group, [a.name, b.name])}`),
  );
  const misdrawn = groups.filter(({ example }) => example.kind === "misdrew").slice(0, MISDRAWINGS_SHOWN);
  for (const group of [...groups.filter(({ example }) => ["broke", "unsteady"].includes(example.kind)), ...misdrawn]) {
    console.log(`\n${colours.yellow("!")} ${describeGroup(group, [a.name, b.name])}`);
  }
  const hidden = all.filter((group) => !shown.includes(group)).reduce((sum, { count }) => sum + count, 0);
  if (hidden > 0)
    console.log(`\nNot shown: ${plural(hidden, "other difference")}, which --shrink all would shrink too.`);
  console.log(`\n${agreementTable(tried, cases, a.name)}\n`);
  const total = [...tried.values()].reduce((sum, count) => sum + count, 0);
  const isComplete = total === tried.size * options.sequences;
  if (!isComplete) console.log("Incomplete: the run was stopped.");

  const again = againCommand(pair, options);
  const path = join(options.out, `${a.name}-vs-${b.name}.feature`);
  if (shown.length > 0) {
    const scenarios = shown.map((group, index) => scenarioOf(group, index + 1, borrowedPrompt(pair)));
    writeText(
      path,
      drawFeature(`What ${a.name} ${a.version} does and ${b.name} ${b.version} does not`, again, scenarios),
    );
    console.log(`Scenarios: ${path}`);
  }
  console.log(`Again: ${again}`);
}
