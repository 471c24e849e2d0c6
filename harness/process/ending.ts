// How an editor's part in a scenario came to an end. It is a value until someone has to read it.
import { z } from "zod";

const HANGS = ["busy", "deaf", "no-prompt", "blocked"] as const;
const FLOODS = ["endless", "too-much"] as const;
const CUT_SHORT = ["prompt", "keys"] as const;

export const MAX_OUTPUT_MIB = 16;

const before = z.enum(CUT_SHORT).optional().describe("What it did not live to show, or to get");

export const endingSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("exit"), status: z.number().int(), before }),
  z.object({ kind: z.literal("crash"), signal: z.string().describe("The signal that killed it"), before }),
  z.object({ kind: z.literal("hang"), symptom: z.enum(HANGS), afterMs: z.number().optional() }),
  z.object({ kind: z.literal("flood"), symptom: z.enum(FLOODS) }),
]);
export type Ending = z.output<typeof endingSchema>;

/** An ending in which the editor's process is gone. */
export type Exit = Extract<Ending, { kind: "exit" | "crash" }>;

/** An editor ends in this way when its input does. */
export const END_OF_INPUT: Exit = { kind: "exit", status: 0 };

export function isEndOfInput(ending: Ending | undefined): boolean {
  return ending?.kind === "exit" && ending.status === 0 && ending.before === undefined;
}

/** Thrown from the middle of an action that the editor cannot finish. */
export class EditorEnded extends Error {
  constructor(readonly ending: Ending) {
    super(describeEnding(ending));
  }
}

const BEFORE = { prompt: " before it showed a prompt", keys: " before it had all the keys" };

export function describeEnding(ending: Ending, who = "the editor"): string {
  if (ending.kind === "exit" || ending.kind === "crash") {
    const how = ending.kind === "exit" ? `exited with status ${ending.status}` : `was killed by ${ending.signal}`;
    return `${who} ${how}${ending.before ? BEFORE[ending.before] : ""}`;
  }
  switch (ending.symptom) {
    case "busy":
      return `${who} hangs: it is still busy long after the last key`;
    case "deaf":
      return `${who} hangs: it has stopped reading keys`;
    case "no-prompt":
      return `${who} showed no prompt within ${(ending.afterMs ?? 0) / 1000} s`;
    case "blocked":
      return "the terminal takes no output";
    case "endless":
      return `${who} does not stop writing`;
    case "too-much":
      return `${who} floods the terminal: it wrote more than ${MAX_OUTPUT_MIB} MiB`;
  }
}

/** The inverse of `describeEnding`, for trace files, whose format has the ending in words. */
export function parseEnding(words: string): Ending | undefined {
  const number = Number(/[\d.]+/.exec(words)?.[0]);
  const signal = /(?<=killed by )(signal \d+|\w+)/.exec(words)?.[0] ?? "";
  const candidates: Ending[] = [
    ...[undefined, ...CUT_SHORT].flatMap((before): Ending[] => [
      { kind: "exit", status: number, ...(before && { before }) },
      { kind: "crash", signal, ...(before && { before }) },
    ]),
    ...HANGS.map((symptom): Ending => ({ kind: "hang", symptom })),
    { kind: "hang", symptom: "no-prompt", afterMs: Math.round(number * 1000) },
    ...FLOODS.map((symptom): Ending => ({ kind: "flood", symptom })),
  ];
  return candidates.find((ending) => describeEnding(ending) === words);
}
