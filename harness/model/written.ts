// What an editor wrote to the terminal, as a screen reader gets it.
import type { WritingCheck } from "../../steps/data/check";
import { toBytes, toNotation } from "../../steps/keys/notation";
import type { Mismatch } from "./mismatch";

const CONTROL_STRING = /\x1b[\]PX^_][^\x07\x1b]*(?:\x07|\x1b\\)/g;
const SEQUENCE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|[ -/]*[0-~])/g;
const CONTROL = /[\0-\x1f\x7f]/g;
const BYTES_SHOWN = 400;

/** The characters that were drawn, without the sequences that place, style or erase them. */
function textIn(written: Buffer): string {
  return written.toString().replace(CONTROL_STRING, "").replace(SEQUENCE, "").replace(CONTROL, "");
}

const shown = (bytes: Buffer): string =>
  `"${toNotation(bytes.subarray(0, BYTES_SHOWN))}${bytes.length > BYTES_SHOWN ? "…" : ""}"`;

export function judgeWriting(check: WritingCheck, written: Buffer = Buffer.alloc(0)): Mismatch | undefined {
  if (check.kind === "wrote-only") {
    const text = textIn(written);
    if (text === check.text) return undefined;
    return { message: "the editor wrote other text", expected: `"${check.text}"`, actual: shown(Buffer.from(text)) };
  }
  if (written.includes(toBytes(check.text)) === check.wanted) return undefined;
  return { message: `the editor ${check.wanted ? "did not write" : "wrote"} "${check.text}"`, actual: shown(written) };
}
