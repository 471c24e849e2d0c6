import type { ComponentChildren, VNode } from "preact";
import type { Share } from "../../grid";
import type { PageRow } from "../../page-data";
import type { Column } from "../data";
import { linkTo, type Route } from "../navigation/route";
import type { View } from "../view";
import { ScoreCell, StateCell, TotalCell } from "./cells";
import { Grid, isCrowded } from "./grid";

/** A line of the table: a section, a rule or a scenario. */
export interface Line {
  title: string;
  note?: ComponentChildren;
  opens: Route;
  rows: PageRow[];
}

export interface Total {
  title: string;
  of(column: Column): Share;
}

interface Props {
  view: View;
  heading: string;
  lines: Line[];
  total?: Total;
}

const LINES_AT_ONCE = 150;

export function Table({ view, heading, lines, total }: Props): VNode {
  const { route, columns, adjust } = view;
  const limit = Math.max(Number(route.most) || 0, LINES_AT_ONCE);
  const isNarrow = isCrowded(view);
  const hasShares = lines.some(({ opens }) => !opens.scenario);
  return (
    <>
      <Grid view={view} heading={isNarrow && hasShares ? `${heading}, % passed` : heading}>
        <tbody>
          {lines.slice(0, limit).map(({ title, note, opens, rows }) => (
            <tr key={linkTo(opens)}>
              <th scope="row">
                <a data-line href={linkTo(route, opens)}>
                  {title}
                </a>
                {note && <small>{note}</small>}
              </th>
              {columns.map((column) => {
                const row = opens.scenario ? rows[0] : undefined;
                const href = linkTo(route, { ...opens, [row ? "tab" : "target"]: column.key });
                const shared = { column, href, isNarrow };
                return row ? <StateCell row={row} {...shared} /> : <ScoreCell rows={rows} {...shared} />;
              })}
            </tr>
          ))}
        </tbody>
        {total && (
          <tfoot>
            <tr>
              <th scope="row">{total.title}</th>
              {columns.map((column) => (
                <TotalCell share={total.of(column)} isNarrow={isNarrow} />
              ))}
            </tr>
          </tfoot>
        )}
      </Grid>
      {lines.length > limit && (
        <button class="more" onClick={() => adjust({ most: String(limit * 3) })}>
          {`Show more (${lines.length - limit} left)`}
        </button>
      )}
    </>
  );
}
