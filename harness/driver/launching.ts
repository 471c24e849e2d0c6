import { DEFAULT_PROMPT, DEFAULT_TERM, type Setup } from "../model/setup";
import { ISOLATING_VARIABLES } from "../plain/programs";
import type { Subject } from "../targets/subject";
import type { Launch } from "../terminal/pty";
import type { Sandbox } from "./sandbox";

const LOCALE = process.platform === "darwin" ? "en_US.UTF-8" : "C.UTF-8";

/** How the target is started in a set-up. This is the harness's side of the host contract. */
export function launchOf(subject: Subject, setup: Setup, sandbox: Sandbox): Launch {
  const specialKeys = Object.entries(setup.specialKeys).map(([name, byte]) => [name, byte ?? undefined] as const);
  return {
    command: subject.target.command,
    environment: environmentOf(subject, setup, sandbox),
    folder: sandbox.work,
    size: setup.size,
    specialKeys: Object.fromEntries(specialKeys),
  };
}

function environmentOf({ target, edition }: Subject, setup: Setup, sandbox: Sandbox): Record<string, string> {
  const withPaths = (given: Setup["environment"]): Setup["environment"] =>
    Object.fromEntries(Object.entries(given).map(([name, value]) => [name, value && sandbox.expand(value)]));
  const variables = {
    PATH: process.env.PATH,
    TERM: DEFAULT_TERM,
    LANG: LOCALE,
    HOME: sandbox.home,
    TMPDIR: sandbox.path,
    INPUTRC: sandbox.initFile,
    RLCONFORM_PROMPT: setup.prompt ?? DEFAULT_PROMPT,
    RLCONFORM_HISTORY: sandbox.writeList("history", target.plain ? [] : setup.history),
    RLCONFORM_ACCEPTED: sandbox.acceptedFile,
    RLCONFORM_WORDS: setup.words && sandbox.writeList("words", setup.words),
    RLCONFORM_APP: "other",
    RLCONFORM_EDITION: edition,
    ...(target.plain && withPaths(ISOLATING_VARIABLES)),
    ...target.environment,
    ...withPaths(setup.environment),
  };
  return Object.fromEntries(
    Object.entries(variables).filter((entry): entry is [string, string] => typeof entry[1] === "string"),
  );
}
