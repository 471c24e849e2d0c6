import { UsageError } from "../support/errors";
import type { Subject } from "../targets/subject";
import type { PlainProgram } from "../targets/target";
import { Mismatch } from "./mismatch";
import { promptOnScreen } from "./plain";
import { Session } from "./session";

/** However busy the machine, the answer comes within this many times the target's limit for starting. */
const PATIENCE = 1.4;
/** A key that no program takes for a command, and the text that the trial's init file binds it to. */
const TRIAL = { key: "z", macro: "elm" };

/**
 * Starts the target once, so that one that cannot run is refused instead of failing every scenario.
 * What is learnt of a plain program, such as its prompt, is kept in the target.
 */
export async function preflight({ target, edition }: Subject): Promise<void> {
  const session = new Session(target, edition);
  const { startMs } = target.timing;
  let timer: NodeJS.Timeout | undefined;
  const tooLate = new Promise<never>((_, reject) => {
    const complaint = new Mismatch(`the editor did not come to rest at a prompt within ${startMs / 1000} s`);
    timer = setTimeout(() => reject(complaint), startMs * PATIENCE);
  });
  try {
    if (target.plain) session.sandbox.addToInitFile(`"${TRIAL.key}": "${TRIAL.macro}"`);
    await Promise.race([session.start(), tooLate]);
    clearTimeout(timer);
    session.checkSurvival();
    if (target.plain) await examine(session, target.plain);
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error;
    const { message, screen } = session.describe(error);
    const shown = screen.slice(-10).map((row) => `\n  │${row}`);
    const isGuessing = target.plain && target.plain.prompt === undefined && message.includes("no prompt");
    const hint = isGuessing ? "\nIf that is its prompt, name it with --prompt." : "";
    throw new UsageError(`target "${target.name}" cannot be tested: ${message}. Its screen:${shown.join("")}${hint}`);
  } finally {
    clearTimeout(timer);
    await session.close();
  }
}

async function examine(session: Session, program: PlainProgram): Promise<void> {
  const terminal = await session.start();
  const prompt = promptOnScreen(terminal);
  if (program.prompt !== undefined && program.prompt.trimEnd() !== prompt.trimEnd()) {
    throw new Mismatch(`its prompt is "${prompt}", not "${program.prompt}"`);
  }
  const press = (key: string): Promise<void> => session.act("", () => terminal.press([Buffer.from(key)]));
  await press(TRIAL.key);
  const readsInitFile = promptOnScreen(terminal) === prompt + TRIAL.macro;
  const hasTyped = promptOnScreen(terminal) !== prompt;
  await press("\x01");
  const startsInEmacsMode = hasTyped && promptOnScreen(terminal) === prompt;
  Object.assign(program, { prompt, banner: session.plain?.banner, readsInitFile, startsInEmacsMode });
  if (!program.allowAccept || program.continuationPrompt !== undefined) return;

  await press("\r");
  const next = promptOnScreen(terminal);
  if (next.trim() !== "" && next !== prompt) program.continuationPrompt = next;
}
