import { playScenario, type ParsedScenario } from "../driver/play";
import type { TraceChoice, Verdict } from "../model/results";
import type { Subject } from "../targets/subject";
import type { Work } from "./pool";

export interface Play {
  subject: Subject;
  scenario: ParsedScenario;
  traces: TraceChoice;
}

/** The playing of scenarios, as work for the pool. */
export const PLAYING: Work<Play, Verdict> = {
  perform: ({ subject, scenario, traces }) => playScenario(subject, scenario, traces),
  // The path also holds from harness/cli, into whose main.js the build bundles this file.
  worker: require.resolve("../runs/worker"),
  tasksPerProcess: 200,
};
