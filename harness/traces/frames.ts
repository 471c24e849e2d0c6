import { isDeepStrictEqual } from "node:util";
import { describeActions } from "../../steps/data/action";
import type { Size } from "../../steps/data/terminal";
import { describeInput } from "../../steps/keys/key-names";
import { fieldViewOf, styledText, viewOf, type StyledText, type View } from "../model/observation";
import { Emulator } from "../screen/emulator";
import type { Field } from "../screen/field/field";
import { FieldReader } from "../screen/field/reader";
import type { Trace, TraceEvent } from "./trace";

/** The screen after one key, with `‸` for the cursor. The input of the screen before any key is empty. */
export interface Frame {
  input: string;
  screen: string[];
  line?: string;
  early?: boolean;
  size?: Size;
  styled?: StyledText[];
}

/** How one editor's screens are read. */
export interface FrameReading {
  lineIn(view: View): string | undefined;
  field?: { layout: Field; prompt: string };
}

/** Something done to the editor, and the output up to the next. The first exchange of a trace has no `cause`. */
export interface Exchange {
  cause?: TraceEvent;
  output: (TraceEvent & { bytes: Buffer })[];
}

const MAX_FRAMES = 120;
const MAX_CHARACTERS = 24_000;
/** Some fields paint every row, which would take more room than all else in the results. */
const MAX_STYLED_TEXTS = 100;

export function exchangesOf(events: readonly TraceEvent[]): Exchange[] {
  const exchanges: Exchange[] = [{ output: [] }];
  for (const event of events) {
    if (event.kind === "output") exchanges.at(-1)?.output.push(event);
    else if (event.kind !== "marker") exchanges.push({ cause: event, output: [] });
  }
  return exchanges;
}

function describeCause({ cause }: Exchange): string {
  if (cause?.kind === "input") return describeInput(cause.bytes);
  if (cause?.kind === "resize") return describeActions([{ kind: "resize", ...cause.size }]);
  return cause?.kind === "action" ? describeActions([cause.action]) : "";
}

export function drawExchange(emulator: Emulator, { cause, output }: Exchange): void {
  if (cause?.kind === "resize") emulator.resize(cause.size);
  for (const { bytes } of output) emulator.write(bytes);
}

/** A cursor that blinks may be off by the end, so the reader then sees each piece of output. */
function drawInField(
  emulator: Emulator,
  exchange: Exchange,
  { layout, prompt }: NonNullable<FrameReading["field"]>,
): View {
  const reader = new FieldReader(layout);
  drawExchange(emulator, { ...exchange, output: [] });
  for (const { bytes } of exchange.output) {
    if (layout.blinks) reader.read(emulator, { prompt });
    emulator.write(bytes);
  }
  return fieldViewOf(emulator, reader, { prompt });
}

/** A field's frames show its rows as they were drawn, unless something there moves by itself. */
function stylesShown(emulator: Emulator, view: View, field: Field | undefined): StyledText[] {
  if (!view.field || field?.animated) return view.styled;
  const height = view.field.rows.length;
  return styledText(emulator, emulator.screen()).filter(({ row }) => row < height);
}

/** How many of the frames, from the last back, fit a limit. The very last always does. */
function countFitting(frames: readonly Frame[], limit: number, costOf: (frame: Frame) => number): number {
  let total = 0;
  const lastLeftOut = frames.findLastIndex((frame) => (total += costOf(frame)) > limit);
  return Math.max(frames.length - lastLeftOut - 1, 1);
}

function withinLimits(frames: readonly Frame[]): Frame[] {
  const charactersOf = ({ screen, line = "" }: Frame): number => screen.join("\n").length + line.length;
  const kept = frames.slice(-countFitting(frames, MAX_CHARACTERS, charactersOf));
  const firstStyled = kept.length - countFitting(kept, MAX_STYLED_TEXTS, ({ styled = [] }) => styled.length);
  return kept.map(({ size, styled = [], ...frame }, index) => ({
    ...frame,
    ...(!isDeepStrictEqual(size, kept.at(-1)?.size) && { size }),
    ...(index >= firstStyled && styled.length > 0 && { styled }),
  }));
}

/** The last screens of a trace, as many as fit the limits. The very last is always among them. */
export function framesOf({ setup, events }: Trace, { lineIn, field }: FrameReading): Frame[] {
  const emulator = new Emulator(setup.size, () => undefined).useWidths(setup.widths);
  const exchanges = exchangesOf(events);
  const frames: Frame[] = [];
  for (const [index, exchange] of exchanges.entries()) {
    const isKept = index >= exchanges.length - MAX_FRAMES;
    if (!isKept || !field) drawExchange(emulator, exchange);
    if (!isKept) continue;
    const view = field ? drawInField(emulator, exchange, field) : viewOf(emulator);
    const next = exchanges[index + 1]?.cause;
    frames.push({
      input: describeCause(exchange),
      screen: view.field?.rows ?? view.rows,
      line: lineIn(view),
      ...(next?.kind === "input" && next.isHasty && { early: true }),
      size: view.screen.size,
      styled: stylesShown(emulator, view, field?.layout),
    });
  }
  emulator.dispose();
  return withinLimits(frames);
}
