import { writeFileSync } from "node:fs";
import { DEFAULT_SIZE, type Session } from "../harness/session/session";
import type { Key } from "../harness/terminal/keys";
import { toBytes } from "../harness/terminal/notation";
import type { StepDefinition } from "./definition";

function setVariable(session: Session, name: string, value: string | undefined): void {
  session.setup.environment[name] = value === undefined ? value : session.sandbox.expand(value);
}

/** The keys as an init file writes them. */
function keySequence(keys: Key[]): string {
  const text = Buffer.concat(keys.map(({ bytes }) => bytes)).toString();
  return text.replace(/[\p{Cc}"\\]/gu, (character) => {
    if (character === "\x1b") return "\\e";
    if (character === '"' || character === "\\") return `\\${character}`;
    const code = character.charCodeAt(0);
    return code >= 1 && code <= 26 ? `\\C-${String.fromCharCode(code + 96)}` : `\\${code.toString(8).padStart(3, "0")}`;
  });
}

function binding(keys: Key[], command: string): string {
  return `"${keySequence(keys)}": ${command}`;
}

const VI_MODE = "set editing-mode vi";

/** Steps that shape the world that the editor starts in. */
export const setupSteps: StepDefinition[] = [
  {
    phrase: "the init file:",
    kind: "setup",
    hasDocString: true,
    gives: (initText: string) => ({ initText }),
    run: (session, text: string) => session.sandbox.addToInitFile(text),
  },
  {
    phrase: "the init file has {strings}",
    kind: "setup",
    gives: (lines: string[]) => ({ initText: toBytes(lines.join("\n")).toString("latin1") }),
    run: ({ sandbox }, lines: string[]) => sandbox.addToInitFile(toBytes(sandbox.expand(lines.join("\n")))),
  },
  {
    phrase: "{keys} is bound to {word}",
    kind: "setup",
    gives: (keys: Key[], command: string) => ({ initText: binding(keys, command) }),
    run: (session, keys: Key[], command: string) => session.sandbox.addToInitFile(binding(keys, command)),
  },
  {
    phrase: "the editor is in vi mode",
    kind: "setup",
    gives: () => ({ initText: VI_MODE }),
    run(session) {
      session.sandbox.addToInitFile(VI_MODE);
      setVariable(session, "RLCONFORM_MODE", "vi");
    },
  },
  {
    phrase: "the history is {strings}",
    kind: "setup",
    needs: "history",
    gives: (entries: string[]) => ({ history: entries.map(toBytes) }),
    run: ({ setup, sandbox }, entries: string[]) =>
      (setup.history = entries.map((entry) => toBytes(sandbox.expand(entry)))),
  },
  {
    phrase: "the completion words are {strings}",
    kind: "setup",
    needs: "words",
    run: ({ setup }, words: string[]) => (setup.words = words.map(toBytes)),
  },
  {
    phrase: "the prompt is {string}",
    kind: "setup",
    needs: "prompt",
    run: ({ setup }, prompt: string) => (setup.prompt = toBytes(prompt).toString()),
  },
  {
    phrase: "the application is named {string}",
    kind: "setup",
    needs: "application",
    run: (session, name: string) => setVariable(session, "RLCONFORM_APP", name),
  },
  {
    phrase: "the terminal is {columns} columns by {rows} row(s)",
    kind: "setup",
    gives: (columns: number) => ({ isResize: columns < DEFAULT_SIZE.columns }),
    run: ({ setup }, columns: number, rows: number) => (setup.size = { columns, rows }),
  },
  {
    phrase: "the terminal's {special} character is {key}",
    kind: "setup",
    gives: (name: string, byte: number | undefined) => (name === "eof" ? { eofKey: byte } : {}),
    run: ({ setup }, name: string, byte: number | undefined) => (setup.specialKeys[name] = byte),
  },
  {
    phrase: "the locale is {string}",
    kind: "setup",
    gives: () => ({ variable: "LANG" }),
    run: (session, locale: string) => setVariable(session, "LANG", locale),
  },
  {
    phrase: "the environment variable {word} is {string}",
    kind: "setup",
    gives: (variable: string) => ({ variable }),
    run: setVariable,
  },
  {
    phrase: "the environment variable {word} is unset",
    kind: "setup",
    gives: (variable: string) => ({ variable }),
    run: (session, name: string) => setVariable(session, name, undefined),
  },
  {
    phrase: "the file(s) {paths}",
    kind: "files",
    run: ({ sandbox }, entries: string[]) => entries.forEach((entry) => sandbox.create(entry)),
  },
  {
    phrase: "the file {path} contains:",
    kind: "files",
    hasDocString: true,
    gives: (_name: string, initText: string) => ({ initText }),
    run: ({ sandbox }, name: string, text: string) => sandbox.writeFile(name, `${text}\n`),
  },
  {
    phrase: "the init file changes to:",
    kind: "action",
    hasDocString: true,
    gives: (initText: string) => ({ initText }),
    run: (session, text: string) =>
      session.act("(init file changes)", () =>
        writeFileSync(session.sandbox.initFile, `${session.sandbox.expand(text)}\n`),
      ),
  },
];
