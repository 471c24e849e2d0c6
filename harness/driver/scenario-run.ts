import { describeActions, isFileAction, type Action } from "../model/action";
import { expectsExit, type Check } from "../model/check";
import { DETAILS, judge, type Mismatch } from "../model/judging";
import type { Failure } from "../model/results";
import type { Statement } from "../model/script";
import type { Driver } from "./driver";

/** Takes an editor through a scenario, a statement at a time. Each method gives the failure, if there is one. */
export class ScenarioRun {
  private readonly done: Action[] = [];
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

  private async act(action: Action): Promise<undefined> {
    if (!isFileAction(action) && !this.driver.hasEnded) this.done.push(action);
    await (isFileAction(action) ? this.driver.continueWith(action) : this.driver.perform(action));
  }

  /** A mismatch stands once the screen has not put it right within the target's grace period. */
  private async check(check: Check): Promise<Mismatch | undefined> {
    const { driver } = this;
    const judgeNow = (): Mismatch | undefined => judge(check, driver.observe(DETAILS[check.kind]), driver.reading);
    this.isExitExpected ||= expectsExit(check);
    let mismatch = judgeNow();
    const deadline = performance.now() + driver.subject.target.timing.graceMs;
    while (mismatch && !driver.trouble && performance.now() < deadline) {
      await driver.withTerminal((terminal) => terminal.waitForChange(deadline - performance.now()));
      mismatch = judgeNow();
    }
    return mismatch && { ...mismatch, message: this.surprisingEnd() ?? mismatch.message };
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
