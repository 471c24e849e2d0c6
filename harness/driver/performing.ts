import { keysOf, writesOf, type Action } from "../../steps/data/action";
import type { Script } from "../../steps/data/script";
import type { Setup } from "../../steps/data/setup";
import { DEFAULT_TERM, isLoneEscape, PASTE_END, PASTE_START, type Key } from "../../steps/keys/keys";
import { toBytes } from "../../steps/keys/notation";
import type { Terminal } from "../terminal/terminal";
import type { Sandbox } from "./sandbox";

/** What an action is done to. */
export interface Stage {
  terminal: Terminal;
  sandbox: Sandbox;
  setup: Setup;
  /** How long the editor waits after ESC for a further key. */
  escapeMs: number;
  /** Waits for the prompt of an editor that has just been started. */
  awaitStart(): Promise<void>;
}

const MAX_FLASH_MS = 1000;
/** About as long as a person takes between ESC and the key that it is the prefix of. */
const PREFIX_GAP_MS = 200;
const CONTROL_X = Buffer.of(0x18);
/** The time that an editor gets to save its files when it is hung up on. */
const RESTART_GRACE_MS = 2000;

/** Does the action, and returns once the editor has settled. */
export async function perform(action: Action, stage: Stage): Promise<void> {
  const { terminal } = stage;
  await begin(action, stage);
  await terminal.awaitReplies();
  // An editor sleeps through a visible bell, and goes on drawing afterwards.
  while (terminal.emulator.isFlashing && !terminal.exit) {
    if (!(await terminal.waitForChange(MAX_FLASH_MS))) return;
  }
}

function begin(action: Action, stage: Stage): Promise<void> | void {
  const { terminal, sandbox, setup } = stage;
  switch (action.kind) {
    case "type":
    case "press":
      return pressKeys(keysOf(action, setup.environment.TERM ?? DEFAULT_TERM), stage);
    case "paste": {
      const [start, end] = terminal.emulator.isOn("bracketed paste") ? [PASTE_START, PASTE_END] : ["", ""];
      return terminal.send(Buffer.concat([Buffer.from(start), ...writesOf(action), Buffer.from(end)]));
    }
    case "send":
      return terminal.send(toBytes(action.text));
    case "click":
    case "wheel":
    case "focus": {
      const report = terminal.emulator.reportOf(action);
      return report && terminal.report(report);
    }
    case "resize":
      return terminal.resize({ columns: action.columns, rows: action.rows });
    case "wait":
      return terminal.wait(action.ms);
    case "create":
    case "write":
      return sandbox.make(action);
    case "replace-init-file":
      return sandbox.writeInitFile(action.text);
    case "signal":
      return terminal.signal(action.signal);
    case "resume":
      return terminal.resume();
    case "restart":
      return restart(stage);
    case "print":
      return terminal.print(toBytes(action.text));
    case "finish-work":
      sandbox.busy?.finish();
      terminal.isBusy = false;
      return terminal.settle();
  }
}

/** Outside vi mode ESC is a prefix, and a person's next key beats a long timer. */
function beatsEscapeTimer(setup: Setup, escapeMs: number): boolean {
  return escapeMs > PREFIX_GAP_MS && !/\bvi\b/.test(setup.initFile);
}

/** Whether a key must follow ESC or C-x before the editor's timer runs out. */
export function racesPrefixTimer({ setup, actions }: Script, escapeMs: number): boolean {
  if (!beatsEscapeTimer(setup, escapeMs)) return false;
  const writes = actions.flatMap((action) => (action.kind === "press" ? writesOf(action) : []));
  return writes.some((bytes) => isLoneEscape(bytes) || bytes.equals(CONTROL_X));
}

/** After ESC the editor's timer runs out before anything else happens, so that no verdict depends on a race with it. */
async function pressKeys(keys: readonly Key[], { terminal, setup, escapeMs }: Stage): Promise<void> {
  const isTimerBeaten = beatsEscapeTimer(setup, escapeMs);
  let pressed = 0;
  for (const [index, key] of keys.entries()) {
    const isPrefix = isTimerBeaten && index < keys.length - 1;
    if (escapeMs === 0 || !isLoneEscape(key.bytes) || isPrefix) continue;
    await terminal.press(keys.slice(pressed, index + 1));
    await terminal.rest(escapeMs);
    pressed = index + 1;
  }
  await terminal.press(keys.slice(pressed));
}

async function restart(stage: Stage): Promise<void> {
  const { terminal } = stage;
  await terminal.restart(RESTART_GRACE_MS);
  if (terminal.emulator.screen().cursor.column > 0) terminal.draw("\r\n");
  await stage.awaitStart();
}
