import type { Profile } from "../features/profiles";
import type { Tier } from "../features/tags";
import type { Outcome, ScenarioResult } from "../model/results";
import { groupBy } from "../support/grouping";

/** What a run says of a scenario. `unrun`: only other runs of its edition have it. `absent`: none of them does. */
export type State = Outcome | "unrun" | "absent";

export const STATE_NAMES: Record<State, string> = {
  passed: "passed",
  failed: "failed",
  error: "error",
  untestable: "untestable",
  unrun: "not run",
  absent: "not in this edition",
};

/** The states that make up a denominator. */
export const COUNTED_STATES = ["passed", "failed", "error", "untestable", "unrun"] as const;

/** The tiers that have a score, and its name. */
export const SCORES = [
  { tier: "manual", name: "Conformance", meaning: "what the manual says" },
  { tier: "observed", name: "Fidelity", meaning: "what GNU Readline does where the manual is silent" },
] as const;

/** A scenario, with its state in each run. */
export interface Row extends Pick<ScenarioResult, "id" | "name" | "rule" | "section" | "tier" | "file" | "line"> {
  steps: string[];
  /** Those of its rule. */
  passages: readonly string[];
  profiles: Profile[];
  /** The everyday key or feature, if it is a probe. */
  probe?: string;
  states: State[];
}

export type Score = Record<State | "total", number>;

export function scoreOf(rows: readonly Row[], column: number, tier?: Tier): Score {
  const score: Score = { passed: 0, failed: 0, error: 0, untestable: 0, unrun: 0, absent: 0, total: 0 };
  for (const row of rows) {
    if (!tier || row.tier === tier) score[row.states[column] ?? "absent"]++;
  }
  for (const state of COUNTED_STATES) score.total += score[state];
  return score;
}

/** As in "12 passed, 3 failed, 1 not run". */
export function describeScore(score: Score): string {
  const present = COUNTED_STATES.filter((state) => state === "passed" || score[state] > 0);
  return present.map((state) => `${score[state]} ${STATE_NAMES[state]}`).join(", ");
}

export type Share = Pick<Score, "passed" | "total">;

/** The score if the untestable scenarios are left out; nothing if there are none, or only those. */
export function testableShareOf({
  passed,
  total,
  untestable,
}: Pick<Score, keyof Share | "untestable">): Share | undefined {
  return untestable > 0 && untestable < total ? { passed, total: total - untestable } : undefined;
}

/** A score in which each rule weighs the same: `total` rules, of which each adds to `passed` the share that it passes. */
export interface ProfileScore extends Share {
  /** The same over the scenarios that were testable, if some were not. */
  testable?: Share;
  /** Some of its scenarios were not run. */
  isPartial: boolean;
}

function sumOf(shares: readonly Share[]): Share {
  const counted = shares.filter(({ total }) => total > 0);
  return { passed: counted.reduce((sum, { passed, total }) => sum + passed / total, 0), total: counted.length };
}

/** In `everyday` each key and feature weighs the same, and is judged by those of its probes that could be tried. */
export function profileScoreOf(rows: readonly Row[], column: number, profile: Profile): ProfileScore {
  const members = rows.filter(({ profiles }) => profiles.includes(profile));
  const scores = [...groupBy(members, ({ probe, rule }) => probe ?? rule).values()].map((own) => scoreOf(own, column));
  const all = sumOf(profile === "everyday" ? scores.map((score) => testableShareOf(score) ?? score) : scores);
  const testable = sumOf(scores.map(({ passed, total, untestable }) => ({ passed, total: total - untestable })));
  const differs = testable.total > 0 && (testable.total !== all.total || testable.passed !== all.passed);
  return { ...all, testable: differs ? testable : undefined, isPartial: scores.some(({ unrun }) => unrun > 0) };
}

/** Whether this column fails a scenario of conformance, and no other does although some pass it. */
export function failsAlone({ states, tier }: Row, column: number, among: readonly number[]): boolean {
  if (tier !== "manual" || states[column] !== "failed") return false;
  const others = among.filter((index) => index !== column).map((index) => states[index]);
  return others.includes("passed") && !others.includes("failed");
}
