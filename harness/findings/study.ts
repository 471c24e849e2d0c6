// A scenario as the reference plays it, and as it would play with something taken away.
import { initLinesOf } from "../../steps/data/bindings";
import { scriptOf, type Script, type Statement } from "../../steps/data/script";
import { startsInViMode, VI_MODE, type Setup } from "../../steps/data/setup";
import { CURSOR } from "../../steps/data/terminal";
import { toBytes } from "../../steps/keys/notation";
import type { Edition } from "../features/editions";
import { accountOf, inputsOf, type Account, type Input, type Moment, type Start, type Turn } from "./account";
import { statementsOf } from "./statements";

const SETTING = /^[ \t]*set[ \t]+([\w-]+).*/gim;

/** Every editor's run has the same scenarios. */
const studies = new Map<string, Study>();

export function studyOf(steps: readonly string[], edition: Edition): Study {
  const id = `${edition}\0${steps.join("\0")}`;
  const study = studies.get(id) ?? new Study(statementsOf(steps), edition);
  studies.set(id, study);
  return study;
}

export class Study {
  readonly script: Script;
  readonly inputs: Input[];
  /** Whether it needs an init file to be read, which no host can do for its editor. */
  readonly hasOwnInitFile: boolean;
  /** The lines of its init files that set a variable, by the variable's name. */
  readonly settings: Map<string, string>;
  /** The init file that a host may stand in for: the lines for vi mode, and for the bindings that steps make. */
  private readonly hostsInitFile: string[];
  private readonly accounts = new Map<string, Account>();

  constructor(
    readonly statements: readonly Statement[],
    private readonly edition: Edition,
  ) {
    this.script = scriptOf(statements);
    const { setup, actions } = this.script;
    this.inputs = inputsOf(statements, setup);
    const bindings = (setup.bindings ?? []).map(initLinesOf);
    this.hostsInitFile = startsInViMode(setup) ? [VI_MODE.initFile, ...bindings] : bindings;
    const ownInitFile = this.hostsInitFile.reduce((rest, lines) => rest.replace(lines, ""), setup.initFile);
    const isReplaced = actions.some(({ kind }) => kind === "replace-init-file");
    this.hasOwnInitFile = ownInitFile !== "" || "INPUTRC" in setup.environment || isReplaced;
    const texts = this.hasOwnInitFile ? [ownInitFile, ...Object.values(setup.contents)] : [];
    this.settings = new Map(
      [...texts.join("\n").matchAll(SETTING)].map(([line, name = ""]) => [name.toLowerCase(), line]),
    );
  }

  get turns(): Turn[] {
    return this.played("", () => ({})).turns;
  }

  get moments(): Moment[] {
    return this.played("", () => ({})).moments;
  }

  /** Whether its last command is still waiting for keys. */
  get isUnfinished(): boolean {
    return this.moments.at(-1)?.signs.some(({ kind }) => kind === "ask") === true;
  }

  /**
   * The first step that the reference fails with no terminal, as it does where a signal or the terminal's settings
   * matter. Its lines say nothing from there on.
   */
  get firstDoubtfulStep(): number {
    const index = this.statements.findIndex((statement, step) => {
      if (!("check" in statement) || statement.check.kind !== "line") return false;
      const expected = toBytes(statement.check.text).toString();
      const line = this.moments[this.inputs.findLastIndex((input) => input.step < step)]?.line ?? CURSOR;
      const shown = expected.includes(CURSOR) ? line : line.replace(CURSOR, "");
      return isDrawnAsItIs(line) && shown.trimEnd() !== expected.trimEnd();
    });
    return index < 0 ? Infinity : index;
  }

  withoutInitFile(): Moment[] {
    return this.played("init file", ({ environment }) => ({
      setup: { initFile: this.hostsInitFile.join(""), environment: { ...environment, INPUTRC: "{inputrc}" } },
      inputs: this.inputs.map((input) => (input.action.kind === "replace-init-file" ? idle(input) : input)),
    })).moments;
  }

  /** As if the host could not bind the commands that steps name. */
  withoutBindings(): Moment[] {
    return this.played("bindings", ({ initFile, bindings = [] }) => ({
      setup: { initFile: bindings.map(initLinesOf).reduce((rest, lines) => rest.replace(lines, ""), initFile) },
    })).moments;
  }

  withoutVariable(variable: string): Moment[] {
    const unset = (text: string): string =>
      text.replace(SETTING, (line, name: string) => (name.toLowerCase() === variable ? "" : line));
    return this.played(`variable ${variable}`, ({ initFile, contents }) => {
      const files = Object.entries(contents).map(([file, text]) => [file, unset(text)] as const);
      return { setup: { initFile: unset(initFile), contents: Object.fromEntries(files) } };
    }).moments;
  }

  /** As if the editor ignored the inputs from `first` to `last`. */
  withoutInputs(first: number, last: number): Moment[] {
    return this.played(`inputs ${first} ${last}`, () => ({
      inputs: this.inputs.map((input, index) => (index >= first && index <= last ? idle(input) : input)),
    })).moments;
  }

  /** The input that follows the turn's argument. */
  startOfCommand({ first, last, event }: Turn): number {
    let index = first;
    for (let left = event?.argumentKeys.length ?? 0; left > 0 && index < last; index++) {
      left -= this.inputs[index]?.bytes?.length ?? 0;
    }
    return index;
  }

  /** Whether the turn uses what earlier keys left out of sight: the kill ring, the undo list, the mark, a mode. */
  reliesOnThePast({ first, last, event, before, after }: Turn): boolean {
    const start = { line: before, isViCommand: event?.keymap === "vi-command" };
    const { moments } = this.played(`alone ${first}`, () => ({ start, inputs: this.inputs.slice(first, last + 1) }));
    return moments.at(-1)?.line !== after;
  }

  private played(id: string, vary: (setup: Setup) => Variation): Account {
    const known = this.accounts.get(id);
    if (known) return known;
    const { setup, inputs = this.inputs, start } = vary(this.script.setup);
    const account = accountOf({ ...this.script.setup, ...setup }, inputs, this.edition, start);
    this.accounts.set(id, account);
    return account;
  }
}

interface Variation {
  setup?: Partial<Setup>;
  inputs?: Input[];
  start?: Start;
}

/** It keeps its place, so that the moments of two accounts can be compared. */
function idle({ step }: Input): Input {
  return { step, action: { kind: "wait", ms: 0 }, endsInPause: false };
}

/** Control characters, bytes that are no text and our temporary paths look different on a screen. */
export function isDrawnAsItIs(line: string): boolean {
  return !/[\p{Cc}\p{Cs}\p{Co}\ufffd]|\{(home|work)\}/u.test(line);
}
