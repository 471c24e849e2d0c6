import { spawnSync } from "node:child_process";
import { accessSync, constants, readFileSync, statSync } from "node:fs";
import { delimiter, relative, resolve } from "node:path";
import { cachedBuild, cacheFolder, condaFolder } from "../support/cache";
import { causeOf, codeOf, isOutOfDescriptors, UsageError } from "../support/errors";
import { packageRoot } from "../support/package";
import { shellCommand } from "../support/words";
import { buildInputsOf } from "./build-inputs";
import type { Definition } from "./definitions";
import type { Target } from "./target";

const BUILD_LIMIT_MS = 600_000;
/** A runtime such as Java's may take long to start on a busy machine. */
const VERSION_LIMIT_MS = 30_000;
/** The variables that a runtime or an editor often reads just once, as it loads. */
const USUALLY_READ_AT_START = ["TERM", "LANG", "LC_ALL", "LC_CTYPE"];

/** A target that is well described but cannot run on this machine. */
export class NotInstalled extends UsageError {
  constructor(
    { name, install }: Definition,
    readonly reason: string,
  ) {
    super(`target "${name}" is not available: ${reason}${install ? `\nTo get it: ${install}` : ""}`);
  }
}

/** A command of a target's took too long, which does not show that the target is missing. */
class TooSlow extends UsageError {}

/** Builds a target's host if that is still to do, and asks for its version. */
export function prepare(definition: Definition, versionLimitMs = VERSION_LIMIT_MS): Target {
  const { name, lacks, readlineRelease, timing, decoration, widths, selector, field, focusKeys, onAccept } = definition;
  const buildFolder = build(definition);
  const own = Object.entries(definition.environment).map(([key, value]) => [
    key,
    expand(value, definition, buildFolder),
  ]);
  const environment = { ...inherited(definition), ...(Object.fromEntries(own) as Record<string, string>) };
  const command = resolveCommand(definition.command, definition, buildFolder);
  const version = Array.isArray(definition.version)
    ? askVersion(definition, resolveCommand(definition.version, definition, buildFolder), versionLimitMs, environment)
    : definition.version;
  const firstLine = version?.trim().split("\n")[0] || "unknown";
  const target = {
    name,
    kind: definition.kind,
    version: firstLine,
    command,
    environment,
    lacks,
    readlineRelease,
    timing,
    decoration,
    widths,
    selector,
    ...(field === false ? { isNeverField: true } : { field }),
    focusKeys,
    onAccept,
  };
  if (definition.plain) return asPlain(target, definition);
  const { warm } = definition;
  if (!warm) return target;
  const { readsAtStart = USUALLY_READ_AT_START, takesAnySettings } = warm === true ? {} : warm;
  return { ...target, warm: { readsAtStart, takesAnySettings } };
}

function askVersion(
  definition: Definition,
  command: string[],
  limitMs: number,
  environment: object,
): string | undefined {
  try {
    return execute(definition, command, limitMs, environment);
  } catch (error) {
    // A release of GNU Readline is held to the edition that its version names.
    if (!(error instanceof TooSlow) || definition.readlineRelease) throw error;
    console.error(`rlconform: ${error.message}, so its version is recorded as unknown`);
    return undefined;
  }
}

function asPlain(target: Target, { plain, allowAccept = false }: Definition): Target {
  return {
    ...target,
    lacks: [...target.lacks, "words", "prompt", "accepted-lines", "application", "signals"],
    selector: allowAccept ? ["--allow-accept", ...target.selector] : target.selector,
    plain: { ...plain, allowAccept },
  };
}

function inherited({ inherit }: Definition): Record<string, string> {
  return Object.fromEntries(inherit.flatMap((name) => (process.env[name] ? [[name, process.env[name]]] : [])));
}

function expand(text: string, { folder }: Definition, buildFolder: string): string {
  const places: Record<string, string> = {
    dir: folder,
    build: buildFolder,
    package: packageRoot,
    node: process.execPath,
    conda: condaFolder(),
    cache: cacheFolder(),
  };
  return text.replace(/\{(dir|build|package|node|conda|cache)\}/g, (_, name: string) => places[name] ?? "");
}

/** A host runs in a new, empty folder, so the words that name files are made absolute first. */
function resolveCommand(words: string[], definition: Definition, buildFolder: string): string[] {
  const [program = "", ...args] = words.map((word) => expand(word, definition, buildFolder));
  const candidates = program.includes("/")
    ? [resolve(definition.folder, program)]
    : (process.env.PATH ?? "").split(delimiter).map((folder) => resolve(folder, program));
  const found = candidates.find(isExecutable);
  if (!found) {
    const problem = candidates.some(isFile) ? "is not executable" : "was not found";
    throw new NotInstalled(definition, `the program "${program}" ${problem}`);
  }
  const absolute = (word: string): string => resolve(definition.folder, word);
  return [found, ...args.map((word) => (isFile(absolute(word)) ? absolute(word) : word))];
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return isFile(path);
  } catch {
    return false;
  }
}

function execute(definition: Definition, command: string[], timeout: number, environment = {}): string {
  const [program = "", ...args] = command;
  const env = { ...process.env, ...environment };
  const options = { cwd: definition.folder, env, timeout, killSignal: "SIGKILL", encoding: "utf8" } as const;
  const result = spawnSync(program, args, { ...options, stdio: ["ignore", "pipe", "pipe"] });
  if (result.status === 0) return result.stdout;
  if (codeOf(result.error) === "ETIMEDOUT") {
    throw new TooSlow(
      `target "${definition.name}": ${shellCommand(command)} gave no answer within ${timeout / 1000} s`,
    );
  }
  if (result.error && isOutOfDescriptors(result.error)) throw result.error;
  const said = (result.error?.message ?? (result.stderr || result.stdout)).trim().split("\n").slice(0, 10).join("\n");
  throw new NotInstalled(definition, `${shellCommand(command)} failed${said && `:\n${said}`}`);
}

function build(definition: Definition): string {
  const { name, build: recipe } = definition;
  if (!recipe) return "";
  const inputs = buildInputsOf(definition).map((input) => {
    try {
      return readFileSync(input);
    } catch (error) {
      throw new NotInstalled(
        definition,
        `cannot read its build input ${relative(definition.folder, input)}: ${causeOf(error)}`,
      );
    }
  });
  return cachedBuild(name, [JSON.stringify([recipe, inherited(definition), process.arch]), ...inputs], (folder) =>
    execute(definition, resolveCommand(recipe.command, definition, folder), BUILD_LIMIT_MS),
  );
}
