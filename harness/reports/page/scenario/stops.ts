// Lays an editor's frames beside the reference's beats.
import type { Size } from "../../../../steps/data/terminal";
import { runsOf } from "../../../support/grouping";
import type { Beat, Detail, Frame, PageAccount } from "../../page-data";

/** One place of the player: after a key, or before any. */
export interface Stop {
  input: string;
  size: Size;
  beat?: Beat;
  frame?: Frame;
  /** The editor's line first differs from the reference's here. */
  isParting?: boolean;
}

/** As many as a failure keeps of its frames. */
const MOST_STOPS = 120;

export function stopsOf(account: PageAccount, { failure, reached = Infinity, parting = -1 }: Detail): Stop[] {
  // What is drawn during a wait is in the frame before it.
  const keyed = runsOf(account.beats.slice(0, reached + 1), (_, later) => later.isWait === true);
  const ofReference = keyed.map((beats): Stop => ({
    input: beats[0]?.input ?? "",
    size: beats[0]?.size ?? account.size,
    beat: merged(beats),
    isParting: beats.some((beat) => beat === account.beats[parting]),
  }));
  if (!failure) return ofReference.slice(-MOST_STOPS);

  const { frames = [], screen, size } = failure;
  const last = { ...(ofReference.at(-1) ?? { input: "(at the failure)" }), size };
  if (frames.length === 0) return [...ofReference.slice(-MOST_STOPS, -1), { ...last, frame: { input: "", screen } }];

  // The frames are the last ones. If there are more of them than keys, there is no telling which is which.
  const beside = frames.length <= ofReference.length ? ofReference.slice(-frames.length) : [];
  const stops = frames.map((frame, index): Stop => {
    const stop = beside[index];
    // Older results have no sizes in their frames, but the steps say when the size changed.
    return { ...stop, input: frame.input, size: frame.size ?? stop?.beat?.size ?? size, frame };
  });
  if (frames.at(-1)?.screen.join("\n") === screen.join("\n")) return stops;
  return [...stops, { input: "(at the failure)", size, beat: stops.at(-1)?.beat, frame: { input: "", screen } }];
}

function merged(beats: readonly Beat[]): Beat | undefined {
  const last = beats.at(-1);
  const earlierSigns = beats.slice(0, -1).flatMap(({ signs = [] }) => signs);
  const events = earlierSigns.filter(({ kind }) => kind !== "ask" && kind !== "list");
  return last && { ...last, signs: [...events, ...(last.signs ?? [])] };
}
