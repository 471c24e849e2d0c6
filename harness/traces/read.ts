import { z } from "zod";
import { EDITIONS, LATEST_EDITION } from "../features/editions";
import { UsageError } from "../support/errors";
import { readText } from "../support/files";
import { textToBytes } from "./bytes";
import { filesSchema, setupSchema } from "./setup";
import { TRACE_FORMAT, type Trace, type TraceEvent } from "./trace";

const columns = z.number().int().min(2).max(1000);
const rows = z.number().int().min(1).max(1000);

const headerSchema = z.object({
  version: z.literal(2, "this release reads asciicast version 2"),
  width: columns,
  height: rows,
  title: z.string().nullish(),
  // Another program's recording has none of this, and is replayed with the default set-up.
  rlconform: z
    .object({
      format: z.literal(TRACE_FORMAT, `this release reads format ${TRACE_FORMAT}`),
      target: z.object({ name: z.string(), version: z.string() }).default({ name: "trace", version: "unknown" }),
      edition: z.enum(EDITIONS).default(LATEST_EDITION),
      setup: setupSchema.prefault({}),
      changes: z.array(filesSchema.extend({ before: z.number().int().min(0) })).default([]),
      exit: z.string().nullish(),
      accepted: z.array(z.string()).optional(),
    })
    .prefault({ format: TRACE_FORMAT }),
});

const eventSchema = z.tuple([z.number().min(0), z.string(), z.string()]);
const sizeSchema = z.object({ columns, rows });

function readHeader(value: unknown): Omit<Trace, "events"> {
  if (Array.isArray(value)) throw new UsageError("the header is missing: this line is an event");
  const { data, error } = headerSchema.safeParse(value);
  if (!data) {
    const [issue] = error.issues;
    throw new UsageError(`${issue?.path.join(".") || "the header"}: ${issue?.message}`);
  }
  const { target, edition, setup, changes, exit, accepted } = data.rlconform;
  const size = { columns: data.width, rows: data.height };
  return { title: data.title ?? undefined, target, edition, setup: { ...setup, size }, changes, exit, accepted };
}

/** Nothing for a kind of event that we do not know, as the format asks. */
function readEvent(value: unknown): TraceEvent | undefined {
  const { data } = eventSchema.safeParse(value);
  if (!data) throw new UsageError('an event must be [seconds, code, text], as in [0.5, "i", "a"]');
  const [time, code, text] = data;
  if (code === "i" || code === "o") return { time, kind: code === "i" ? "input" : "output", bytes: textToBytes(text) };
  if (code === "m") return { time, kind: "marker", label: text };
  if (code !== "r") return undefined;
  const [, width, height] = /^(\d+)x(\d+)$/.exec(text) ?? [];
  const { data: size } = sizeSchema.safeParse({ columns: Number(width), rows: Number(height) });
  if (!size) throw new UsageError(`a resize must be COLUMNSxROWS, from 2x1 to 1000x1000, not "${text}"`);
  return { time, kind: "resize", size };
}

/** Reads an asciicast v2 file. Every complaint has its file and line. */
export function readTrace(path: string): Trace {
  let header: Omit<Trace, "events"> | undefined;
  const events: TraceEvent[] = [];
  for (const [index, line] of readText(path).split("\n").entries()) {
    if (line.trim() === "") continue;
    try {
      const value: unknown = JSON.parse(line);
      const event = header && readEvent(value);
      header ??= readHeader(value);
      if (event && event.time < (events.at(-1)?.time ?? 0))
        throw new UsageError("this event is earlier than the one before");
      if (event) events.push({ ...event, line: index + 1 });
    } catch (error) {
      if (!(error instanceof UsageError || error instanceof SyntaxError)) throw error;
      const cause =
        error instanceof UsageError ? error.message : "not valid JSON; a trace has one JSON value on each line";
      throw new UsageError(`${path}:${index + 1}: ${cause}`);
    }
  }
  if (!header) throw new UsageError(`${path}:1: the file is empty`);
  return { ...header, events };
}
