import { DEFAULT_PROMPT } from "../session/session";
import { visiblePrompt } from "../session/startup";
import { STYLE_WORDS } from "../terminal/emulator";
import { controlName } from "../terminal/keys";
import { readLine, showsLine } from "../terminal/line";
import { toBytes } from "../terminal/notation";
import { trimBlanks } from "../terminal/screen";
import { textToBytes } from "./bytes";
import { isQuotable, quote, spell, type Step } from "./gherkin";
import { describeMove, runsOf, typedBy, type Stroke } from "./moves";
import { END_OF_INPUT, highlightOf, type Observation } from "./observation";
import { defaultSetup, STABLE_PATHS, VI_MODE, type StoredSetup } from "./setup";

type Wanted = Step | string | false | undefined;

const stepsOf = (wanted: Wanted[]): Step[] =>
  wanted.flatMap((step) => (typeof step === "string" ? (step ? { text: step } : []) : step || []));
const stored = (text: string): string => quote(spell(textToBytes(text)));

/** `shown` is all the text that the checks hold. The paths that were pinned are stated only if they matter. */
export function setupSteps(setup: StoredSetup, shown: string): Step[] {
  const { size, prompt, history, words, files, contents, specialKeys } = setup;
  const isVi = setup.environment.RLCONFORM_MODE === "vi" && setup.initFile.startsWith(VI_MODE);
  const initFile = setup.initFile.slice(isVi ? VI_MODE.length : 0).replace(/\n$/, "");
  const isImplied = (name: string, value: string | null): boolean =>
    (name === "RLCONFORM_MODE" && isVi) ||
    (name === "HOME" && value === STABLE_PATHS.HOME && !/~|\.\.\//.test(shown + initFile)) ||
    (name === "INPUTRC" && value === STABLE_PATHS.INPUTRC && !/readline:|inputrc/.test(shown));
  const variables = Object.entries(setup.environment).filter(([name, value]) => !isImplied(name, value));
  return stepsOf([
    JSON.stringify(size) !== JSON.stringify(defaultSetup().size) &&
      `the terminal is ${size.columns} columns by ${size.rows} rows`,
    prompt !== DEFAULT_PROMPT && `the prompt is ${stored(prompt)}`,
    ...variables.map(([name, value]) => variableStep(name, value)),
    ...Object.entries(specialKeys).map(([name, byte]) => `the terminal's ${name} character is ${specialKey(byte)}`),
    isVi && "the editor is in vi mode",
    initFile !== "" && { text: "the init file:", docString: initFile },
    history.length > 0 && `the history is ${history.map(stored).join(", ")}`,
    words?.length ? `the completion words are ${words.map(stored).join(", ")}` : undefined,
    files.length > 0 && `the files ${files.map(quote).join(", ")}`,
    ...Object.entries(contents).map(([name, text]) => ({
      text: `the file ${quote(name)} contains:`,
      docString: text.replace(/\n$/, ""),
    })),
  ]);
}

function variableStep(name: string, value: string | null): string {
  if (value === null) return `the environment variable ${name} is unset`;
  if (name === "RLCONFORM_APP") return `the application is named ${quote(value)}`;
  return name === "LANG" ? `the locale is ${quote(value)}` : `the environment variable ${name} is ${quote(value)}`;
}

function specialKey(byte: number | null): string {
  const character = String.fromCharCode(byte ?? 0);
  return quote(byte === null ? "undef" : /\p{Cc}/u.test(character) ? controlName(character) : character);
}

/** As few steps as hold these strokes. */
export function actionSteps(strokes: readonly Stroke[]): Step[] {
  const share = (earlier: Stroke, later: Stroke): boolean =>
    !earlier.pauseMs && earlier.kind === "key" && later.kind === "key" && !typedBy(earlier) === !typedBy(later);
  return runsOf(strokes, share).flatMap((run) => {
    const last = run.at(-1);
    return last ? stepsOf([actionText(run, last), !!last.pauseMs && `I wait ${last.pauseMs} ms`]) : [];
  });
}

function actionText(run: Stroke[], last: Stroke): string {
  if (last.kind === "resize") return `I resize the terminal to ${last.size.columns} columns by ${last.size.rows} rows`;
  if (last.kind !== "key") return `${last.kind === "paste" ? "I paste" : "the terminal sends"} ${quote(last.text)}`;
  return typedBy(last)
    ? `I type ${quote(run.map(typedBy).join(""))}`
    : `I press ${quote(run.map(describeMove).join(" "))}`;
}

interface Prompts {
  prompt: string;
  /** The prompt of a plain program, for which a scenario writes the usual one. */
  plainPrompt?: string;
}

/** `the line is` where that says enough, and would not hold for the `other` editor too; else the whole screen. */
export function screenCheck({ screen, rows }: Observation, prompts: Prompts, other?: Observation): Step {
  const { prompt: set, plainPrompt } = prompts;
  const prompt = plainPrompt ?? visiblePrompt(set);
  const line = readLine(screen, prompt);
  const holds = (seen: Observation["screen"]): boolean => showsLine(seen, prompt, toBytes(line ?? "").toString());
  const isEnough = line !== undefined && isQuotable(line) && !line.includes("{LFD}") && holds(screen);
  if (isEnough && !(other && holds(other.screen))) return { text: `the line is ${quote(line)}` };
  const written = plainPrompt ? rows.map((row) => trimBlanks(`${row} `.replace(plainPrompt, DEFAULT_PROMPT))) : rows;
  return { text: "the screen is:", docString: written.join("\n") };
}

export function highlightChecks(seen: Observation, other?: Observation): Step[] {
  const highlight = highlightOf(seen);
  if (!other || highlight !== highlightOf(other)) {
    return stepsOf([
      highlight ? isQuotable(highlight) && `the highlighted text is ${quote(highlight)}` : "nothing is highlighted",
    ]);
  }
  const only = (a: Observation, b: Observation): Observation["styled"] =>
    a.styled.filter((run) => !JSON.stringify(b.styled).includes(JSON.stringify(run)));
  const own = only(seen, other);
  const wanted = own.length > 0 ? own : only(other, seen).map((run) => ({ ...run, style: "plain" }));
  const sayable = wanted.filter(
    ({ text, style }) => isQuotable(text) && style.split(" ").every((word) => STYLE_WORDS.includes(word)),
  );
  return stepsOf(sayable.slice(0, 3).map(({ text, style }) => `the text ${quote(text)} is "${style}"`));
}

export function bellChecks({ bell, flash }: Observation, other: Pick<Observation, "bell" | "flash">): Step[] {
  return stepsOf([
    bell !== other.bell && (bell ? "the bell rings" : "the bell does not ring"),
    flash !== other.flash && (flash ? "the screen flashes" : "the screen does not flash"),
  ]);
}

export function acceptedCheck(accepted: readonly string[]): Step {
  if (accepted.length === 0) return { text: "no line is accepted" };
  const lines = accepted.map(quote).join(", ");
  return { text: `the accepted ${accepted.length === 1 ? "line is" : "lines are"} ${lines}` };
}

/** Nothing, for an end that no step can state. */
export function exitChecks(end: string | undefined): Step[] {
  if (end === undefined) return [{ text: "the editor is still running" }];
  const signal = /killed by (\w+)$/.exec(end)?.[1];
  return stepsOf([end === END_OF_INPUT && "the input ends", signal && `the editor is killed by ${signal}`]);
}
