import { passageNamed } from "../features/passages";
import type { Results, ScenarioResult } from "../model/results";
import { groupBy } from "../support/grouping";
import { featureNamed, type Feature } from "./capabilities";
import { intentOf } from "./intent";
import { keysOf, usageOf, type Usage } from "./usage";

/** What one scenario's outcome has to say about the capabilities of an editor. */
export interface Evidence {
  result: ScenarioResult;
  /** It passed or failed, as opposed to being untestable or meeting an error. */
  wasJudged: boolean;
  hasFailed: boolean;
  usage: Usage;
  /** All that it relies on. */
  uses: ReadonlySet<string>;
  /** What it cannot pass without. */
  tests: readonly string[];
  /** What it is about, the chief thing first. */
  subjects: string[];
  /** The commands and variables that its features name as its subjects, reached or not. */
  entries: string[];
  passages: readonly string[];
  /** How it failed, if that is more telling than what it is about. */
  symptom?: Feature;
}

/** These only set the scene, and are a scenario's subject only if nothing else is. */
const SCENERY = new Set(["self-insert", "starting-history", "vi-mode", "init-file", "bell"]);

export function evidenceOf(results: Results): Evidence[] {
  const intent = intentOf(results);
  const all = results.scenarios.map((result): Evidence => {
    const { steps, failedStep, outcome, failure } = result;
    const usage = usageOf(steps, results.edition, outcome === "failed" ? failedStep : undefined);
    const tests = intent.testedBy(result);
    const whole = usageOf(steps, results.edition);
    // What is tested may act without a key, as a default does. Where it has one, the failure may have come first.
    const unseen = tests.filter((name) => !whole.capabilities.has(name));
    const uses = unseen.length > 0 ? new Set([...usage.capabilities, ...unseen]) : usage.capabilities;
    const hasDied = failure?.message.startsWith("the editor ") && usage.symptom === undefined;
    const symptom = hasDied ? "staying-alive" : usage.symptom;
    const passages = intent.passagesOf(result);
    const named = passages.flatMap((id) => [id, ...viCommandsOf(id, whole)]);
    const entries = [
      ...new Set([...named.filter((name) => whole.commands.has(name) || whole.variables.has(name)), ...tests]),
    ];
    const hasFailed = outcome === "failed";
    const wasJudged = hasFailed || outcome === "passed";
    return { result, wasJudged, hasFailed, usage, uses, tests, subjects: [], entries, passages, symptom };
  });
  const counts = countUses(all);
  for (const rule of groupBy(all, ({ result }) => result.rule).values()) {
    const typical = typicalOf(rule, counts, all.length);
    const testedByRule = rule.flatMap(({ tests }) => tests);
    for (const each of rule) each.subjects = subjectsOf(each, testedByRule, typical);
  }
  return all;
}

function subjectsOf({ uses, tests, passages, usage }: Evidence, testedByRule: string[], typical: string[]): string[] {
  const named = passages.flatMap((id) => [id, ...viCommandsOf(id, usage)]);
  const stated = [...new Set([...named, ...tests, ...testedByRule])].filter((name) => uses.has(name));
  const [guess] = typical.filter((name) => uses.has(name));
  const telling = stated.filter((name) => !SCENERY.has(name));
  return telling.length > 0 || guess === undefined ? [...new Set([...telling, ...stated])] : [guess, ...stated];
}

/** POSIX knows vi's commands by their keys. */
function viCommandsOf(id: string, { keystrokes }: Usage): string[] {
  const { source, entry } = passageNamed(id) ?? {};
  const mode = id.startsWith("posix.insert.") ? "vi-insert" : "vi-command";
  const keys = source === "posix" ? (entry?.name.replace("\\", "Backslash").split(" ") ?? []) : [];
  return keystrokes.flatMap(({ sequence, command, keymap }) =>
    keys.length > 0 && command && keymap === mode && keys.includes(keysOf(sequence)) ? command : [],
  );
}

function countUses(evidence: readonly Evidence[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { uses } of evidence) for (const name of uses) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

/** What most scenarios of a rule use and few others do, the most telling first. */
function typicalOf(rule: readonly Evidence[], counts: Map<string, number>, total: number): string[] {
  const weight = ([name, count]: [string, number]): number =>
    (count / rule.length) ** 2 * Math.log((total + 1) / (counts.get(name) ?? total));
  const isWhole = (name: string): boolean => !name.includes("\n");
  return [...countUses(rule)]
    .filter(
      ([name, count]) => isWhole(name) && !SCENERY.has(name) && count > rule.length * (featureNamed(name) ? 0.5 : 0.7),
    )
    .sort((a, b) => weight(b) - weight(a))
    .map(([name]) => name);
}

/** Conformance before the other tiers; then the scenario that relies on least; then the one nearest the top of its file. */
export function bySimplicity(a: Evidence, b: Evidence): number {
  const isBeyondManual = ({ result }: Evidence): number => Number(result.tier !== "manual");
  return isBeyondManual(a) - isBeyondManual(b) || a.uses.size - b.uses.size || a.result.line - b.result.line;
}
