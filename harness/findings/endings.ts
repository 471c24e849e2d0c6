import type { ScenarioResult } from "../model/results";
import { parseEnding } from "../process/ending";

/** A key or a step sends these, so an editor that dies of one has not crashed. */
const SENT_SIGNALS = /^SIG(INT|QUIT|TERM|HUP|ALRM|USR|KILL)/;
/** Success, and the shells' status for SIGINT */
const ORDERLY_STATUSES = [0, 130];

/** How the editor's end failed a scenario, if it did: by a crash or a hang, or by an orderly exit. */
export function endingOf(result: ScenarioResult): "crash" | "exit" | undefined {
  // Older results have the ending only in words.
  const ending = result.ending ?? parseEnding(result.failure?.message ?? "");
  if (!ending) return undefined;
  if (ending.kind === "exit") return ORDERLY_STATUSES.includes(ending.status) ? "exit" : "crash";
  return ending.kind === "crash" && SENT_SIGNALS.test(ending.signal) ? "exit" : "crash";
}
