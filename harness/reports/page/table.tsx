import type { ComponentChild, VNode } from "preact";
import { useState } from "preact/hooks";
import { describeScore, scoreOf, STATE_NAMES } from "../grid";
import type { PageRow } from "../page-data";
import { percentage } from "../scores";
import type { Column } from "./data";
import { Sign } from "./marks";
import { linkTo, type Route } from "./route";
import { classes } from "./terminal";
import { stateIn, type View } from "./view";

/** A line of the table: a section, a rule or a scenario. */
export interface Line {
  title: string;
  note?: ComponentChild;
  opens: Route;
  rows: PageRow[];
}

const LINES_AT_ONCE = 150;

export function Table({ view, heading, lines }: { view: View; heading: string; lines: Line[] }): VNode {
  const [limit, setLimit] = useState(LINES_AT_ONCE);
  const { route, columns } = view;
  const all = lines.flatMap(({ rows }) => rows);
  const isOneTier = all.every(({ tier }) => tier === all[0]?.tier);
  return (
    <>
      <div class="scroller">
        <table class="matrix" style={{ "--targets": columns.length }}>
          <thead>
            <tr>
              <th scope="col">{heading}</th>
              {columns.map(({ key, version }) => (
                <th scope="col" class={classes({ chosen: key === route.target })} title={`${key} ${version}`}>
                  {key} <small>{version}</small>
                </th>
              ))}
            </tr>
          </thead>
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
        </table>
      </div>
      {lines.length > limit && (
        <button class="more" onClick={() => setLimit(limit * 3)}>
          {`Show more (${lines.length - limit} left)`}
        </button>
      )}
    </>
  );
}

/** The cells of the total have no link, and give a percentage. */
function ScoreCell({ rows, column, href }: { rows: PageRow[]; column: Column; href?: string }): VNode {
  const score = scoreOf(rows, column.index);
  const { passed, total, untestable, unrun } = score;
  const isJudged = total > untestable + unrun;
  // Only a full score is full green.
  const share = passed === total ? 1 : (passed / total) * 0.85;
  return (
    <td class={isJudged ? "score" : "blank"} style={{ "--share": isJudged ? share : 0 }}>
      <a href={href} tabIndex={-1} title={`${column.key}: ${describeScore(score)}`}>
        {!href && total > 0 && <b>{percentage(score)}</b>}
        <span>{total > 0 ? `${passed} / ${total}` : "–"}</span>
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
