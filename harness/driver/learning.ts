import { writesOf } from "../../steps/data/action";
import type { Script } from "../../steps/data/script";
import { candidatesOf, DEFAULT_PROMPT, hasMultiLineHistory, startsInViMode } from "../../steps/data/setup";
import { isEscapeSequence, isLoneEscape } from "../../steps/keys/keys";
import type { Decoration } from "../model/decoration";
import { changeBetween, type PromptChange } from "../model/prompts";
import { inDrawnOrder } from "../screen/styles";
import type { Subject } from "../targets/subject";
import type { Target } from "../targets/target";
import {
  probeDecoration,
  probeFilesLag,
  probeHistory,
  probeListing,
  probeMetaLag,
  probeViMode,
  probeWordsLag,
  type Findings,
  type Probe,
} from "./probes";

/** What each probe found, by the target's command. */
const known = new Map<string, Map<Probe, Promise<Findings>>>();

async function findingsOf(subject: Subject, probe: Probe): Promise<Findings> {
  const key = JSON.stringify([subject.target.command, subject.target.environment]);
  const byProbe = known.get(key) ?? new Map<Probe, Promise<Findings>>();
  const underWay = byProbe.get(probe) ?? probe(subject);
  known.set(key, byProbe.set(probe, underWay));
  const findings = await underWay;
  // One bad start must not pass for a lesson, and so decide the verdicts of the whole run.
  if (findings.hasNotStarted) byProbe.delete(probe);
  return findings;
}

function probesFor({ target: { decoration, timing, plain } }: Subject, { setup, actions }: Script): Probe[] {
  const pressesEscape = (): boolean =>
    actions.some((action) => action.kind === "press" && writesOf(action).some(isLoneEscape));
  const needsViMode = (decoration.learn && startsInViMode(setup)) || (timing.escapeMs === undefined && pressesEscape());
  return [
    decoration.learn && probeDecoration,
    decoration.learn && candidatesOf(setup).length > 0 && probeListing,
    needsViMode && probeViMode,
    !plain && hasMultiLineHistory(setup) && probeHistory,
  ].filter((probe) => probe !== false);
}

function declaredBy({ decoration, plain }: Target): Findings {
  const { prompts = [], suggestionStyles = [] } = decoration;
  return {
    ...decoration,
    suggestionStyles: suggestionStyles.map(inDrawnOrder),
    promptChanges: prompts.map((prompt) => changeBetween(plain?.prompt ?? DEFAULT_PROMPT, prompt)),
  };
}

function decorationFrom(all: readonly Findings[]): Decoration {
  return {
    lineStyles: all.flatMap(({ lineStyles = [] }) => lineStyles),
    suggestionStyles: all.flatMap(({ suggestionStyles = [] }) => suggestionStyles),
    rightPrompts: all.flatMap(({ rightPrompts = [] }) => rightPrompts),
    toolbars: all.flatMap(({ toolbars = [] }) => toolbars),
    listsBelow: all.some(({ listsBelow }) => listsBelow),
    promptChanges: all.flatMap(({ promptChanges = [] }) => promptChanges),
  };
}

/** Each form of the prompt may be followed by the gap. */
function withGap(decoration: Decoration, { promptGap }: Target): Decoration {
  if (!promptGap) return decoration;
  const unchanged: PromptChange = { start: ["", ""], end: ["", ""] };
  const widened = (decoration.promptChanges.length > 0 ? decoration.promptChanges : [unchanged]).map(
    ({ start, end }): PromptChange => ({ start, end: [end[0], end[1] + promptGap] }),
  );
  return { ...decoration, promptChanges: [...decoration.promptChanges, ...widened] };
}

/** Completions and meta keys may show later than typed text does. */
function lagProbesFor({ lacks, plain, field, timing }: Target, { setup, actions }: Script): Probe[] {
  const cannotComplete = setup.words ? lacks.includes("words") : plain?.completesNoFiles;
  const completes = candidatesOf(setup).length > 0 && !cannotComplete;
  const isLateField = field !== undefined && Boolean(timing.lagMs);
  return [
    completes && (setup.words ? probeWordsLag : probeFilesLag),
    isLateField && actions.some((action) => writesOf(action).some(isEscapeSequence)) && probeMetaLag,
  ].filter((probe) => probe !== false);
}

async function withLagFor(subject: Subject, script: Script): Promise<Subject> {
  const { target } = subject;
  const found = await Promise.all(lagProbesFor(target, script).map((probe) => findingsOf(subject, probe)));
  if (found.length === 0) return subject;
  const lagMs = Math.max(...[target.timing, ...found].map(({ lagMs = 0 }) => lagMs));
  return { ...subject, target: { ...target, timing: { ...target.timing, lagMs } } };
}

/** The subject, with all that must be known of its editor to judge the script. Each thing is learnt once. */
export async function learnAbout(given: Subject, script: Script): Promise<Subject> {
  const subject = await withLagFor(given, script);
  const { target } = subject;
  const found = await Promise.all(probesFor(subject, script).map((probe) => findingsOf(subject, probe)));
  const { learn } = target.decoration;
  const escapeMs = target.timing.escapeMs ?? found.find((findings) => findings.escapeMs)?.escapeMs;
  const isSplit = found.some(({ splitsHistoryEntries }) => splitsHistoryEntries);
  const isDecorated = learn || Object.keys(target.decoration).length > 1;
  return {
    ...subject,
    target: {
      ...target,
      timing: { ...target.timing, escapeMs },
      lacks: isSplit ? [...target.lacks, "multi-line-history"] : target.lacks,
    },
    decoration: isDecorated
      ? withGap(decorationFrom([declaredBy(target), ...(learn ? found : [])]), target)
      : undefined,
  };
}
