// A process that runs the scenarios that it is sent. It keeps a few in reserve, so that it never waits for one.
import type { Verdict } from "../model/results";
import { exitOnSignals } from "../support/cleanup";
import { tuneEngine } from "../support/engine";
import type { WorldParameters } from "../targets/subject";
import { Lanes, type Assignment, type Width } from "./lanes";

export type ToWorker = { parameters: WorldParameters; width: Width } | Assignment;
export type FromWorker = "more" | { index: number; verdict: Verdict };

const RESERVE = 2;
const reserve: Assignment[] = [];
let lanes: Lanes | undefined;

function tell(message: FromWorker): void {
  // The run may have ended meanwhile.
  process.send?.(message, undefined, undefined, () => undefined);
}

function take(): Assignment | undefined {
  if (reserve.length > 0) tell("more");
  return reserve.shift();
}

exitOnSignals();
tuneEngine();
process.on("disconnect", () => process.exit());
process.on("message", (message: ToWorker) => {
  if ("index" in message) {
    reserve.push(message);
    return lanes?.fill();
  }
  lanes = new Lanes(message.parameters, message.width, {
    take,
    onVerdict: (index, verdict) => tell({ index, verdict }),
  });
  for (let count = 0; count < RESERVE; count++) tell("more");
});
