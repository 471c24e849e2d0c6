// What the editor under test showed after each input of a scenario that failed.
import { CURSOR } from "../../steps/data/terminal";
import type { Failure, ScenarioResult } from "../model/results";
import { widthOfText } from "../screen/widths";
import type { Input } from "./account";

type Frame = NonNullable<Failure["frames"]>[number];

export interface Sighting {
  /** The key that led to it, as steps name it. */
  input?: string;
  /** With `‸` for the cursor; absent if the prompt was not on the screen. */
  line?: string;
  screen: string[];
}

export interface Sightings {
  /** How many inputs the editor was given. */
  reached: number;
  /** After the input of this index, or for -1 before any. A run that keeps no traces has only the last. */
  after(index: number): Sighting | undefined;
  /** Whether the next input came before an editor that draws late had to draw this one. */
  isHurried(index: number): boolean;
}

export function sightingsOf({ failure, failedStep = Infinity }: ScenarioResult, inputs: readonly Input[]): Sightings {
  const due = inputs.filter(({ step }) => step <= failedStep);
  const frames = failure?.frames ?? [];
  // What is drawn during a wait is in the frame before it.
  const framed = [-1, ...due.flatMap(({ action }, index) => (action.kind === "wait" ? [] : index))];
  const hasStart = frames[0]?.input === "";
  const indexes = hasStart ? framed.slice(0, frames.length) : framed.slice(framed.length - frames.length);
  const reached = hasStart ? (framed[frames.length] ?? due.length) : due.length;
  const read = lineReader(frames, failure?.size.columns ?? 0);
  const frameAfter = (index: number): Frame | undefined =>
    index < reached ? frames[indexes.findLastIndex((each) => each <= index)] : undefined;
  return {
    reached,
    isHurried: (index) => frameAfter(index)?.early === true,
    after(index) {
      const frame = frameAfter(index);
      const seen = frame && !frame.early ? { ...frame, line: frame.line ?? read(frame) } : undefined;
      if (!failure || index !== reached - 1) return seen;
      const isOfLine = failure.message === "the line differs";
      return { input: seen?.input, line: isOfLine ? failure.actual : seen?.line, screen: failure.screen };
    },
  };
}

/** The frames of older results have no `line`, so it is read from their rows, after the prompt of the first. */
function lineReader([first]: readonly Frame[], columns: number): (frame: Frame) => string | undefined {
  const isOld = first?.input === "" && first.line === undefined;
  const prompt = isOld ? first.screen.find((row) => row.includes(CURSOR))?.split(CURSOR)[0] : undefined;
  const isFull = (row: string): boolean => widthOfText(row.replace(CURSOR, "")) >= columns - 1;
  return ({ screen }) => {
    if (prompt === undefined) return undefined;
    const cursorRow = screen.findIndex((row) => row.includes(CURSOR));
    const top = screen.findLastIndex((row, index) => index <= cursorRow && row.startsWith(prompt));
    if (top < 0) return undefined;
    const rows = screen.slice(top);
    const end = rows.findIndex((row) => !isFull(row));
    const line = (end < 0 ? rows : rows.slice(0, end + 1)).join("").slice(prompt.length);
    return line.includes(CURSOR) ? line : undefined;
  };
}
