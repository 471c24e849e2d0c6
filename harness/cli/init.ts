import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { InvalidArgumentError, Option, type Command } from "commander";
import { filesFor } from "../init/files";
import { SKELETONS, type Language, type Skeleton } from "../init/languages";
import {
  installFlagsFor,
  isLockedDependency,
  OWN_COPY,
  packSelf,
  sourceIn,
  TARBALL,
  wantsOwnCopy,
} from "../init/supply";
import { UsageError } from "../support/errors";
import { writeText } from "../support/files";
import { invocation } from "../support/invocation";
import { shellCommand } from "../support/words";
import { targetNameFrom } from "../targets/definitions";

interface InitOptions {
  name?: string;
  language: Language;
  shards: number;
  package?: string;
}

/** GitHub's limit for a matrix. */
const MAX_SHARDS = 256;

export function defineInit(program: Command): void {
  const language = new Option("--language <language>", "the host's language").choices(Object.keys(SKELETONS));
  program
    .command("init")
    .description("write a target file, a host, a sample feature and a CI workflow; existing files are kept")
    .argument("[FOLDER]", "the root of the project", ".")
    .option("--name <name>", "the target's name (default: the folder's)")
    .addOption(language.default("javascript"))
    .option("--shards <n>", "how many CI jobs share the suite; their results are merged", parseShards, 1)
    .option("--package <spec>", "a git or tarball URL that CI installs readline-conformance from", parseSpec)
    .action(init);
}

function init(folder: string, options: InitOptions): void {
  const { name = targetNameFrom(basename(resolve(folder))), language, shards } = options;
  if (name !== targetNameFrom(name)) {
    throw new UsageError("--name: use letters, digits, dots, hyphens and underscores, starting with a letter or digit");
  }
  const source = options.package ?? (isLockedDependency(folder) ? undefined : OWN_COPY);
  const installFlags = installFlagsFor(source ?? sourceIn(folder));
  for (const [file, text] of Object.entries(filesFor({ name, language, shards, source, installFlags }))) {
    writeUnlessThere(join(folder, file), (path) => writeText(path, text));
  }
  if (wantsOwnCopy(join(folder, "rlconform"))) writeUnlessThere(join(folder, "rlconform", TARBALL), packSelf);
  console.log(nextSteps(folder, SKELETONS[language]));
}

function writeUnlessThere(path: string, write: (path: string) => void): void {
  const exists = existsSync(path);
  if (!exists) write(path);
  console.log(exists ? `kept   ${path}, which was there already` : `wrote  ${path}`);
}

function nextSteps(folder: string, { files: [host] }: Skeleton): string {
  const command = (words: string): string => `  ${shellCommand(invocation(resolve(folder)))} ${words}`;
  return [
    `\nTry it${resolve(folder) === process.cwd() ? "" : `, in ${folder}`}:`,
    command("run rlconform/features --target rlconform --out rlconform/runs/own"),
    `Put your editor into rlconform/${host}. See what its keys do, and record what it fails today:`,
    command("keys rlconform"),
    command("run --target rlconform --baseline rlconform/baseline.txt --update-baseline --out rlconform/runs/manual"),
    "The workflow needs that baseline and the files above to be committed.",
  ].join("\n");
}

function parseShards(text: string): number {
  const count = /^\d+$/.test(text) ? Number(text) : 0;
  if (count < 1 || count > MAX_SHARDS) throw new InvalidArgumentError(`Give a number from 1 to ${MAX_SHARDS}.`);
  return count;
}

function parseSpec(spec: string): string {
  if (spec.trim() === "") throw new InvalidArgumentError("Give what you would give to npm install.");
  return spec;
}
