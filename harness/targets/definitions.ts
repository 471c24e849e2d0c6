import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { didYouMean } from "../../steps/spelling";
import { UsageError } from "../support/errors";
import { readJson } from "../support/json";
import { packageRoot } from "../support/package";
import { targetFileSchema, type TargetFile } from "./schema";

/** A target as it was described, before it is built or known to be installed. */
export interface Definition extends TargetFile {
  /** What relative paths start from. */
  folder: string;
  /** The target file, where there is one. */
  file?: string;
  selector: string[];
  /** A plain program may execute a scenario's text. Only the person who makes the run can say so, never a file. */
  allowAccept?: boolean;
}

const BUNDLED = join(packageRoot, "targets");

export function bundledNames(): string[] {
  return readdirSync(BUNDLED).filter((name) => existsSync(join(BUNDLED, name, "target.json")));
}

/** Finds a bundled target by name, or reads a target file or a folder that holds one. */
export function findDefinition(nameOrPath: string): Definition {
  const isBundled = bundledNames().includes(nameOrPath);
  const path = isBundled ? join(BUNDLED, nameOrPath) : nameOrPath;
  if (!existsSync(path)) {
    const hint = didYouMean(nameOrPath, bundledNames()) || "; `rlconform targets` lists the bundled ones";
    throw new UsageError(`there is no target or target file "${nameOrPath}"${hint}`);
  }
  const file = statSync(path).isDirectory() ? join(path, "target.json") : path;
  return {
    ...readJson(file, targetFileSchema),
    file,
    folder: resolve(dirname(file)),
    selector: ["--target", nameOrPath],
  };
}

/** A program named on the command line that follows the host contract. */
export function hostDefinition(command: string[]): Definition {
  return { ...commandDefinition(command), selector: ["--host", "--", ...command] };
}

/** Any program named on the command line. */
export function plainDefinition(command: string[], prompt?: string, viArguments?: string[]): Definition {
  const promptFlags = prompt === undefined ? [] : ["--prompt", prompt];
  const viFlags = (viArguments ?? []).map((word) => `--vi-argument=${word}`);
  const selector = [...promptFlags, ...viFlags, "--", ...command];
  return { ...commandDefinition(command), plain: { prompt, viArguments }, selector };
}

/** The text without the characters that a target's name cannot have. */
export function targetNameFrom(text: string): string {
  return text.replace(/^[^A-Za-z0-9]+|[^\w.+-]/g, "") || "host";
}

function commandDefinition(command: string[]): Omit<Definition, "selector"> {
  return {
    ...targetFileSchema.parse({ name: targetNameFrom(basename(command[0] ?? "")), command }),
    folder: process.cwd(),
  };
}
