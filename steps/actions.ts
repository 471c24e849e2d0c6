import type { Key } from "../harness/terminal/keys";
import { toBytes } from "../harness/terminal/notation";
import type { StepDefinition } from "./definition";

/** Steps that do what a person at the terminal does. */
export const actionSteps: StepDefinition[] = [
  {
    phrase: "I type {string}",
    kind: "action",
    gives: (text: string) => ({ keys: Buffer.from(text) }),
    run: (session, text: string) =>
      session.act(`"${text}"`, (terminal) => terminal.press([...text].map((character) => Buffer.from(character)))),
  },
  {
    phrase: "I press {keys}",
    kind: "action",
    gives: (keys: Key[]) => ({ keys: Buffer.concat(keys.map(({ bytes }) => bytes)) }),
    run: (session, keys: Key[]) =>
      session.act(keys.map(({ name }) => name).join(" "), (terminal) => terminal.press(keys.map(({ bytes }) => bytes))),
  },
  {
    phrase: "I paste {string}",
    kind: "action",
    gives: (text: string) => ({ keys: toBytes(text), pastesTab: toBytes(text).includes("\t") }),
    run: (session, text: string) =>
      session.act(`(paste "${text}")`, (terminal) => {
        const isBracketed = terminal.emulator.isOn("bracketed paste");
        return terminal.send(toBytes(isBracketed ? `\x1b[200~${text}\x1b[201~` : text));
      }),
  },
  {
    phrase: "the terminal sends {string}",
    kind: "action",
    gives: (text: string) => ({ keys: toBytes(text) }),
    run: (session, text: string) => session.act(`(send "${text}")`, (terminal) => terminal.send(toBytes(text))),
  },
  {
    phrase: "I resize the terminal to {columns} columns by {rows} row(s)",
    kind: "action",
    gives: () => ({ isResize: true }),
    run: (session, columns: number, rows: number) =>
      session.act(`(resize ${columns}x${rows})`, (terminal) => terminal.resize({ columns, rows })),
  },
  {
    phrase: "I wait {duration} ms",
    kind: "action",
    run: (session, ms: number) => session.act(`(wait ${ms} ms)`, (terminal) => terminal.wait(ms)),
  },
];
