import { z } from "zod";
import { actionSchema, fileActions, type Action } from "../../steps/data/action";
import { DEFAULT_PROMPT, setupSchema, sizeSchema } from "../../steps/data/setup";
import { textToBytes } from "../../steps/keys/bytes";
import { EDITIONS, DEFAULT_EDITION } from "../features/editions";
import { parseEnding } from "../process/ending";
import { UsageError } from "../support/errors";
import { readText } from "../support/files";
import { TRACE_FORMAT, type Trace, type TraceEvent } from "./trace";

/** Early traces hold a change of files as all the files that there were before an input or resize, counted from 0. */
const snapshotSchema = setupSchema
  .pick({ initFile: true, files: true, contents: true })
  .extend({ before: z.number().int().min(0) });
type Header = Omit<Trace, "events"> & { changes: z.output<typeof snapshotSchema>[]; hasIntervals: boolean };

const headerSchema = z.object({
  version: z.literal([2, 3], "this release reads asciicast versions 2 and 3"),
  width: sizeSchema.shape.columns,
  height: sizeSchema.shape.rows,
  title: z.string().nullish(),
  // Another program's recording has none of this, and is replayed with the default set-up.
  rlconform: z
    .object({
      format: z.literal(TRACE_FORMAT, `this release reads format ${TRACE_FORMAT}`),
      target: z.object({ name: z.string(), version: z.string() }).default({ name: "trace", version: "unknown" }),
      edition: z.enum(EDITIONS).default(DEFAULT_EDITION),
      setup: setupSchema.prefault({}),
      changes: z.array(snapshotSchema).default([]),
      exit: z.string().transform(parseEnding).nullish(),
      accepted: z.array(z.string()).optional(),
    })
    .prefault({ format: TRACE_FORMAT }),
});

const eventSchema = z.tuple([z.number().min(0), z.string(), z.string()]);

/** Version 3 has the size elsewhere. */
const version3Schema = z
  .looseObject({ version: z.literal(3), term: z.object({ cols: z.unknown(), rows: z.unknown() }) })
  .transform((header) => ({ ...header, width: header.term.cols, height: header.term.rows }));

/** Version 1 is one JSON document, often on many lines. */
function isVersion1(text: string): boolean {
  return /^\s*\{/.test(text) && /"version"\s*:\s*1\s*[,}]/.test(text) && /"stdout"\s*:\s*\[/.test(text);
}

function readHeader(value: unknown): Header {
  if (Array.isArray(value)) throw new UsageError("the header is missing: this line is an event");
  const { data, error } = headerSchema.safeParse(version3Schema.safeParse(value).data ?? value);
  if (!data) {
    const [issue] = error.issues;
    throw new UsageError(`${issue?.path.join(".") || "the header"}: ${issue?.message}`);
  }
  const { target, edition, setup, changes, exit, accepted } = data.rlconform;
  const size = { columns: data.width, rows: data.height };
  const prompt = setup.prompt === DEFAULT_PROMPT ? undefined : setup.prompt;
  return {
    title: data.title ?? undefined,
    target,
    edition,
    setup: { ...setup, prompt, size },
    changes,
    hasIntervals: data.version === 3,
    ...(!Object.hasOwn(value as object, "rlconform") && { isForeign: true }),
    exit,
    accepted,
  };
}

/** Nothing for a kind of event that we do not know, as the format asks. */
function readEvent(time: number, code: string, text: string): TraceEvent | undefined {
  if (code === "i" || code === "o") return { time, kind: code === "i" ? "input" : "output", bytes: textToBytes(text) };
  if (code === "m") return { time, kind: "marker", label: text };
  if (code === "a") return { time, kind: "action", action: readAction(text) };
  if (code !== "r") return undefined;
  const [, width, height] = /^(\d+)x(\d+)$/.exec(text) ?? [];
  const { data: size } = sizeSchema.safeParse({ columns: Number(width), rows: Number(height) });
  if (!size) throw new UsageError(`a resize must be COLUMNSxROWS, from 2x1 to 1000x1000, not "${text}"`);
  return { time, kind: "resize", size };
}

function readAction(text: string): Action {
  const { data, error } = actionSchema.safeParse(JSON.parse(text));
  if (!data) throw new UsageError(`this is no action: ${error.issues[0]?.message}`);
  return data;
}

/** The events, with each snapshot of the files as the actions that bring it about. */
function withSnapshots(events: TraceEvent[], { setup, changes }: Header): TraceEvent[] {
  const made = new Set(setup.files);
  let count = 0;
  return events.flatMap((event): TraceEvent | TraceEvent[] => {
    if (event.kind !== "input" && event.kind !== "resize") return event;
    const snapshot = changes.findLast(({ before }) => before === count);
    count++;
    if (!snapshot) return event;
    const files = snapshot.files.filter((file) => !made.has(file));
    for (const file of files) made.add(file);
    const actions: Action[] = [
      { kind: "replace-init-file", text: snapshot.initFile },
      ...fileActions({ ...snapshot, files }),
    ];
    return [...actions.map((action) => ({ kind: "action", action, time: event.time }) as const), event];
  });
}

/** Reads an asciicast file of version 2 or 3. Every complaint has its file and line. */
export function readTrace(path: string): Trace {
  const contents = readText(path);
  if (isVersion1(contents)) {
    throw new UsageError(`${path}:1: this is asciicast version 1, which holds no keys; versions 2 and 3 can be read`);
  }
  let header: Header | undefined;
  let time = 0;
  const events: TraceEvent[] = [];
  for (const [index, line] of contents.split("\n").entries()) {
    if (line.trim() === "" || (header?.hasIntervals && line.startsWith("#"))) continue;
    try {
      const value: unknown = JSON.parse(line);
      if (!header) {
        header = readHeader(value);
        continue;
      }
      const { data } = eventSchema.safeParse(value);
      if (!data) throw new UsageError('an event must be [seconds, code, text], as in [0.5, "i", "a"]');
      const [seconds, code, text] = data;
      time = header.hasIntervals ? time + seconds : seconds;
      const event = readEvent(time, code, text);
      if (event && time < (events.at(-1)?.time ?? 0)) throw new UsageError("this event is earlier than the one before");
      if (event) events.push({ ...event, line: index + 1 });
    } catch (error) {
      if (!(error instanceof UsageError || error instanceof SyntaxError)) throw error;
      const cause =
        error instanceof UsageError ? error.message : "not valid JSON; a trace has one JSON value on each line";
      throw new UsageError(`${path}:${index + 1}: ${cause}`);
    }
  }
  if (!header) throw new UsageError(`${path}:1: the file is empty`);
  const { title, target, edition, setup, exit, accepted, isForeign } = header;
  const trace = { title, target, edition, setup, exit, accepted, events: withSnapshots(events, header) };
  return isForeign ? { ...trace, isForeign } : trace;
}
