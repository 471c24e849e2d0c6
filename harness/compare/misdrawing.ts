import { isUtf8 } from "node:buffer";
import { CURSOR, type Size } from "../terminal/screen";
import { differences, type Aspect, type Observation } from "../traces/observation";
import type { Player } from "../traces/player";
import { depicts } from "./picture";

const DRAWN: readonly Aspect[] = ["screen", "cursor", "highlight"];
const ROOMY: Size = { columns: 1000, rows: 50 };
const ILLEGIBLE = new RegExp(`[ \\ufffd${CURSOR}]`, "g");

const legible = (rows: readonly string[]): string => rows.join("").replace(ILLEGIBLE, "");

/** Whether the rows that differ end in the line that was just accepted on B's screen, and in something else on A's. */
function spoilsAcceptedLine([a, b]: [Observation, Observation]): boolean {
  const last = b.rows.findLastIndex((row, index) => row !== a.rows[index]);
  const endsInLine = ({ rows }: Observation): boolean =>
    legible(rows.slice(0, last + 1)).endsWith(legible(a.accepted?.slice(-1) ?? []));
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
  const [line, other] = [a.observe(), b.observe()];
  if (legible(line.rows) === "" || !depicts(seen[1], other, bHadScrolled)) return false;
  // A has cut a character in two, and counts columns for halves that the terminal drops.
  if (!isUtf8(written)) return legible(line.rows) === legible(other.rows);
  return differences(line, other, ["bell"]).length === 0 && !depicts(seen[0], line, aHadScrolled);
}
