import { press } from "../../steps/data/action";
import { setupWith, type Setup } from "../../steps/data/setup";
import { drawRow, drawScreen } from "../screen/screen";
import type { Subject } from "../targets/subject";
import { Driver } from "./driver";

/** Any one key may be unbound or broken, so a trial concludes nothing until it has tried each of these. */
export const RECALL_KEYS = ["Up", "C-p"];
export const ACCEPT_KEYS = ["RET", "LFD"];

/** An editor that is being tried before a run. */
export class Trial {
  constructor(readonly driver: Driver) {}

  type(text: string): Promise<void> {
    return this.driver.perform({ kind: "type", text });
  }

  press(key: string): Promise<void> {
    return this.driver.perform(press(key));
  }

  get cursorRow(): string {
    const { cells, cursor } = this.driver.observe().screen;
    return drawRow(cells[cursor.row] ?? []);
  }

  shows(text: string): boolean {
    return drawScreen(this.driver.observe().screen, false).some((row) => row.includes(text));
  }

  /** Whether it holds now, or once the editor has had the time that a failing check gives it. */
  async comesToHold(condition: () => boolean): Promise<boolean> {
    if (!condition()) await this.driver.allowGrace();
    return condition();
  }
}

/** Starts an editor for the work, and closes it. Gives nothing if it does not start. */
export async function inTrial<Result>(
  subject: Subject,
  setup: Partial<Setup>,
  work: (trial: Trial) => Promise<Result>,
): Promise<Result | undefined> {
  const driver = new Driver(subject, setupWith(setup), []);
  try {
    await driver.start();
    return driver.hasEnded ? undefined : await work(new Trial(driver));
  } finally {
    await driver.close();
  }
}
