import type { ComponentChild, VNode } from "preact";
import type { Size } from "../../../steps/data/terminal";
import type { Cell, Drawing } from "./cells";

interface Props {
  title: string;
  kind: "expected" | "actual" | "screen";
  drawing: Drawing;
  size?: Size;
  /** Blank rows are added up to this many. */
  height?: number;
}

export function classes(names: Record<string, unknown>): string | undefined {
  return (
    Object.keys(names)
      .filter((name) => names[name])
      .join(" ") || undefined
  );
}

export function Terminal({ title, kind, drawing: { rows, cursor, extraRows }, size, height = 1 }: Props): VNode {
  const place = cursor && `cursor in row ${cursor.row + 1} at character ${cursor.cell + 1}`;
  return (
    <figure class={`terminal ${kind}`}>
      <figcaption>
        <span>{title}</span>
        {size && <span>{`${size.columns} × ${size.rows}`}</span>}
      </figcaption>
      <div class="glass" tabIndex={0} role="group" aria-label={[title, place].filter(Boolean).join(", ")}>
        <pre class={classes({ sized: size })} style={{ "--columns": size?.columns }}>
          {Array.from({ length: Math.max(rows.length, height) }, (_, row) => (
            <div class={classes({ row: true, extra: extraRows.has(row) })}>
              {drawCells(rows[row] ?? [], cursor?.row === row ? cursor : undefined)}
            </div>
          ))}
        </pre>
      </div>
    </figure>
  );
}

function drawCells(cells: Cell[], cursor: Drawing["cursor"]): ComponentChild[] {
  const padded = cursor?.cell === cells.length ? [...cells, { text: " ", width: 1 }] : cells;
  return padded.map(({ text, width, differs }, index) => {
    const isCursor = index === cursor?.cell;
    // A glyph from a fallback font would push the columns out of line, so it gets a box of its own.
    const boxed = /[^ -~]/.test(text);
    const style = classes({ boxed, wide: width > 1, differs, cursor: isCursor, moved: isCursor && cursor.differs });
    return style ? <span class={style}>{text}</span> : text;
  });
}
