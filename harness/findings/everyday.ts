// What each everyday key and feature does in an editor, by the results of its probes.
import { EVERYDAY_FEATURES, EVERYDAY_KEYS, type EverydayFeature, type EverydayKey } from "../features/everyday";
import type { Results, ScenarioResult } from "../model/results";
import type { Turn } from "./account";
import { caseOf, isAnswered, type Case } from "./case";
import { nameDifference, type Change } from "./differences";
import { describeEffect, split, type Effect } from "./effects";
import { endingOf } from "./endings";
import { exampleOf, type Example } from "./example";

export const KEY_STATUSES = ["works", "differs", "missing", "untested"] as const;
export type KeyStatus = (typeof KEY_STATUSES)[number];

export const NOT_RUN = "its probes were not run";

export interface Finding {
  status: KeyStatus;
  /** How it differs, what it does instead, or why it could not be tried. */
  note?: string;
  example?: Example;
  /** The ids of the probes that show it. */
  failures: string[];
}

export interface Everyday {
  keys: (EverydayKey & Finding)[];
  features: (EverydayFeature & Finding)[];
}

type Run = Pick<Results, "edition" | "passages" | "scenarios">;

const known = new WeakMap<Run["scenarios"], Everyday>();

export function everydayOf(run: Run): Everyday {
  const everyday = known.get(run.scenarios) ?? find(run);
  known.set(run.scenarios, everyday);
  return everyday;
}

function find(run: Run): Everyday {
  const probesOf = (name: string): Case[] =>
    run.scenarios.filter(({ probe }) => probe?.of === name).map((result) => caseOf(result, run));
  return {
    keys: EVERYDAY_KEYS.map((key) => ({ ...key, ...findingOf(probesOf(key.key), key.command) })),
    features: EVERYDAY_FEATURES.map((feature) => ({ ...feature, ...findingOf(probesOf(feature.name)) })),
  };
}

const hasFailed = ({ result }: Case): boolean => result.outcome === "failed";
/** The others are about some further thing, which they put in words. */
const isOfItsJob = ({ result }: Case): boolean => result.probe?.otherwise === undefined;
const lastTurnOf = ({ study }: Case): Turn | undefined => study.turns.at(-1);

function findingOf(probes: readonly Case[], command?: string): Finding {
  const answered = probes.filter(isAnswered);
  const failed = answered.filter(hasFailed);
  const failures = failed.map(({ result }) => result.id);
  const [basic] = answered;
  // That C-d ends the input does not show that it deletes, but each probe of RET shows that it accepts.
  const needsItsJob = command !== "accept-line" && probes.some(isOfItsJob);
  const isUntried = !basic || (basic !== probes[0] && needsItsJob && !answered.some(isOfItsJob));
  if (isUntried) return { status: "untested", note: whyUntested(probes[0]?.result), failures: [] };
  const [first] = failed;
  if (!first) return { status: "works", failures };

  const turn = lastTurnOf(first);
  // A search that is still under way leaves the line to the editor.
  const example = turn && !first.study.isUnfinished ? exampleOf(first, turn) : undefined;
  const crashed = failed.find(({ result }) => endingOf(result) === "crash");
  if (crashed)
    return { status: failed.includes(basic) ? "missing" : "differs", note: crashed.result.failure?.message, failures };
  if (command === undefined) {
    const isMissing = failed.length === answered.length;
    return {
      status: isMissing ? "missing" : "differs",
      note: otherwisesOf(isMissing ? [first] : failed).join("; "),
      example,
      failures,
    };
  }
  const effect = turn && first.comparison?.effectOf(turn);
  const hasWorked = first !== basic || answered.some((probe) => isOfItsJob(probe) && !hasFailed(probe));
  if (!hasWorked && effect && !first.comparison?.isSameJobAt(turn)) {
    const otherwise = effect.kind === "draws" ? first.result.probe?.otherwise : undefined;
    return { status: "missing", note: otherwise ?? describeEffect(effect), example, failures };
  }
  const ofItsJob = failed.some(isOfItsJob) ? [describeDifference(command, answered.filter(isOfItsJob), effect)] : [];
  return { status: "differs", note: [...ofItsJob, ...otherwisesOf(failed)].join("; "), example, failures };
}

function otherwisesOf(failed: readonly Case[]): string[] {
  return [...new Set(failed.flatMap(({ result }) => result.probe?.otherwise ?? []))];
}

function describeDifference(command: string, probes: readonly Case[], effect: Effect | undefined): string {
  const changes = probes.flatMap((probe): Change | [] => {
    const turn = lastTurnOf(probe);
    const after = turn && (probe.comparison ? probe.comparison.lineAfter(turn) : turn.after);
    return turn && after !== undefined ? { before: turn.before, after } : [];
  });
  const named = changes.length === probes.length ? nameDifference(command, changes) : undefined;
  const [name] = probes.filter(hasFailed).map(({ result }) => result.name);
  if (named) return named;
  const changesText = (turn?: Turn): boolean => split(turn?.before ?? "").text !== split(turn?.after ?? "").text;
  const isMotion = !probes.map(lastTurnOf).some(changesText);
  if (effect?.kind === "moves") return isMotion ? "stops elsewhere" : "can move the cursor instead";
  const hasRightText = (probe: Case, index: number): boolean =>
    split(changes[index]?.after ?? "").text === split(lastTurnOf(probe)?.after ?? "").text;
  if (changes.length === probes.length && probes.every(hasRightText)) return "leaves the cursor elsewhere";
  if (effect?.kind === "deletes") return "deletes other text";
  return `fails the probe "${name}"`;
}

function whyUntested(result: ScenarioResult | undefined): string {
  if (!result) return NOT_RUN;
  return result.reason ?? `the line could not be got ready for it: ${result.failure?.message}`;
}
