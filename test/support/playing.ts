import { openSubject } from "../../harness/cli/target-options";
import { playScenario } from "../../harness/driver/play";
import { parsed } from "../../harness/runs/job";
import { findDefinition } from "../../harness/targets/definitions";
import { scratch } from "./cli";

/** A bundled target, or one with these fields in its target file. */
export function subjectFrom(target: string | object) {
  const named = typeof target === "string";
  return openSubject(
    findDefinition(named ? target : scratch({ "target.json": JSON.stringify({ name: "t", ...target }) })),
  );
}

/** Plays steps in this process. Gives the failure or the reason that they are untestable, and the run's notes. */
export async function play(subject, given) {
  const steps = given.map((step) => (typeof step === "string" ? { text: step } : step));
  const { reason, failure, setAside, fellBack } = await playScenario(subject, parsed({ name: "t", steps }), "none");
  return Object.fromEntries(Object.entries({ reason, failure, setAside, fellBack }).filter(([, value]) => value));
}
