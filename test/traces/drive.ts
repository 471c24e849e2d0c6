import { setTimeout as sleep } from "node:timers/promises";
import { spawn } from "node-pty";
import { parseKey } from "../../steps/keys/keys";
import { CLI } from "../support/cli";

/** Runs `rlconform record` on a terminal of its own, as a person would. */
export async function startRecord(args: string[], cwd: string, size = "80x24") {
  const [cols, rows] = size.split("x").map(Number);
  const terminal = spawn(process.execPath, [CLI, "record", ...args], { cwd, cols, rows });
  let shown = "";
  let status: number | undefined;
  terminal.onData((text) => (shown += text));
  const ended = new Promise<number>((resolve) => terminal.onExit(({ exitCode }) => resolve((status = exitCode))));
  const until = async (pattern: RegExp) => {
    while (!pattern.test(shown)) {
      if (status !== undefined) throw new Error(`record ended without showing ${pattern}:\n${shown}`);
      await sleep(10);
    }
  };
  await until(/Recording[^]*> /);
  return { terminal, ended, until, shown: () => shown };
}

/** Types a line of `sessions.ts` at about the speed of a quick typist. */
export async function typeLine(terminal: ReturnType<typeof spawn>, line: string) {
  for (const [whole, name, text] of line.matchAll(/\{(\S+?)(?: ([^}]*))?\}|[^]/gu)) {
    if (name === "paste") terminal.write(`\x1b[200~${text}\x1b[201~`);
    else if (name === "size") terminal.resize(...(text.split("x").map(Number) as [number, number]));
    else if (name !== "pause") terminal.write(name ? parseKey(name).bytes.toString() : whole);
    await sleep(name === "pause" || name === "size" ? 800 : name && name !== "ESC" ? 160 : 70);
  }
}
