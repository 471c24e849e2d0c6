import { basename } from "node:path";
import { CURSOR } from "../../steps/data/terminal";
import { unfinishedLength } from "../../steps/keys/bytes";
import type { TraceEvent } from "./trace";

const RANDOM_LENGTH = 6;
/** What an editor may write at the right margin, in the middle of a path. */
const WRAP = String.raw`(?:[^\r]?\r\n?)?`;

const crossOut = (name: string): string => name.replace(/[a-z\d]/gi, "X");

/**
 * Gives a function that overwrites the random part of a temporary folder's name with Xs. The length stays the same, so
 * the cursor movements around it stay right.
 */
function pathMask(folder: string): (bytes: Buffer) => Buffer {
  const spelled = (text: string): string => [...text].map((letter) => WRAP + letter.replace(/\W/, "\\$&")).join("");
  const random = spelled(basename(folder).slice(-RANDOM_LENGTH));
  const pattern = new RegExp(`-${random}`, "g");
  return (bytes) => {
    const masked = bytes.toString("latin1").replace(pattern, crossOut);
    return Buffer.from(masked, "latin1");
  };
}

/** Masks the same in the rows of a screen, where it may be split by the margin or the cursor. */
export function maskRows(rows: readonly string[], folder: string): string[] {
  const random = [...basename(folder).slice(-RANDOM_LENGTH)].map((letter) => `[\\n${CURSOR}]*${letter}`).join("");
  return rows
    .join("\n")
    .replace(new RegExp(`-${random}`, "g"), crossOut)
    .split("\n");
}

/** The events with temporary paths masked, and with no character split between two pieces of output in a row. */
export function stabilize(events: readonly TraceEvent[], folder: string): TraceEvent[] {
  const mask = pathMask(folder);
  const stable: TraceEvent[] = [];
  let run: { time: number; bytes: Buffer }[] = [];
  const endRun = (): void => {
    const whole = mask(Buffer.concat(run.map(({ bytes }) => bytes)));
    let [start, read] = [0, 0];
    for (const { time, bytes } of run) {
      read += bytes.length;
      const end = read === whole.length ? read : read - unfinishedLength(whole.subarray(start, read));
      if (end > start) stable.push({ kind: "output", time, bytes: whole.subarray(start, end) });
      start = end;
    }
    run = [];
  };
  for (const event of events) {
    if (event.kind === "output") {
      run.push(event);
    } else {
      endRun();
      stable.push(event);
    }
  }
  endRun();
  return stable;
}
