import { isUtf8 } from "node:buffer";
import { CURSOR, type Size } from "../../steps/data/terminal";
import type { Driver } from "../driver/driver";
import { differences, type Aspect, type Observation } from "../model/observation";
import { depicts } from "./picture";

const DRAWN: readonly Aspect[] = ["screen", "cursor", "highlight"];
const ROOMY: Size = { columns: 1000, rows: 50 };
const EMPTY_SCREEN = "\x1b[m\x1b[H\x1b[2J\x1b[3J";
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

/** Has the editor draw its line on an empty, roomy screen, as editors do on a resize in any mode. Gives what it wrote. */
async function drawAfresh(driver: Driver): Promise<Buffer> {
  const output: Buffer[] = [];
  await driver.withTerminal(async (terminal) => {
    if (terminal.exit) return;
    await terminal.resize({ ...ROOMY, columns: ROOMY.columns + 1 });
    terminal.draw(EMPTY_SCREEN);
    driver.listen((event) => event.kind === "output" && output.push(event.bytes));
    await terminal.resize(ROOMY);
  });
  return Buffer.concat(output);
}

const hasScrolled = (driver: Driver): boolean => driver.observe("scrollback").scrollback?.length !== 0;

/**
 * Whether a difference is A's own damage to its screen. A is the witness against itself: the line that it accepts, or
 * draws afresh with room to spare, is the one that B was showing and A was not. This ends the sequence.
 */
export async function hasMisdrawn(
  [a, b]: [Driver, Driver],
  seen: [Observation, Observation],
  aspects: readonly Aspect[],
): Promise<boolean> {
  if (!aspects.every((aspect) => DRAWN.includes(aspect))) return false;
  if (spoilsAcceptedLine(seen)) return true;
  const [aHadScrolled, bHadScrolled] = [hasScrolled(a), hasScrolled(b)];
  const [written] = await Promise.all([drawAfresh(a), drawAfresh(b)]);
  const [line, other] = [a.observe("accepted"), b.observe("accepted")];
  if (legible(line.rows) === "" || !depicts(seen[1], other, bHadScrolled)) return false;
  // A has cut a character in two, and counts columns for halves that the terminal drops.
  if (!isUtf8(written)) return legible(line.rows) === legible(other.rows);
  return differences(line, other, ["bell"]).length === 0 && !depicts(seen[0], line, aHadScrolled);
}
