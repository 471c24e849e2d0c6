import { describeActions, isFileAction, needsRunningEditor, type Action } from "../../steps/data/action";
import { expectsExit, type Check } from "../../steps/data/check";
import type { Statement } from "../../steps/data/script";
import { candidatesOf, DEFAULT_PROMPT } from "../../steps/data/setup";
import { readThrough, type DecorationKind } from "../model/decoration";
import { DETAILS, judge, type Mismatch } from "../model/judging";
import type { Failure, Verdict } from "../model/results";
import { visiblePrompt } from "../terminal/readiness";
import type { Driver } from "./driver";

/** Takes an editor through a scenario, a statement at a time. Each method gives the failure, if there is one. */
export class ScenarioRun {
  private readonly done: Action[] = [];
  private readonly setAside = new Set<DecorationKind>();
  private started: Promise<void> | undefined;
  private isExitExpected = false;

  constructor(private readonly driver: Driver) {}

  async play(statement: Statement): Promise<Failure | undefined> {
    if ("setup" in statement) return undefined;
    await (this.started ??= this.driver.start());
    const mismatch = "action" in statement ? await this.act(statement.action) : await this.check(statement.check);
    const { trouble } = this.driver;
    return this.describe(trouble ? { message: trouble } : mismatch);
  }

  /** An editor that died fails its scenario, even if what it left on the screen was right. */
  finish(): Failure | undefined {
    const message = this.surprisingEnd();
    return this.describe(message === undefined ? undefined : { message });
  }

  /** What the reader of a verdict must know of how it was reached. */
  get notes(): Pick<Verdict, "setAside" | "fellBack"> {
    return {
      ...(this.setAside.size > 0 && { setAside: [...this.setAside] }),
      ...(this.driver.hasFallenBack && { fellBack: true }),
    };
  }

  private async act(action: Action): Promise<undefined> {
    if (action.kind === "restart") this.isExitExpected = false;
    const isTooLate = this.driver.hasEnded && needsRunningEditor(action);
    if (!isFileAction(action) && !isTooLate) this.done.push(action);
    await (isFileAction(action) ? this.driver.continueWith(action) : this.driver.perform(action));
  }

  /** A mismatch stands once the screen has not put it right within the target's grace period. */
  private async check(check: Check): Promise<Mismatch | undefined> {
    const { driver } = this;
    this.isExitExpected ||= expectsExit(check);
    let mismatch = this.judgeNow(check);
    const deadline = performance.now() + driver.subject.target.timing.graceMs;
    while (mismatch && !driver.trouble && performance.now() < deadline) {
      await driver.withTerminal((terminal) => terminal.waitForChange(deadline - performance.now()));
      mismatch = this.judgeNow(check);
    }
    return mismatch && { ...mismatch, message: this.surprisingEnd() ?? mismatch.message };
  }

  private judgeNow(check: Check): Mismatch | undefined {
    const { subject, setup, reading } = this.driver;
    const seen = this.driver.observe(DETAILS[check.kind]);
    if (!subject.decoration) return judge(check, seen, reading);
    const { setAside, ...view } = readThrough(seen, subject.decoration, check, candidatesOf(setup));
    const usualPrompt = subject.target.plain?.prompt ?? visiblePrompt(setup.prompt ?? DEFAULT_PROMPT);
    if (check.kind === "line" && reading.prompt !== usualPrompt) this.setAside.add("changing prompt");
    for (const kind of setAside) this.setAside.add(kind);
    return judge(check, { ...seen, ...view }, reading);
  }

  private surprisingEnd(): string | undefined {
    return this.isExitExpected ? undefined : this.driver.observe().end;
  }

  private describe(mismatch: Mismatch | undefined): Failure | undefined {
    if (!mismatch) return undefined;
    const abbreviate = (text: string): string => this.driver.sandbox.abbreviate(text);
    const { screen, rows } = this.driver.observe();
    return {
      message: mismatch.message,
      keys: describeActions(this.done),
      expected: mismatch.expected && abbreviate(mismatch.expected),
      actual: mismatch.actual && abbreviate(mismatch.actual),
      size: screen.size,
      screen: rows.map(abbreviate),
    };
  }
}
