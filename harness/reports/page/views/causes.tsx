import type { VNode } from "preact";
import { plural } from "../../../support/words";
import type { PageCause } from "../../page-data";
import type { Column } from "../data";
import { PassageLink } from "../marks";
import { linkAfresh, type Route } from "../navigation/route";
import type { View } from "../view";

interface Props {
  view: View;
  column: Column;
}

export function AllCauses({ view }: { view: View }): VNode | null {
  return view.owner ? <Causes view={view} column={view.owner} /> : null;
}

const countFailures = (causes: readonly PageCause[]): number => causes.reduce((sum, { rows }) => sum + rows.length, 0);

/** What one editor should fix, the most harmful cause first. With `most`, only the start of the list. */
export function Causes({ view, column, most }: Props & { most?: number }): VNode {
  const { route } = view;
  const target = column.key;
  const causes = column.causes.filter(({ absentPart }) => !absentPart);
  const absent = column.causes.filter(({ absentPart }) => absentPart);
  const failures = countFailures(column.causes);
  return (
    <section class="card" aria-label="What to fix first">
      <div class="toolbar">
        <h2>
          What to fix first{" "}
          {failures > 0 && (
            <small>{`${plural(failures, "failure")} from ${plural(column.causes.length, "cause")}`}</small>
          )}
        </h2>
      </div>
      {failures === 0 && <p class="empty">No scenario fails.</p>}
      {absent.length > 0 && (
        <p class="absent-parts">
          {"Absent altogether: "}
          {absent.flatMap(({ name, absentPart, rows }, index) => [
            index > 0 && ", ",
            <a href={linkAfresh(route, { target, cause: name })}>{absentPart}</a>,
            ` (${plural(rows.length, "failure")})`,
          ])}
        </p>
      )}
      <CauseList view={view} column={column} causes={causes.slice(0, most)} />
      {most && causes.length > most && (
        <a class="rest" href={linkAfresh(route, { view: "causes", target })}>
          {plural(causes.length - most, "more cause")}
        </a>
      )}
    </section>
  );
}

/** `within` is the filter that the causes' failures have been through. */
export function CauseList({ view, column, causes, within }: Props & { causes: PageCause[]; within?: Route }): VNode {
  const { report, route } = view;
  return (
    <ol class="causes">
      {causes.map(({ name, title, passage, rows }) => {
        const failures = rows.flatMap((position) => report.rows[position] ?? []);
        const [simplest] = failures;
        const place = { ...within, target: column.key, cause: name };
        return (
          <li>
            <div>
              <a data-line class="title" href={linkAfresh(route, place)}>
                {title}
              </a>
              <small>
                Simplest: <a href={linkAfresh(route, { ...place, scenario: simplest?.id })}>{simplest?.name}</a>
                {passage && [" · ", <PassageLink id={passage} />]}
              </small>
            </div>
            <div class="amount">
              <b>{plural(failures.length, "failure")}</b>
              <small>{`${failures.filter(({ tier }) => tier === "manual").length} in conformance`}</small>
            </div>
          </li>
        );
      })}
    </ol>
  );
}
