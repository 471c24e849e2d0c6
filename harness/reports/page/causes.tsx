import type { VNode } from "preact";
import type { PageCause } from "../page-data";
import type { Column } from "./data";
import { PassageLink } from "./marks";
import { linkTo, TOP } from "./route";
import { chosenColumn, type View } from "./view";

/** What one target should fix, the most harmful cause first. With `most`, only the start of the list. */
export function Causes({ view, most }: { view: View; most?: number }): VNode | null {
  const { route, columns, adjust } = view;
  const column = chosenColumn(view, ({ causes }) => causes.length > 0);
  if (!column || (most && columns.every(({ causes }) => causes.length === 0))) return null;
  const { key } = column;
  const causes = column.causes.filter(({ absentPart }) => !absentPart);
  const absent = column.causes.filter(({ absentPart }) => absentPart);
  const failures = column.causes.reduce((sum, { rows }) => sum + rows.length, 0);
  return (
    <section class="card causes" aria-label="What to fix first">
      <div class="toolbar">
        <h2>
          {most ? `What to fix first in ${key} ` : `${key} `}
          <small>{`${count(failures, "failure")} from ${count(column.causes.length, "cause")}`}</small>
        </h2>
        {columns.length > 1 && (
          <select
            aria-label="Whose causes"
            value={key}
            onChange={(event) => adjust({ target: event.currentTarget.value })}
          >
            {columns.map((each) => (
              <option value={each.key}>{each.key}</option>
            ))}
          </select>
        )}
      </div>
      {failures === 0 && <p class="empty">No scenario fails.</p>}
      {absent.length > 0 && (
        <p class="absent">
          {"Absent altogether: "}
          {absent.flatMap(({ name, absentPart, rows }, index) => [
            index > 0 && ", ",
            <a href={linkTo({ hide: route.hide, target: key, cause: name })}>{absentPart}</a>,
            ` (${count(rows.length, "failure")})`,
          ])}
        </p>
      )}
      <ol>
        {causes.slice(0, most).map((cause) => (
          <Cause view={view} column={column} cause={cause} share={cause.rows.length / failures} />
        ))}
      </ol>
      {most && causes.length > most && (
        <a
          class="rest"
          href={linkTo(route, { ...TOP, view: "causes", target: key })}
        >{`All ${causes.length} causes`}</a>
      )}
    </section>
  );
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

function Cause({ view, column, cause, share }: { view: View; column: Column; cause: PageCause; share: number }): VNode {
  const failures = cause.rows.flatMap((position) => view.report.rows[position] ?? []);
  const conformance = failures.filter(({ tier }) => tier === "manual").length;
  const [simplest] = failures;
  const place = { hide: view.route.hide, target: column.key, cause: cause.name };
  return (
    <li>
      <div>
        <a class="title" href={linkTo(place)}>
          {cause.title}
        </a>
        <small>
          Simplest: <a href={linkTo(place, { scenario: simplest?.id })}>{simplest?.name}</a>
          {cause.passage && " · "}
          {cause.passage && <PassageLink id={cause.passage} />}
        </small>
      </div>
      <span class="share failed" style={{ "--share": share }} aria-hidden="true" />
      <div class="amount">
        <b>{failures.length}</b>
        <small>{`${conformance} in conformance`}</small>
      </div>
    </li>
  );
}
