// What a scenario is about, by its passages and its tags.
import type { CommandEvent } from "../../reference/headless";
import { passageNamed } from "../features/passages";
import { argumentCommandOf } from "./account";
import { isOfInitFile } from "./capabilities";
import type { Study } from "./study";
import { commandsOf } from "./uses";

export interface Subjects {
  /** The chief one first, in each list. */
  commands: string[];
  variables: string[];
  /** Kinds of line in the init file, by their passages. */
  constructs: string[];
  /** The command of the chief passage, if it has one. */
  chief?: string;
  /** The chief passage is one on how an init file is read, so its commands and variables are only examples. */
  isAboutSyntax: boolean;
  /** The tagged commands that the reference does not report: do-lowercase-version shows as what it leads to. */
  unreported: string[];
}

export function subjectsOf(study: Study, passages: readonly string[], tests: readonly string[]): Subjects {
  const isVariable = (name: string): boolean => kindOf(name) === "variable" || study.settings.has(name);
  const isUsed = (name: string): boolean => study.turns.some((turn) => commandsOf(study, turn).includes(name));
  const named = passages.map((id) => (kindOf(id) === "command" ? [id].filter(isUsed) : viCommandsOf(id, study)));
  const [chiefPassage = ""] = passages;
  const commands = [...new Set([...named.flat(), ...tests.filter((name) => !isVariable(name))])];
  return {
    commands,
    variables: [...new Set([...passages, ...tests].filter(isVariable))],
    constructs: study.hasOwnInitFile ? passages.filter(isOfInitFile) : [],
    chief: named[0]?.[0],
    isAboutSyntax: study.hasOwnInitFile && isOfInitFile(chiefPassage),
    // Few runs need the reference's account of every scenario.
    get unreported() {
      return commands.filter((name) => !isUsed(name));
    },
  };
}

const kindOf = (id: string): string | undefined => passageNamed(id)?.entry?.kind;

/** POSIX knows vi's commands by their keys. */
function viCommandsOf(id: string, study: Study): string[] {
  const { source, entry } = passageNamed(id) ?? {};
  if (source !== "posix") return [];
  const events = study.turns.flatMap(({ event }) => event ?? []);
  if (id === "posix.count") return events.flatMap((event) => argumentCommandOf(event) ?? []);
  const keymap = id.startsWith("posix.insert.") ? "vi-insert" : "vi-command";
  const keys = entry?.name.split(" ") ?? [];
  const isNamed = (event: CommandEvent): boolean => event.keymap === keymap && keys.includes(event.keys.charAt(0));
  return events.filter(isNamed).flatMap(({ command }) => command ?? []);
}
