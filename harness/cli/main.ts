#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { causeOf, codeOf, EXIT_STATUS, isDiskFull, isOutOfDescriptors, messageOf, UsageError } from "../support/errors";
import { exitOnSignals } from "../support/cleanup";
import { packageVersion } from "../support/package";

type Define = (program: Command, trailing: string[]) => void;

/* eslint-disable @typescript-eslint/no-require-imports -- Only the command that is named pays for its libraries. */
const COMMANDS: Record<string, () => Define> = {
  keys: () => (require("./keys") as typeof import("./keys")).defineKeys,
  run: () => (require("./run") as typeof import("./run")).defineRun,
  targets: () => (require("./targets") as typeof import("./targets")).defineTargets,
  requirements: () => (require("./requirements") as typeof import("./requirements")).defineRequirements,
  init: () => (require("./init") as typeof import("./init")).defineInit,
  report: () => (require("./report") as typeof import("./report")).defineReport,
  explain: () => (require("./explain") as typeof import("./explain")).defineExplain,
  accept: () => (require("./accept") as typeof import("./accept")).defineAccept,
  record: () => (require("./record") as typeof import("./record")).defineRecord,
  replay: () => (require("./replay") as typeof import("./replay")).defineReplay,
  compare: () => (require("./compare") as typeof import("./compare")).defineCompare,
};
/* eslint-enable @typescript-eslint/no-require-imports */

function fail(error: unknown): void {
  // Commander has already said what was wrong, or shown the help.
  if (error instanceof CommanderError && error.exitCode === 0) return;
  if (error instanceof UsageError) console.error(`rlconform: ${error.message}`);
  else if (isDiskFull(error)) console.error(`rlconform: the disk is full (${messageOf(error)})`);
  else if (isOutOfDescriptors(error)) console.error(`rlconform: ${causeOf(error)}`);
  else if (!(error instanceof CommanderError)) console.error("rlconform: internal error:", error);
  process.exitCode = EXIT_STATUS.couldNotRun;
}

const args = process.argv.slice(2);
const dashes = args.includes("--") ? args.indexOf("--") : args.length;
const trailing = args.slice(dashes + 1);

const program = new Command("rlconform")
  .description("Check a line editor against the GNU Readline manual.")
  .version(packageVersion)
  .exitOverride();
const named = Object.entries(COMMANDS).filter(([name]) => name === args[0]);
const needed = named.length > 0 || args[0] === "--version" ? named : Object.entries(COMMANDS);
for (const [, load] of needed) load()(program, trailing);

exitOnSignals();
process.stdout.on("error", (error) => {
  // A reader such as `head` has seen enough.
  if (codeOf(error) !== "EPIPE") fail(error);
});
// A complaint about stderr could only go to stderr.
process.stderr.on("error", () => undefined);
process.on("uncaughtException", (error) => {
  fail(error);
  process.exit();
});
program.parseAsync(args.slice(0, dashes), { from: "user" }).catch(fail);
