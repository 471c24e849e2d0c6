import { bytesOf, writesOf, type Action } from "../model/action";
import { PASTE_END, PASTE_START } from "../terminal/keys";
import type { Terminal } from "../terminal/terminal";
import type { Sandbox } from "./sandbox";

const MAX_FLASH_MS = 1000;

/** Does the action, and returns once the editor has settled. */
export async function perform(action: Action, terminal: Terminal, sandbox: Sandbox): Promise<void> {
  await begin(action, terminal, sandbox);
  // An editor sleeps through a visible bell, and goes on drawing afterwards.
  while (terminal.emulator.isFlashing && !terminal.exit) {
    if (!(await terminal.waitForChange(MAX_FLASH_MS))) return;
  }
}

function begin(action: Action, terminal: Terminal, sandbox: Sandbox): Promise<void> | void {
  switch (action.kind) {
    case "type":
    case "press":
      return terminal.press(writesOf(action));
    case "paste": {
      const isBracketed = terminal.emulator.isOn("bracketed paste");
      const text = isBracketed ? PASTE_START + action.text + PASTE_END : action.text;
      return terminal.send(bytesOf([{ kind: "send", text }]));
    }
    case "send":
      return terminal.send(bytesOf([action]));
    case "resize":
      return terminal.resize({ columns: action.columns, rows: action.rows });
    case "wait":
      return terminal.wait(action.ms);
    case "create":
    case "write":
      return sandbox.make(action);
    case "replace-init-file":
      return sandbox.writeInitFile(action.text);
  }
}
