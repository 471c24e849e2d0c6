import { InvalidArgumentError, type Command } from "commander";
import type { Edition } from "../features/editions";
import { preflight } from "../driver/preflight";
import { UsageError } from "../support/errors";
import { findDefinition, hostDefinition, plainDefinition, type Definition } from "../targets/definitions";
import { prepare } from "../targets/prepare";
import { isKeyName, MAX_TIMING_MS } from "../targets/schema";
import { defaultEdition, type Subject } from "../targets/subject";
import { wholeNumber } from "./options";

/** What `addTargetOptions` gives an action. */
export interface TargetOptions {
  host?: boolean;
  prompt?: string;
  viArgument?: string[];
  focusKeys?: string[];
  allowAccept?: boolean;
  startMs?: number;
  hangMs?: number;
}

/** Adds the flags that describe the COMMAND after `--`. Names and files come from the command's own arguments. */
export function addTargetOptions(command: Command): Command {
  return command
    .option("--host", "the COMMAND after -- follows the host contract")
    .option(
      "--prompt <text>",
      "the prompt of the COMMAND after --, which is any program (default: found on its screen)",
    )
    .option(
      "--vi-argument <word>",
      "an argument that starts that program in vi mode; may be repeated",
      (word: string, earlier: string[] = []) => [...earlier, word],
    )
    .option("--focus-keys <keys>", 'the keys that give its field the focus, as in "TAB TAB"', keyNames)
    .option("--allow-accept", "let a program that is no host accept lines, and so execute them")
    .option("--start-ms <ms>", "how long the editor may take to show its prompt", wholeNumber(1, MAX_TIMING_MS))
    .option("--hang-ms <ms>", "how long it may work on a key, or leave it unread", wholeNumber(1, MAX_TIMING_MS));
}

/** The targets that `names` (bundled names or files) stand for, followed by the command after `--`, if there is one. */
export function definitionsOf(names: readonly string[], options: TargetOptions, trailing: string[]): Definition[] {
  const { host, prompt, viArgument, allowAccept } = options;
  if (host && prompt !== undefined)
    throw new UsageError("--host and --prompt do not go together: a host is told its prompt");
  if (trailing.length === 0) {
    if (host) throw new UsageError("--host needs a command, as in: --host -- ./my-host");
    if (prompt !== undefined) throw new UsageError("--prompt needs a command, as in: --prompt 'sqlite> ' -- sqlite3");
  }
  if (viArgument && (host || trailing.length === 0))
    throw new UsageError(
      "--vi-argument is for a program after -- that is no host, as in: --vi-argument=--vi -- ./repl",
    );
  if (prompt && prompt.trim() === "")
    throw new UsageError("--prompt must show something, or be empty; leave it out to have the prompt found");
  const given =
    trailing.length === 0 ? [] : [host ? hostDefinition(trailing) : plainDefinition(trailing, prompt, viArgument)];
  return [...names.map((name) => findDefinition(name)), ...given].map((definition) => ({
    ...withFocusKeys(withTiming(definition, options), options),
    allowAccept,
  }));
}

function keyNames(text: string): string[] {
  const names = text.trim().split(/ +/);
  const unknown = names.find((name) => !isKeyName(name));
  if (unknown !== undefined) throw new InvalidArgumentError(`"${unknown}" is no key; name each as a step does.`);
  return names;
}

function withFocusKeys(definition: Definition, { focusKeys }: TargetOptions): Definition {
  if (!focusKeys) return definition;
  return { ...definition, focusKeys, selector: ["--focus-keys", focusKeys.join(" "), ...definition.selector] };
}

function withTiming(definition: Definition, { startMs, hangMs }: TargetOptions): Definition {
  const { timing, selector } = definition;
  const flag = (name: string, ms: number | undefined): string[] => (ms ? [name, String(ms)] : []);
  return {
    ...definition,
    timing: { ...timing, startMs: startMs ?? timing.startMs, hangMs: hangMs ?? timing.hangMs },
    selector: [...flag("--start-ms", startMs), ...flag("--hang-ms", hangMs), ...selector],
  };
}

/** The one target of a command: `--target`, the command after `--`, or else the reference. */
export function soleDefinition(
  command: string,
  options: TargetOptions & { target?: string },
  trailing: string[],
): Definition {
  const { target = trailing.length > 0 ? undefined : "reference" } = options;
  const [definition, other] = definitionsOf(target === undefined ? [] : [target], options, trailing);
  if (!definition || other) throw new UsageError(`${command} takes one target: --target, or a command after --`);
  return definition;
}

/** Builds a target and starts it once, which refuses one that cannot run and finds a plain program's prompt. */
export async function openSubject(definition: Definition, edition?: Edition): Promise<Subject> {
  const target = prepare(definition);
  const subject = { target, edition: edition ?? defaultEdition(target) };
  await preflight(subject);
  return subject;
}
