import type { VNode } from "preact";
import { groupBy } from "../../../support/grouping";
import { STATUS_SIGNS } from "../../statuses";
import type { Column } from "../data";
import { linkAfresh } from "../navigation/route";
import type { View } from "../view";
import { Causes } from "./causes";
import { Scores, Sections } from "./editor-scores";
import { countWorking, Findings, triedIn, type Tried } from "./findings";

interface Props {
  view: View;
  column: Column;
}

const FIRST_CAUSES = 10;

/** All that the report has on one editor. */
export function Editor({ view }: { view: View }): VNode | null {
  const column = view.owner ?? view.columns[0];
  if (!column) return null;
  const tried = triedIn(view.report, column);
  const [keys, features] = [tried.filter(({ key }) => key.command), tried.filter(({ key }) => !key.command)];
  return (
    <>
      {column.caveats.length > 0 && <p class="lead caveat">{`This run: ${column.caveats.join("; ")}.`}</p>}
      <div class="editor">
        <div>
          <Everyday view={view} title="Everyday keys" tried={keys} />
          <Everyday view={view} title="Features" tried={features} />
          <Causes view={view} column={column} most={FIRST_CAUSES} />
        </div>
        <div>
          <Scores view={view} column={column} />
          <Sections view={view} column={column} />
          <Commands view={view} column={column} />
          <About view={view} column={column} />
        </div>
      </div>
    </>
  );
}

function Everyday({ view, title, tried }: { view: View; title: string; tried: Tried[] }): VNode | null {
  if (tried.length === 0) return null;
  const nameOf = ({ key: { name, label, command }, status }: Tried): VNode => (
    <>
      <a href={linkAfresh(view.route, { key: name })}>{command ? <kbd>{label}</kbd> : label}</a>
      {command && status !== "works" && <span class="quiet">{command}</span>}
    </>
  );
  return (
    <section class="card" aria-label={title}>
      <div class="toolbar">
        <h2>
          {title} <small>{`${countWorking(tried)} of ${tried.length} work as in GNU Readline`}</small>
        </h2>
      </div>
      <Findings view={view} tried={tried} nameOf={nameOf} />
    </section>
  );
}

function Commands({ view: { report, route }, column }: Props): VNode | null {
  const cells = report.support.flatMap((row) => row.cells[column.index] ?? []);
  if (cells.length === 0) return null;
  const byStatus = groupBy(cells, ({ status }) => status);
  return (
    <section class="card" aria-label="Commands and variables">
      <div class="toolbar">
        <h2>Commands and variables</h2>
        <a href={linkAfresh(route, { view: "support", target: column.key })}>Each one</a>
      </div>
      <p class="tally">
        {Object.entries(STATUS_SIGNS).map(([status, sign]) => (
          <span class={`badge ${status}`}>{`${sign} ${byStatus.get(status)?.length ?? 0} ${status}`}</span>
        ))}
      </p>
    </section>
  );
}

function About({ column: { startedAt, durationMs, tool, notes } }: Props): VNode {
  const run = `Run at ${startedAt} in ${(durationMs / 1000).toFixed(1)} s, by readline-conformance ${tool}`;
  return (
    <section class="card about" aria-label="About this run">
      <div class="toolbar">
        <h2>About this run</h2>
      </div>
      {[run, ...notes].map((note) => (
        <p>{`${note}.`}</p>
      ))}
    </section>
  );
}
