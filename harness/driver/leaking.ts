import { press, type Action } from "../../steps/data/action";
import { setupWith, type Setup } from "../../steps/data/setup";
import type { Subject } from "../targets/subject";
import { Driver } from "./driver";

const WORD = "juniper";
const typeWord: Action = { kind: "type", text: WORD };

/** Leaves the word in a macro, the kill ring, the history and the line. */
const LEAVING = { initFile: `"q": "${WORD}"\n`, actions: [typeWord, press("C-w"), typeWord, press("RET"), typeWord] };
const FINDING = [press("q"), press("C-y"), press("C-p")];

/** Whether what one scenario leaves in a warm host shows in the next. */
export async function leaksState(subject: Subject): Promise<boolean> {
  await showsWord(subject, setupWith({ initFile: LEAVING.initFile }), LEAVING.actions);
  return showsWord(subject, setupWith(), FINDING);
}

async function showsWord(subject: Subject, setup: Setup, actions: Action[]): Promise<boolean> {
  const driver = new Driver(subject, setup, actions);
  let hasShown = false;
  try {
    await driver.start();
    for (const action of actions) {
      await driver.perform(action);
      hasShown ||= driver.observe().rows.some((row) => row.includes(WORD));
    }
    return hasShown;
  } finally {
    await driver.close();
  }
}
