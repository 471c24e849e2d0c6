// What is new: against each run's baseline, and since an earlier run.
import type { ComponentChild, VNode } from "preact";
import { plural } from "../../../support/words";
import type { ChangeKind } from "../../changes";
import type { PageNews } from "../../page-data";
import type { Column } from "../data";
import { linkAfresh } from "../navigation/route";
import type { View } from "../view";
import { CauseList } from "./causes";

const MOST_CAUSES = 8;
const MOST_NAMED = 4;

const hasNews = ({ failures, errors, passes }: PageNews): boolean =>
  failures.length + errors.length + passes.length > 0;

export function News({ view, columns }: { view: View; columns: readonly Column[] }): VNode {
  const unchanged = columns.filter(({ news }) => news && !hasNews(news));
  return (
    <>
      {columns.map(
        (column) => column.news && hasNews(column.news) && <AgainstBaseline {...{ view, column }} news={column.news} />,
      )}
      {unchanged.length > 0 && <NothingNew columns={unchanged} />}
      {columns.some(({ since }) => since) && (
        <section class="card news" aria-label="Since the earlier run">
          {columns.map((column) => (
            <Since view={view} column={column} />
          ))}
        </section>
      )}
    </>
  );
}

function NothingNew({ columns }: { columns: readonly Column[] }): VNode {
  const known = columns.reduce((sum, { news }) => sum + (news?.known ?? 0), 0);
  const names = columns.length > MOST_NAMED ? `${columns.length} editors` : columns.map(({ key }) => key).join(", ");
  return (
    <p class="news calm passed">
      {`Nothing is new against the ${columns.length > 1 ? "baselines" : "baseline"} of ${names}: ${plural(known, "known failure")}.`}
    </p>
  );
}

function AgainstBaseline({ view, column, news }: { view: View; column: Column; news: PageNews }): VNode {
  const { failures, errors, passes, mended, known } = news;
  const link = (show: string, text: string, tone: string): VNode => (
    <a class={`badge ${tone}`} href={linkAfresh(view.route, { show, target: column.key })}>
      {text}
    </a>
  );
  const isNew = new Set(failures);
  const causes = column.causes
    .map((cause) => ({ ...cause, rows: cause.rows.filter((position) => isNew.has(position)) }))
    .filter(({ rows }) => rows.length > 0);
  const title = `${column.key} against its baseline`;
  return (
    <section class="card news" aria-label={title}>
      <div class="toolbar">
        <h2>{title}</h2>
        <p class="tally">
          {failures.length > 0 && link("new", plural(failures.length, "new failure"), "failed")}
          {errors.length > 0 && link("errors", plural(errors.length, "error"), "error")}
          {passes.length > 0 && link("mended", `${passes.length} passed unexpectedly`, "passed")}
          <span class="quiet">{plural(known, "known failure")}</span>
        </p>
      </div>
      <CauseList view={view} column={column} causes={causes.slice(0, MOST_CAUSES)} within={{ show: "new" }} />
      {causes.length > MOST_CAUSES && (
        <p class="quiet">{`And ${plural(causes.length - MOST_CAUSES, "more cause")}.`}</p>
      )}
      {mended.length > 0 && (
        <div class="mended">
          <h3>Passed unexpectedly</h3>
          <ul>
            {mended.map((line) => (
              <li>{line}</li>
            ))}
          </ul>
        </div>
      )}
    </section>
  );
}

/** What follows each count, and the filter that lists those scenarios if this run has them. */
const CHANGES: [kind: ChangeKind, words: string, filter?: string][] = [
  ["regressed", "no longer passing", "regressed"],
  ["fixed", "now passing", "fixed"],
  ["changed", "not passing in another way", "otherwise"],
  ["added", "only in this run", "added"],
  ["removed", "only in the earlier run"],
  ["unrun", "not run"],
];

function Since({ view: { route }, column: { key, since } }: { view: View; column: Column }): VNode | null {
  if (!since) return null;
  const parts = CHANGES.flatMap(([kind, words, show]): ComponentChild[] => {
    const count = since.counts[kind];
    const text = `${count} ${words}`;
    if (!count) return [];
    return [show ? <a href={linkAfresh(route, { show, target: key })}>{text}</a> : text];
  });
  return (
    <p>
      <b>{key}</b>
      {` since ${since.run}: `}
      {parts.length > 0 ? parts.flatMap((part, index) => [index > 0 && ", ", part]) : "no change"}
    </p>
  );
}
