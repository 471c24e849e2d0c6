import { UsageError } from "../support/errors";
import type { Subject } from "../targets/subject";
import { Mismatch } from "./mismatch";
import { Session } from "./session";

/**
 * Starts the target once, so that one that cannot run is refused instead of failing every scenario.
 * What is learnt of a plain program, such as its prompt, is kept in the target.
 */
export async function preflight({ target, edition }: Subject): Promise<void> {
  const session = new Session(target, edition);
  try {
    await session.start();
    session.checkSurvival();
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error;
    const { message, screen } = session.describe(error);
    const shown = screen.slice(-10).map((row) => `\n  │${row}`);
    throw new UsageError(`target "${target.name}" cannot be tested: ${message}. Its screen:${shown.join("")}`);
  } finally {
    await session.close();
  }
}
