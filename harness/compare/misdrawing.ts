import { differences, type Aspect, type Observation } from "../traces/observation";
import type { Player } from "../traces/player";

const DRAWN: readonly Aspect[] = ["screen", "cursor", "highlight"];

/** Whether the screen ends with this drawing of the prompt and the line, cursor and styles included. */
function endsWith(screen: Observation, drawing: Observation): boolean {
  const top = screen.rows.length - drawing.rows.length;
  const styled = screen.styled.map((text) => ({ ...text, row: text.row - top })).filter(({ row }) => row >= 0);
  return (
    top >= 0 &&
    drawing.rows.every((row, index) => row === screen.rows[top + index]) &&
    JSON.stringify(styled) === JSON.stringify(drawing.styled)
  );
}

/**
 * Whether a difference is A's own damage to its screen: asked to draw afresh, A draws what B was showing all along.
 * This wipes both screens, so it ends the sequence.
 */
export async function hasMisdrawn(
  players: [Player, Player],
  seen: [Observation, Observation],
  aspects: readonly Aspect[],
): Promise<boolean> {
  if (!aspects.every((aspect) => DRAWN.includes(aspect))) return false;
  await Promise.all(players.map((player) => player.drawAfresh()));
  const [a, b] = [players[0].observe(), players[1].observe()];
  const hasDrawn = a.screen.cells.some((row) => row.join("").trim() !== "");
  return hasDrawn && differences(a, b, ["bell"]).length === 0 && endsWith(seen[1], a) && !endsWith(seen[0], a);
}
