import type { ComponentChild, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { classes } from "../classes";
import type { Cell, Drawing } from "./cells";
import { cssOf } from "./styles";

interface Props {
  title: string;
  /** Beside the title. */
  aside?: string;
  kind: "expected" | "actual" | "reference" | "screen";
  /** Or the reason why there is none. */
  drawing: Drawing | string;
  /** Where the right margin is. */
  columns?: number;
  /** Blank rows are added up to this many. */
  height?: number;
}

export function Terminal({ title, aside, kind, drawing, columns, height = 1 }: Props): VNode {
  const { rows = [], cursor, extraRows }: Partial<Drawing> = typeof drawing === "string" ? {} : drawing;
  const place = cursor && `cursor in row ${cursor.row + 1} at character ${cursor.cell + 1}`;
  const glass = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (glass.current) showCursor(glass.current);
  }, [cursor?.row, cursor?.cell]);
  return (
    <figure class={`terminal ${kind}`}>
      <figcaption>
        <b>{title}</b> {aside && <span>{aside}</span>}
      </figcaption>
      <div class="glass" ref={glass} tabIndex={0} role="group" aria-label={[title, place].filter(Boolean).join(", ")}>
        {typeof drawing === "string" && <p>{drawing}</p>}
        <pre class={classes({ sized: columns && rows.length > 0 })} style={{ "--margin": columns }}>
          {Array.from({ length: Math.max(rows.length, height) }, (_, row) => (
            <div class={classes({ row: true, extra: extraRows?.has(row) })}>
              {drawCells(rows[row] ?? [], cursor?.row === row ? cursor : undefined)}
            </div>
          ))}
        </pre>
      </div>
    </figure>
  );
}

function showCursor(glass: HTMLElement): void {
  const cursor = glass.querySelector<HTMLElement>(".cursor");
  if (!cursor) return;
  const room = 3 * cursor.offsetHeight;
  glass.scrollTo(cursor.offsetLeft + room - glass.clientWidth, cursor.offsetTop + room - glass.clientHeight);
}

function drawCells(cells: Cell[], cursor: Drawing["cursor"]): ComponentChild[] {
  const padded = cursor?.cell === cells.length ? [...cells, { text: " ", width: 1 }] : cells;
  return padded.map(({ text, width, differs, style }, index) => {
    const isCursor = index === cursor?.cell;
    // A glyph from a fallback font would push the columns out of line, so it gets a box of its own.
    const boxed = /[^ -~]/.test(text);
    const names = classes({ boxed, wide: width > 1, differs, cursor: isCursor, moved: isCursor && cursor.differs });
    if (!names && !style) return text;
    return (
      <span class={names} style={style && cssOf(style)} title={style}>
        {text}
      </span>
    );
  });
}
