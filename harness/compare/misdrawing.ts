import { isUtf8 } from "node:buffer";
import { CURSOR, type Size } from "../terminal/screen";
import { differences, type Aspect, type Observation } from "../traces/observation";
import type { Player } from "../traces/player";
import { depicts } from "./picture";

const DRAWN: readonly Aspect[] = ["screen", "cursor", "highlight"];
const ROOMY: Size = { columns: 1000, rows: 50 };

/** Whether the rows that differ end in the line that was just accepted on B's screen, and in something else on A's. */
function spoilsAcceptedLine([a, b]: [Observation, Observation]): boolean {
  const squeeze = (text: string): string => text.replaceAll(" ", "");
  const last = b.rows.findLastIndex((row, index) => row !== a.rows[index]);
  const endsInLine = ({ rows }: Observation): boolean =>
    squeeze(rows.slice(0, last + 1).join("")).endsWith(squeeze(a.accepted?.at(-1) ?? ""));
  const isAboveCursor = last < b.rows.findIndex((row) => row.includes(CURSOR));
  return a.rows.length === b.rows.length && isAboveCursor && endsInLine(b) && !endsInLine(a);
}

/**
 * Whether a difference is A's own damage to its screen. A is the witness against itself: the line that it accepts, or
 * draws afresh with room to spare, is the one that B was showing and A was not. This ends the sequence.
 */
export async function hasMisdrawn(
  players: [Player, Player],
  seen: [Observation, Observation],
  aspects: readonly Aspect[],
): Promise<boolean> {
  if (!aspects.every((aspect) => DRAWN.includes(aspect))) return false;
  if (spoilsAcceptedLine(seen)) return true;
  const [a, b] = players;
  const [aHadScrolled, bHadScrolled] = [a.hasScrolled, b.hasScrolled];
  const [written] = await Promise.all([a.drawAfresh(ROOMY), b.drawAfresh(ROOMY)]);
  const line = a.observe();
  const hasDrawn = line.screen.cells.some((row) => row.join("").trim() !== "");
  if (!hasDrawn || differences(line, b.observe(), ["bell"]).length > 0) return false;
  // Both have cut a character in two. The terminal drops the halves, so no picture of the line is true.
  if (!isUtf8(written)) return true;
  return depicts(seen[1], line, bHadScrolled) && !depicts(seen[0], line, aHadScrolled);
}
