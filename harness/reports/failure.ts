import { intentOf } from "../findings/intent";
import { statementsOf } from "../findings/statements";
import { describeCommands } from "../findings/wording";
import { passageNamed } from "../features/passages";
import { describeMismatch, field } from "../model/failure-text";
import type { Results, ScenarioResult } from "../model/results";
import { pastable } from "../support/invocation";
import { visibleLine } from "../support/text";

/** What a failure needs from its run. */
export type RunContext = Pick<Results, "target" | "edition" | "passages" | "again" | "out">;

/** A scenario that did not pass, told so that it can be understood and run again without opening a file. */
export function describeResult(result: ScenarioResult, run: RunContext, passage?: string): string {
  const { rule, name, file, line, failure, reason } = result;
  return [
    visibleLine(`${rule}: ${name}   ${file}:${line}`),
    ...field(failure ? "problem" : result.outcome, failure?.message ?? reason),
    ...(failure
      ? [
          ...field("set-up", setupOf(result)),
          ...field("keys", failure.keys || "(none)"),
          ...field("commands", describeCommands(result, run.edition)),
          ...describeMismatch(failure),
          ...field("manual", passageNamed(passage ?? intentOf(run).passagesOf(result)[0] ?? "")?.url),
        ]
      : []),
    ...field("again", againCommand(result, run)),
  ].join("\n");
}

/** The steps that set the scene, without their keywords. */
export function setupOf({ steps }: ScenarioResult): string | undefined {
  const statements = statementsOf(steps);
  const given = steps.filter((_, index) => "setup" in (statements[index] ?? {}));
  return given.map((step) => step.replace(/^\S+ /, "").replaceAll("\n", "\n  ")).join("\n") || undefined;
}

/** Older results do not say how they were made. The name of a bundled target will do; another needs its file. */
export function againCommand({ id, file }: ScenarioResult, { again, out, target, edition }: RunContext): string {
  const ownFeatures = file.startsWith("features/") ? [] : [file];
  const words = again ?? [...ownFeatures, "--edition", edition, "--target", target.name];
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  return pastable(["run", ...words.toSpliced(end, 0, "--name", id, ...(out === undefined ? [] : ["--out", out]))]);
}

/** Whether someone should look at it: it went wrong and the baseline does not excuse that, or it passed against the baseline. */
export function isNews({ outcome, known }: ScenarioResult): boolean {
  if (outcome === "error") return true;
  return outcome === (known ? "passed" : "failed");
}

/** What the run's baseline says of a scenario, if anything. */
export function baselineNote({ outcome, known }: ScenarioResult): string | undefined {
  if (!known || (outcome !== "passed" && outcome !== "failed")) return undefined;
  const release = known.release && `GNU Readline ${known.release}`;
  const listing = release ? `it is listed as a fault of ${release}` : "the baseline lists it as failing";
  const note = outcome === "passed" ? `unexpected pass: ${listing}` : `known failure${release ? ` of ${release}` : ""}`;
  return known.reason ? `${note} (${known.reason})` : note;
}

/** The same as `describeResult`, for reports, which have no other way to tell of the baseline. */
export function describeWithBaseline(result: ScenarioResult, run: RunContext): string {
  return [describeResult(result, run), ...field("baseline", baselineNote(result))].join("\n");
}
