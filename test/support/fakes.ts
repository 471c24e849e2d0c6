import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { hasProc } from "../../harness/process/procfs";

export const FAKE_HOST = [process.execPath, join(__dirname, "fake-host.cjs")];

/** The text of a target file for fake-host.cjs. */
export function fakeTarget(fields = {}): string {
  return JSON.stringify({ name: "fake", command: FAKE_HOST, ...fields });
}

/** The text of a feature named "t", so that a scenario's id is `t: NAME`. Each step gets the keyword `*`. */
export function feature(scenarios: Record<string, string[]>): string {
  const blocks = Object.entries(scenarios).map(([name, steps]) => [`Scenario: ${name}`, ...steps.map((s) => `* ${s}`)]);
  return ["Feature: t", ...blocks.flat(), ""].join("\n");
}

export function byName(results) {
  return Object.fromEntries(results.scenarios.map((scenario) => [scenario.name, scenario]));
}

/** The command lines of the live processes that have this text among their arguments or in their environment. */
export function processesWith(text: string): string[] {
  return readdirSync("/proc")
    .filter((name) => /^\d+$/.test(name))
    .flatMap((pid) => {
      try {
        const [command, environment] = ["cmdline", "environ"].map((file) =>
          readFileSync(`/proc/${pid}/${file}`, "utf8"),
        );
        return (command + environment).includes(text) ? [command.replaceAll("\0", " ")] : [];
      } catch {
        return [];
      }
    });
}

/** Waits for what happens in the background, such as the death of a killed process. */
export async function eventually(isDone: () => boolean): Promise<void> {
  for (const deadline = Date.now() + 30_000; !isDone() && Date.now() < deadline;) {
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}

export const onLinux = { skip: !hasProc && "needs /proc" };
