import type { VNode } from "preact";
import { passageNamed } from "../../features/passages";
import { groupBy } from "../../support/grouping";
import { failsAlone } from "../grid";
import { lacksAlone, STATUS_MEANINGS, STATUS_SIGNS, type SupportRow } from "../statuses";
import { count } from "./causes";
import type { Column } from "./data";
import { linkTo } from "./route";
import { Grid, GroupRow } from "./table";
import type { View } from "./view";

/** Each command and variable against each target. */
export function Support({ view }: { view: View }): VNode {
  const { report, columns } = view;
  if (report.support.length === 0) return <p class="card empty">No scenario here names a command or a variable.</p>;
  return (
    <>
      <section class="card support" aria-label="Support">
        <ul class="toolbar statuses">
          {Object.entries(STATUS_MEANINGS).map(([status, meaning]) => (
            <li>
              <span class={`sign ${status}`}>{STATUS_SIGNS[status as keyof typeof STATUS_SIGNS]}</span> <b>{status}</b>{" "}
              <span class="quiet">{meaning}</span>
            </li>
          ))}
          {columns.length > 1 && (
            <li class="quiet">Point at a sign for its note, or show one target to read them all.</li>
          )}
        </ul>
        <Grid view={view} heading="Command or variable">
          {[...groupBy(report.support, ({ group }) => group)].map(([group, rows]) => (
            <tbody>
              <GroupRow view={view}>{group}</GroupRow>
              {rows.map((row) => (
                <tr>
                  <th scope="row">
                    <Name name={row.name} /> {row.key && <kbd>{row.key}</kbd>}
                  </th>
                  {columns.map((column) => (
                    <StatusCell view={view} row={row} column={column} />
                  ))}
                </tr>
              ))}
            </tbody>
          ))}
        </Grid>
      </section>
      <FaultsOfOne view={view} />
    </>
  );
}

function Name({ name }: { name: string }): VNode {
  const passage = passageNamed(name);
  return (
    <a href={passage?.url} title={passage?.title} rel="noreferrer">
      {name}
    </a>
  );
}

/** It leads to the failures behind it, its own or those of what hides it; or else to its scenarios. */
function StatusCell({ view, row, column }: { view: View; row: SupportRow; column: Column }): VNode {
  const cell = row.cells[column.index];
  if (!cell) return <td class="blank">–</td>;
  const { status, passed, total, blockedBy, note } = cell;
  const cause = column.causes.find(({ name }) => status !== "complete" && name === (blockedBy ?? row.name));
  const opens = cause ? { cause: cause.name } : passageNamed(row.name) ? { passage: row.name } : { q: row.name };
  const tally = status === "blocked" ? "" : `, as in Readline in ${passed} of ${count(total, "scenario")}`;
  const label = `${row.name} in ${column.key}: ${status}${tally}. ${note}`;
  return (
    <td class={`state ${status}`}>
      <a href={linkTo({ hide: view.route.hide, target: column.key, ...opens })} tabIndex={-1} title={label}>
        <span class={`sign ${status}`} role="img" aria-label={status}>
          {STATUS_SIGNS[status]}
        </span>
      </a>
      {view.columns.length === 1 && status !== "complete" && <small class="note">{note}</small>}
    </td>
  );
}

function FaultsOfOne({ view: { report, route, columns } }: { view: View }): VNode | null {
  const shown = columns.map(({ index }) => index);
  const lines = columns.flatMap(({ key, index }) => {
    const names = report.support.filter((row) => lacksAlone(row, index, shown)).map(({ name }) => name);
    const failures = report.rows.filter((row) => failsAlone(row, index, shown)).length;
    return names.length + failures > 0 ? [{ key, names, failures }] : [];
  });
  if (lines.length === 0) return null;
  return (
    <section class="card alone" aria-label="What one target alone gets wrong">
      <div class="toolbar">
        <h2>What one target alone gets wrong</h2>
      </div>
      <dl>
        {lines.flatMap(({ key, names, failures }) => [
          <dt>{key}</dt>,
          <dd>
            {failures > 0 && (
              <a href={linkTo({ hide: route.hide, show: "alone", target: key })}>
                {`${count(failures, "scenario")} that no other fails`}
              </a>
            )}
            {names.length > 0 && <div>{`Complete in all the others: ${names.join(", ")}`}</div>}
          </dd>,
        ])}
      </dl>
    </section>
  );
}
