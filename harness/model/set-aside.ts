// Tells a reader when a check failed only because the text that it looked for was taken for decoration.
import { drawScreen } from "../screen/screen";
import type { DecorationKind, Span } from "./decoration";
import type { View } from "./observation";

const ADVICE: Partial<Record<DecorationKind, string>> = {
  suggestion: "the suggestion is",
  menu: "the menu shows",
};

/** The `bare` view with some of its decoration put back from the `whole` one. */
function restoring(bare: View, whole: View, spans: readonly Span[]): View {
  const cells = bare.screen.cells.map((row) => [...row]);
  const places = spans.flatMap((span) => span.cells);
  for (const { row, column } of places) cells[row]?.splice(column, 1, whole.screen.cells[row]?.[column] ?? " ");
  const screen = { ...bare.screen, cells };
  const restored = whole.styled.filter((run) =>
    places.some(({ row, column }) => row === run.row && column === run.column),
  );
  return { screen, rows: drawScreen(screen), styled: [...bare.styled, ...restored] };
}

/** A note for a check that failed on the `bare` view, if it `holds` with one kind of decoration put back. */
export function noteOnSetAside(
  whole: View,
  bare: View & { spans: readonly Span[] },
  holds: (view: View) => boolean,
): string | undefined {
  const spansOf = (wanted: DecorationKind): Span[] => bare.spans.filter(({ kind }) => kind === wanted);
  const kind = bare.spans.map((span) => span.kind).find((each) => holds(restoring(bare, whole, spansOf(each))));
  if (!kind) return undefined;
  const step = ADVICE[kind] ?? "the terminal shows these rows:";
  return `the text is on the screen, but was set aside as a ${kind}; \`${step}\` checks that`;
}
