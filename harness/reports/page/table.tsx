import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { describeScore, scoreOf, STATE_NAMES } from "../grid";
import type { PageRow } from "../page-data";
import { percentage } from "../scores";
import type { Column } from "./data";
import { shadeOf, Sign } from "./marks";
import { linkTo, type Route } from "./route";
import { classes } from "./terminal";
import { stateIn, type View } from "./view";

/** A line of the table: a section, a rule or a scenario. */
export interface Line {
  title: string;
  note?: ComponentChildren;
  opens: Route;
  rows: PageRow[];
}

const LINES_AT_ONCE = 150;
/** More targets than this get narrow columns. */
const ROOMY = 10;

export function Table({ view, heading, lines }: { view: View; heading: string; lines: Line[] }): VNode {
  const [limit, setLimit] = useState(LINES_AT_ONCE);
  const { route, columns } = view;
  const all = lines.flatMap(({ rows }) => rows);
  const isOneTier = all.every(({ tier }) => tier === all[0]?.tier);
  return (
    <>
      <Grid view={view} heading={heading}>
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
                const href = linkTo(route, { ...opens, target: column.key });
                return opens.scenario && rows[0] ? (
                  <StateCell row={rows[0]} column={column} href={href} />
                ) : (
                  <ScoreCell rows={rows} column={column} href={href} />
                );
              })}
            </tr>
          ))}
        </tbody>
        {isOneTier && (
          <tfoot>
            <tr>
              <th scope="row">Total</th>
              {columns.map((column) => (
                <ScoreCell rows={all} column={column} />
              ))}
            </tr>
          </tfoot>
        )}
      </Grid>
      {lines.length > limit && (
        <button class="more" onClick={() => setLimit(limit * 3)}>
          {`Show more (${lines.length - limit} left)`}
        </button>
      )}
    </>
  );
}

/** A table with a column for each target. */
export function Grid({ view, heading, children }: { view: View; heading: string; children: ComponentChildren }): VNode {
  const { route, columns } = view;
  return (
    <div class="scroller">
      <table class={classes({ matrix: true, crowded: columns.length > ROOMY })} style={{ "--targets": columns.length }}>
        <thead>
          <tr>
            <th scope="col">{heading}</th>
            {columns.map(({ key, version }) => (
              <th scope="col" class={classes({ chosen: key === route.target })} title={`${key} ${version}`}>
                <span>{key}</span> <small>{version}</small>
              </th>
            ))}
          </tr>
        </thead>
        {children}
      </table>
    </div>
  );
}

export function GroupRow({ view, children }: { view: View; children: string }): VNode {
  return (
    <tr class="group">
      <th scope="rowgroup" colSpan={view.columns.length + 1}>
        <span>{children}</span>
      </th>
    </tr>
  );
}

/** The cells of the total have no link, and give a percentage. */
export function ScoreCell({ rows, column, href }: { rows: PageRow[]; column: Column; href?: string }): VNode {
  const score = scoreOf(rows, column.index);
  const { passed, total, untestable, unrun } = score;
  const isJudged = total > untestable + unrun;
  return (
    <td class={isJudged ? "score" : "blank"} style={{ "--share": isJudged ? shadeOf(score) : 0 }}>
      <a href={href} tabIndex={-1} title={`${column.key}: ${describeScore(score)}`}>
        {!href && total > 0 && <b>{percentage(score)}</b>}
        <span class="fraction">{total > 0 ? `${passed} / ${total}` : "–"}</span>
        {untestable > 0 && <small>{`${untestable} untestable`}</small>}
        {unrun > 0 && <small>{`${unrun} not run`}</small>}
      </a>
    </td>
  );
}

function StateCell({ row, column, href }: { row: PageRow; column: Column; href: string }): VNode {
  const state = stateIn(row, column);
  const was = row.was?.[column.index];
  return (
    <td class={`state ${state}`}>
      <a href={href} tabIndex={-1} title={`${column.key}: ${STATE_NAMES[state]}`}>
        <Sign state={state} />
        {was && <small>{`was ${STATE_NAMES[was]}`}</small>}
        {row.unexpected?.includes(column.index) && <small>unexpected</small>}
      </a>
    </td>
  );
}
