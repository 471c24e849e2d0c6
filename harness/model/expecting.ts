// The checks that hold for an observation and, where there is an `other` one, tell it from that.
import type { Check } from "../../steps/data/check";
import { isQuotable, toBytes } from "../../steps/keys/notation";
import { isEndOfInput } from "../process/ending";
import { readLine, showsLine } from "../screen/line";
import type { Reading } from "./judging";
import { highlightOf, type Observation, type StyledText } from "./observation";

const MAX_STYLE_CHECKS = 3;

/** The line where that says enough; else the whole screen. */
export function screenCheck(seen: Observation, reading: Omit<Reading, "expand">, other?: Observation): Check {
  const line = readLine(seen.screen, reading.prompt);
  const holds = ({ screen }: Observation): boolean => showsLine(screen, reading.prompt, toBytes(line ?? "").toString());
  const isEnough = line !== undefined && isQuotable(line) && !line.includes("{LFD}") && holds(seen);
  if (isEnough && !(other && holds(other))) return { kind: "line", text: line };
  return { kind: "screen", text: seen.rows.map(reading.asWritten).join("\n") };
}

export function highlightChecks(seen: Observation, other?: Observation): Check[] {
  const text = highlightOf(seen);
  if (!other || text !== highlightOf(other)) return isQuotable(text) ? [{ kind: "highlight", text }] : [];
  const only = (a: Observation, b: Observation): StyledText[] =>
    a.styled.filter((run) => !JSON.stringify(b.styled).includes(JSON.stringify(run)));
  const own = only(seen, other);
  const wanted = own.length > 0 ? own : only(other, seen).map((run) => ({ ...run, style: "plain" }));
  return wanted
    .map(({ text, style }) => ({ kind: "style", text, style: style.split(" ") }) as const)
    .filter(({ text }) => isQuotable(text))
    .slice(0, MAX_STYLE_CHECKS);
}

export function bellChecks(seen: Observation, other: Pick<Observation, "bell" | "flash">): Check[] {
  const kinds = (["bell", "flash"] as const).filter((kind) => seen[kind] !== other[kind]);
  return kinds.map((kind) => ({ kind, wanted: seen[kind] }));
}

/** Nothing, for an end that no check can state. */
export function exitChecks({ end }: Observation): Check[] {
  if (end === undefined) return [{ kind: "running" }];
  if (isEndOfInput(end)) return [{ kind: "end-of-input" }];
  return end.kind === "crash" && !end.before ? [{ kind: "killed", signal: end.signal }] : [];
}
