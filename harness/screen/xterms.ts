// Building an xterm costs as much as a tenth of a scenario, so those that are done with are reset and used again.
import type { Size } from "../../steps/data/terminal";
import { WatchedXterm } from "./watched-xterm";

const spare: WatchedXterm[] = [];

/** A blank xterm. */
export function takeXterm(size: Size): WatchedXterm {
  const index = spare.findLastIndex(({ xterm }) => xterm.cols === size.columns && xterm.rows === size.rows);
  const [found] = index < 0 ? [] : spare.splice(index, 1);
  if (found) return found;
  // Otherwise there would come to be a spare one of every size.
  spare.shift()?.xterm.dispose();
  return new WatchedXterm(size);
}

export function giveBackXterm(watched: WatchedXterm): void {
  watched.reset();
  spare.push(watched);
}
