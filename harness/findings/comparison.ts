// Where a failure shows: the key after which the editor's line and the reference's differ, and go on differing.
import { describeActions } from "../../steps/data/action";
import { describeInput } from "../../steps/keys/key-names";
import { CURSOR } from "../../steps/data/terminal";
import type { ScenarioResult } from "../model/results";
import { signsOf, type Turn } from "./account";
import { changeBetween, isEchoOf, isSameJob, split, type Effect } from "./effects";
import { endingOf } from "./endings";
import { sightingsOf, type Sighting, type Sightings } from "./sightings";
import { isDrawnAsItIs, type Study } from "./study";
import { commandKeyOf, recallsHistory, wraps } from "./uses";

type Agreement = "same" | "cursor differs" | "text differs" | "unknown";

/** A failed scenario's keys, with the editor beside the reference. */
export class Comparison {
  /** Those that the editor was given, the last perhaps in part. */
  readonly turns: Turn[];
  private readonly sightings: Sightings;
  private readonly agreements: Agreement[];

  constructor(
    private readonly study: Study,
    private readonly result: ScenarioResult,
  ) {
    this.sightings = sightingsOf(result, study.inputs);
    this.turns = study.turns.filter(({ first }) => first < this.sightings.reached);
    const { firstDoubtfulStep } = study;
    const isSure = firstDoubtfulStep > (result.failedStep ?? Number.MAX_VALUE);
    this.agreements = this.turns.map((turn) => this.agreementAfter(turn, isSure));
  }

  /** The turns after which the editor was seen to have the reference's line, as it had before. */
  get followed(): Turn[] {
    const isSame = (index: number): boolean => index < 0 || this.agreements[index] === "same";
    return this.turns.filter((_, index) => isSame(index) && isSame(index - 1));
  }

  /** The turns in which the lines parted: one, unless some screens could not be read. None if they never did. */
  get parting(): Turn[] {
    const { agreements, turns } = this;
    const check = this.failedCheck;
    const isOfLine = check === "line";
    const remembersText = check === undefined || ["accepted", "screen", "rows", "shows"].includes(check);
    const shows = (agreement: Agreement): boolean =>
      agreement === "text differs" || (agreement === "cursor differs" && isOfLine);
    const end = remembersText || isOfLine ? agreements.findLastIndex(shows) : this.lastKnownIf(shows);
    if (end < 0) return [];
    const start = this.startOfDifference(end);
    const firstSeen = agreements.findIndex((agreement, index) => index >= start && agreement !== "unknown");
    return turns.slice(start, firstSeen + 1);
  }

  /** The first turn before this one that may have left another kill, undo or mark, although the lines met again. */
  earlierParting(turn: Turn): Turn | undefined {
    const { turns, agreements } = this;
    const isUnseen = (next: Turn | undefined): boolean => next?.event !== undefined && next.before === next.after;
    const leavesTrace = (index: number): boolean =>
      agreements[index] === "text differs" ||
      (agreements[index] === "cursor differs" && isUnseen(turns[index + 1]) && !this.recalls(turns[index]));
    const seen = turns.findIndex((each, index) => each.last < turn.first && leavesTrace(index));
    return seen < 0 ? undefined : turns[this.startOfDifference(seen)];
  }

  get failedCheck(): string | undefined {
    const statement = this.study.statements[this.result.failedStep ?? Infinity];
    return statement && "check" in statement ? statement.check.kind : undefined;
  }

  /** The last input of the turn that the editor was given. */
  endOf({ last }: Turn): number {
    return Math.min(last, this.sightings.reached - 1);
  }

  lineAfter(turn: Turn): string | undefined {
    return this.sightings.after(this.endOf(turn))?.line;
  }

  /** Whether, as far as can be seen, the editor began the turn with the reference's line. */
  startsAlike(turn: Turn): boolean {
    return ["same", "unknown", undefined].includes(this.agreements[this.turns.indexOf(turn) - 1]);
  }

  /** Whether the turn began before the editor had to draw the one before it. */
  startsUndrawn({ first }: Turn): boolean {
    return this.sightings.isHurried(first - 1);
  }

  differsAfter(turn: Turn): boolean {
    return (
      this.agreements[this.turns.indexOf(turn)]?.endsWith("differs") === true && this.lineAfter(turn) !== undefined
    );
  }

  /** The keys of some inputs, as they were pressed in this editor. */
  keysOf(turn: Pick<Turn, "first" | "last">): string {
    const names = this.study.inputs.slice(turn.first, turn.last + 1).map(({ action, bytes }, offset) => {
      const isStandIn = action.kind === "press" && action.job !== undefined;
      const pressed = isStandIn ? this.sightings.after(turn.first + offset)?.input : undefined;
      return pressed ?? (bytes && action.kind !== "paste" ? describeInput(bytes) : describeActions([action]));
    });
    return names.join(" ");
  }

  /** Whether the editor ended the turn with the line that the reference has in another account. */
  matches(turn: Turn, moments: readonly { line: string }[]): boolean {
    const [line, other] = [this.lineAfter(turn), moments[this.endOf(turn)]?.line];
    return line !== undefined && other !== undefined && this.agreementOf(line, other) === "same";
  }

  /** What the editor did with the turn's keys, if that can be told. */
  effectOf(turn: Turn): Effect | undefined {
    const ofOpening = this.effectOfOpening(turn);
    if (ofOpening) return ofOpening;
    const hasEnded = turn === this.turns.at(-1) && endingOf(this.result) !== undefined;
    if (hasEnded) return turn.first === turn.last ? { kind: "exits" } : undefined;
    const [earlier, later] = [this.sightings.after(turn.first - 1), this.sightings.after(this.endOf(turn))];
    if (earlier && later && earlier.screen.join("\n") === later.screen.join("\n")) return { kind: "nothing" };
    if (later?.line === undefined) return undefined;
    if (this.startsNewLine(turn)) return { kind: "enters" };
    const change = changeBetween(turn.before, later.line);
    if (change.kind === "nothing") return earlier ? { kind: "draws" } : change;
    const keys = (turn.event?.argumentKeys ?? "") + (turn.event?.keys ?? "");
    if (change.kind === "inserts" && isEchoOf(change.text, keys)) return { ...change, kind: "types" };
    return this.ignoresPrefix(turn) ? { kind: "ignores prefix", prefix: "C-x" } : change;
  }

  /** Whether what the editor did is Readline's job done in another way, if that can be told. */
  isSameJobAt(turn: Turn): boolean | undefined {
    const effect = this.effectOf(turn);
    const signs = signsOf(this.study.moments, turn).map(({ kind }) => kind);
    if (effect?.kind === "draws") return signs.includes("ask") || (signs.includes("clear") && this.erases(turn));
    // Some editors' abort gives up the whole line.
    if (effect?.kind === "enters") return signs.includes("accept") || turn.event?.command === "abort";
    return effect && isSameJob(effect, changeBetween(turn.before, turn.after));
  }

  /** For a command that reads more keys, such as a search: what its own key did, if it did not start that. */
  private effectOfOpening(turn: Turn): Effect | undefined {
    const { study, sightings } = this;
    const start = this.study.startOfCommand(turn);
    const key = commandKeyOf(study, turn);
    if (study.inputs[start]?.bytes?.toString() !== key || start >= this.endOf(turn)) return undefined;
    const [earlier, opened] = [sightings.after(start - 1), sightings.after(start)];
    if (earlier?.line === undefined || opened?.line === undefined) return undefined;
    if (earlier.screen.join("\n") === opened.screen.join("\n")) {
      return this.matches(turn, study.withoutInputs(start, start)) ? { kind: "nothing" } : undefined;
    }
    const effect = changeBetween(earlier.line, opened.line);
    // A search may empty the line, and show its key there.
    const isPrompt = /^[/?:]?$/.test(opened.line.replace(CURSOR, "").trim());
    const isWaiting = effect.kind === "nothing" || isPrompt || study.moments[start]?.line !== turn.before;
    if (isWaiting) return undefined;
    const isEcho = effect.kind === "inserts" && isEchoOf(effect.text, key);
    return isEcho ? { ...effect, kind: "types" } : { kind: "acts at once", effect };
  }

  /** Many editors draw the line again after any key, which is no attempt to clear the screen. */
  private erases(turn: Turn): boolean {
    const [earlier, later] = [this.sightings.after(turn.first - 1), this.sightings.after(this.endOf(turn))];
    const textsOf = (seen: Sighting | undefined): string[] =>
      seen?.screen.map((row) => row.replace(CURSOR, "").trim()) ?? [];
    return textsOf(earlier).some((text) => text !== "" && !textsOf(later).includes(text));
  }

  private ignoresPrefix(turn: Turn): boolean {
    const start = this.study.startOfCommand(turn);
    const isPrefixed = this.study.inputs[start]?.bytes?.toString() === "\x18" && start < this.endOf(turn);
    return isPrefixed && this.differsAfter(turn) && this.matches(turn, this.study.withoutInputs(start, start));
  }

  /** The line that was being edited has stayed behind, right above an empty one. */
  private startsNewLine(turn: Turn): boolean {
    const [earlier, later] = [this.sightings.after(turn.first - 1), this.sightings.after(this.endOf(turn))];
    const cursorRow = ({ screen }: Sighting): number => screen.findIndex((row) => row.includes(CURSOR));
    if (!earlier || later?.line !== CURSOR) return false;
    const rows = cursorRow(later) - cursorRow(earlier);
    return turn.before === CURSOR ? rows === 1 : rows > 0;
  }

  /** The turn since which the lines have not been seen to agree, as an index like `end`. */
  private startOfDifference(end: number): number {
    const { agreements, turns } = this;
    let start = agreements.lastIndexOf("same", end) + 1;
    // The manual does not say where the cursor is in a recalled line, and the next recall does not depend on it.
    while (start < end && agreements[start] === "cursor differs" && this.recalls(turns[start + 1])) start++;
    return start;
  }

  private recalls(turn: Turn | undefined): boolean {
    return turn !== undefined && recallsHistory(this.study, turn);
  }

  private lastKnownIf(holds: (agreement: Agreement) => boolean): number {
    const index = this.agreements.findLastIndex((agreement) => agreement !== "unknown");
    return holds(this.agreements[index] ?? "unknown") ? index : -1;
  }

  private agreementAfter(turn: Turn, isSure: boolean): Agreement {
    const isLast = turn === this.turns.at(-1);
    const line = turn.last < this.sightings.reached ? this.lineAfter(turn) : undefined;
    const canCompare = isSure && line !== undefined && isDrawnAsItIs(turn.after);
    const isEnteredInstead =
      turn.before !== CURSOR && this.startsNewLine(turn) && signsOf(this.study.moments, turn).length === 0;
    const seen =
      isEnteredInstead && isSure ? "text differs" : canCompare ? this.agreementOf(line, turn.after) : "unknown";
    if (isLast && this.failedCheck === "line") return seen === "unknown" ? "text differs" : seen;
    return seen === "unknown" && !isLast && this.isCheckedAfter(turn) ? "same" : seen;
  }

  /** A check of the line followed the turn, and held. */
  private isCheckedAfter({ last }: Turn): boolean {
    const { inputs, statements } = this.study;
    const between = statements.slice(inputs[last]?.step, inputs[last + 1]?.step);
    return between.some((statement) => "check" in statement && statement.check.kind === "line");
  }

  private agreementOf(shown: string, line: string): Agreement {
    // Whether a blank stands at the end of a row cannot be seen.
    const isWrapped = wraps(this.study, line);
    const tidy = (text: string): string => (isWrapped ? text.replace(/ |\{LFD\}/g, "") : text).normalize();
    const [seen, wanted] = [split(tidy(shown)), split(tidy(line))];
    if (seen.text.trimEnd() !== wanted.text.trimEnd()) return "text differs";
    return seen.point === wanted.point ? "same" : "cursor differs";
  }
}
