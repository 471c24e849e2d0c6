// Input that is there before the editor is: keys typed ahead, or a pipe. A shell arranges it and then becomes the host.
import type { Setup } from "../../steps/data/setup";
import { textToBytes } from "../../steps/keys/bytes";
import type { Launch } from "../process/launch";
import type { Terminal } from "../terminal/terminal";
import type { Sandbox } from "./sandbox";

/** Waits for a newline, which the keys follow in the same write. */
const AFTER_KEYS = 'read -r _ && command -p stty "$0" && exec "$@"';
const FROM_PIPE =
  'test -p "$0.pipe" || command -p mkfifo "$0.pipe"; command -p cat "$0" >"$0.pipe" & exec "$@" <"$0.pipe"';
const STILL_MS = 400;

/** The echo is off while the keys arrive, since it would stand in front of the prompt. */
export function withEarlyInput(launch: Launch, { typedAhead, pipedInput }: Setup, sandbox: Sandbox): Launch {
  let { command } = launch;
  if (pipedInput !== undefined) {
    command = ["/bin/sh", "-c", FROM_PIPE, sandbox.writeList("piped", [pipedInput], ""), ...command];
  }
  if (typedAhead === undefined) return { ...launch, command };
  const echo = launch.hasNoEcho ? "-echo" : "echo";
  return { ...launch, command: ["/bin/sh", "-c", AFTER_KEYS, echo, ...command], hasNoEcho: true };
}

export async function typeAhead(terminal: Terminal, keys: string): Promise<void> {
  await terminal.settle(terminal.timing.startMs);
  terminal.leaveWaiting(textToBytes(`\n${keys}`));
}

/** A host that reads a pipe need show no prompt. It is waited for until it exits, or turns to the terminal instead. */
export async function awaitEndOfPipe(terminal: Terminal): Promise<void> {
  const { startMs } = terminal.timing;
  const deadline = performance.now() + startMs;
  while (!terminal.exit && performance.now() < deadline) {
    const hasChanged = await terminal.waitForChange(STILL_MS, startMs);
    if (!hasChanged && terminal.settings().includes("-icanon")) return;
  }
}
