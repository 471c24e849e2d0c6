#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { EXIT_STATUS } from "../runs/judgement";
import { exitOnSignals } from "../support/cleanup";
import { codeOf, UsageError } from "../support/errors";
import { packageVersion } from "../support/package";
import { defineRequirements } from "./requirements";
import { defineRun } from "./run";
import { defineTargets } from "./targets";

function fail(error: unknown): void {
  // Commander has already said what was wrong, or shown the help.
  if (error instanceof CommanderError && error.exitCode === 0) return;
  if (error instanceof UsageError) console.error(`rlconform: ${error.message}`);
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
defineRun(program, trailing);
defineTargets(program);
defineRequirements(program);

exitOnSignals(EXIT_STATUS.couldNotRun);
process.stdout.on("error", (error) => {
  // A reader such as `head` has seen enough.
  if (codeOf(error) !== "EPIPE") fail(error);
});
process.on("uncaughtException", (error) => {
  fail(error);
  process.exit();
});
program.parseAsync(args.slice(0, dashes), { from: "user" }).catch(fail);
