import { describeActions, isFileAction, needsRunningEditor, type Action } from "../../steps/data/action";
import { expectsExit, isOfferCheck, type Check } from "../../steps/data/check";
import { scriptOf, withFilesAsSetup, type Statement } from "../../steps/data/script";
import { candidatesOf } from "../../steps/data/setup";
import { toBytes } from "../../steps/keys/notation";
import { readThrough, type DecorationKind } from "../model/decoration";
import { DETAILS, judge, mismatchOf } from "../model/judging";
import type { Mismatch } from "../model/mismatch";
import type { View } from "../model/observation";
import { offersIn } from "../model/offers";
import type { Failure, TraceChoice, Verdict } from "../model/results";
import { noteOnSetAside } from "../model/set-aside";
import { programRisk } from "../plain/program-names";
import { isEndOfInput } from "../process/ending";
import { readLine } from "../screen/line";
import type { Subject } from "../targets/subject";
import { framesOf, type FrameReading } from "../traces/frames";
import { toAsciicast } from "../traces/trace";
import { Driver } from "./driver";
import { fieldObstacle, pressesAcceptKey } from "./field-obstacles";
import { chooseKeys, withChosenKey, type KeyChoice } from "./key-choice";
import { learnAbout } from "./learning";
import { obstacleTo } from "./obstacles";
import { missingPart } from "./optional-parts";
import { Recorder } from "./recorder";

/** How long an editor that draws late is watched after its last check. */
const LEAST_SECOND_LOOK_MS = 250;

/** A scenario's wait is about the editor's timers, so waiting for late drawing before or after it would falsify it. */
function isTimed(action: Action, next: Statement | undefined): boolean {
  if (!next || !("action" in next) || isFileAction(next.action)) return false;
  return action.kind === "wait" || next.action.kind === "wait";
}

/** A scenario under way. `playScenario` takes it through its steps, and so does cucumber-js, one call at a time. */
export class ScenarioRun {
  private readonly recorder: Recorder | undefined;
  private readonly done: Action[] = [];
  private readonly setAside = new Set<DecorationKind>();
  private verdict: Verdict = { outcome: "passed" };
  private stepsPlayed = 0;
  private hasStarted = false;
  private isExitExpected = false;
  /** The checks since the latest action. */
  private latestChecks: Check[] = [];
  /** A check held only after some of its grace period. */
  private hasDrawnLate = false;

  /** Launches an editor in the set-up that the statements call for, unless the target cannot be given that. */
  static async open(
    subject: Subject,
    statements: readonly Statement[],
    traces: TraceChoice,
    isBundled = false,
  ): Promise<ScenarioRun | Verdict> {
    const script = scriptOf(withFilesAsSetup(statements));
    const known = await learnAbout(subject, script);
    const reason =
      obstacleTo(script, known.target) ??
      fieldObstacle(statements, known.target) ??
      (isBundled ? programRisk(script, known.target) : undefined);
    if (reason !== undefined) return { outcome: "untestable", reason };
    const missing = await missingPart(known, script.setup, isBundled);
    if (missing !== undefined) return { outcome: "untestable", reason: missing };
    const keys = await chooseKeys(known, script.actions);
    if (typeof keys === "string") return { outcome: "untestable", reason: keys };
    const actions = script.actions.map((action) => withChosenKey(action, keys));
    return new ScenarioRun(new Driver(known, script.setup, actions), statements, keys, traces);
  }

  private constructor(
    private readonly driver: Driver,
    private readonly statements: readonly Statement[],
    private readonly keys: KeyChoice,
    private readonly traces: TraceChoice,
  ) {
    this.recorder = traces === "none" ? undefined : new Recorder(driver);
  }

  /** Plays the next step, and gives its failure if it has one. No step may follow that. */
  async play(text: string, statement: Statement): Promise<Failure | undefined> {
    const { driver } = this;
    const index = this.stepsPlayed++;
    this.recorder?.mark(text);
    // The editor was launched with the set-up, and with the files that come before the first key or check.
    if ("setup" in statement) return undefined;
    if (!this.hasStarted && "action" in statement && isFileAction(statement.action)) return undefined;
    if (!this.hasStarted) await driver.start();
    this.hasStarted = true;
    const found =
      "action" in statement
        ? await this.act(withChosenKey(statement.action, this.keys), this.statements[index + 1])
        : await this.check(statement.check);
    const mismatch = driver.trouble ? mismatchOf(driver.trouble) : found;
    if (mismatch) this.verdict = { ...this.failedBy(mismatch), failedStep: index };
    return this.verdict.failure;
  }

  /**
   * Watches an editor that draws late for a while longer. If it then draws something that changes the verdict, that
   * verdict does not stand. A scenario that waits is about a timer, and what that draws is no surprise.
   */
  async lookAgain(): Promise<void> {
    const { driver, verdict, latestChecks } = this;
    const { timing, decoration } = driver.subject.target;
    const { lagMs = 0 } = timing;
    const isSuspect = lagMs > 0 || (this.hasDrawnLate && decoration.learn);
    if (!isSuspect || driver.hasEnded || latestChecks.length === 0) return;
    if (this.done.some(({ kind }) => kind === "wait")) return;
    const watchMs = Math.max(lagMs, LEAST_SECOND_LOOK_MS);
    await driver.withTerminal(async (terminal) => {
      await terminal.rest(watchMs);
      await terminal.awaitWholeFrame();
    });
    const holds = latestChecks.every((check) => !this.judgeNow(check));
    if (driver.hasEnded || holds === (verdict.outcome === "passed")) return;
    const advice = `set "lagMs" under "timing" in the target file to ${lagMs + timing.graceMs + watchMs} or more`;
    this.verdict = { outcome: "error", reason: `the editor was still drawing after it had been judged; ${advice}` };
  }

  /** An editor that died fails its scenario, even if what it left on the screen was right. `title` is for the trace. */
  conclude(title: string): Verdict {
    const { driver } = this;
    const lateEnd = this.verdict.failure ? undefined : this.surprisingEnd();
    const verdict = lateEnd ? this.failedBy(lateEnd) : this.verdict;
    const { failure } = verdict;
    if (this.setAside.size > 0) verdict.setAside = [...this.setAside];
    if (driver.hasFallenBack) verdict.fellBack = true;
    if (failure && driver.mayBlameWarmHost) verdict.needsFreshRun = true;
    const trace = failure || this.traces === "all" ? this.recorder?.trace(title) : undefined;
    if (trace) verdict.asciicast = toAsciicast(trace);
    if (trace && failure) failure.frames = framesOf(trace, this.frameReading);
    return verdict;
  }

  close(): Promise<void> {
    return this.driver.close();
  }

  private async act(action: Action, next: Statement | undefined): Promise<undefined> {
    this.latestChecks = [];
    if (action.kind === "restart") this.isExitExpected = false;
    const isTooLate = this.driver.hasEnded && needsRunningEditor(action);
    if (!isFileAction(action) && !isTooLate) this.done.push(action);
    if (isFileAction(action)) await this.driver.continueWith(action);
    else if (isTimed(action, next)) await this.driver.performOnTime(action);
    else await this.driver.perform(action);
  }

  /** A mismatch stands once the screen has not put it right within the target's grace period. */
  private async check(check: Check): Promise<Mismatch | undefined> {
    const { driver } = this;
    this.isExitExpected ||= expectsExit(check);
    this.latestChecks.push(check);
    let mismatch = this.judgeNow(check);
    const deadline = performance.now() + driver.subject.target.timing.graceMs;
    while (mismatch && !driver.trouble && performance.now() < deadline) {
      await driver.withTerminal((terminal) => terminal.waitForChange(deadline - performance.now()));
      mismatch = this.judgeNow(check);
      this.hasDrawnLate ||= !mismatch;
    }
    return mismatch && { ...mismatch, ...this.surprisingEnd() };
  }

  private judgeNow(check: Check): Mismatch | undefined {
    const { subject, setup, reading, usualPrompt } = this.driver;
    const isOfField = check.kind === "line" && subject.target.field;
    const line = isOfField ? toBytes(reading.expand(check.text)).toString() : undefined;
    const seen = this.driver.observe(DETAILS[check.kind], line);
    if (!subject.decoration) return judge(check, seen, reading);
    if (isOfferCheck(check)) {
      const { spans } = readThrough(seen, subject.decoration, { kind: "line", text: "" }, candidatesOf(setup));
      return judge(check, { ...seen, offers: offersIn(seen, spans) }, reading);
    }
    const { setAside, ...view } = readThrough(seen, subject.decoration, check, candidatesOf(setup));
    if (check.kind === "line" && reading.prompt !== usualPrompt) this.setAside.add("changing prompt");
    for (const kind of setAside) this.setAside.add(kind);
    const judgeOn = (shown: View): Mismatch | undefined => judge(check, { ...seen, ...shown }, reading);
    const mismatch = judgeOn(view);
    return mismatch && { ...mismatch, note: noteOnSetAside(seen, view, (shown) => !judgeOn(shown)) };
  }

  private get frameReading(): FrameReading {
    const { subject, usualPrompt } = this.driver;
    const { field } = subject.target;
    return {
      lineIn: (view) => this.lineIn(view),
      field: field && { layout: field, prompt: usualPrompt },
    };
  }

  /** The line in an earlier view of the screen, read as a check would read it. */
  private lineIn(view: View): string | undefined {
    const { subject, setup } = this.driver;
    if (view.field?.hasCursor === false) return undefined;
    const check = { kind: "line", text: "" } as const;
    const { screen } = subject.decoration ? readThrough(view, subject.decoration, check, candidatesOf(setup)) : view;
    return readLine(screen, this.driver.promptOn(view.screen));
  }

  private surprisingEnd(): Mismatch | undefined {
    const { end } = this.driver.observe();
    const { setup, subject } = this.driver;
    const hasSubmitted = subject.target.onAccept === "exits" && this.done.some(pressesAcceptKey);
    const hasFinished = isEndOfInput(end) && (hasSubmitted || setup.pipedInput !== undefined);
    return end && !this.isExitExpected && !hasFinished ? mismatchOf(end) : undefined;
  }

  private failedBy({ message, expected, actual, note, ending }: Mismatch): Verdict {
    const abbreviate = (text: string): string => this.driver.sandbox.abbreviate(text);
    const { screen, rows, field } = this.driver.observe();
    const failure = {
      message,
      keys: describeActions(this.done),
      expected: expected && abbreviate(expected),
      actual: actual && abbreviate(actual),
      ...(note && { note }),
      size: screen.size,
      screen: (field?.rows ?? rows).map(abbreviate),
    };
    return { outcome: "failed", failure, ...(ending && { ending }) };
  }
}
