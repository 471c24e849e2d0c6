import type { VNode } from "preact";
import { groupBy } from "../../../support/grouping";
import { plural } from "../../../support/words";
import { failsAlone } from "../../grid";
import { lacksAlone, STATUS_MEANINGS, STATUS_SIGNS, type SupportRow } from "../../statuses";
import type { Column } from "../data";
import { Meanings } from "../marks";
import { linkAfresh } from "../navigation/route";
import { Grid, GroupRow } from "../tables/grid";
import type { View } from "../view";

/** Each command and variable against each editor. */
export function Support({ view }: { view: View }): VNode {
  const { report, route, columns } = view;
  if (report.support.length === 0) return <p class="card empty">No scenario here names a command or a variable.</p>;
  return (
    <>
      <section class="card support" aria-label="Support">
        <div class="toolbar">
          <Meanings signs={STATUS_SIGNS} meanings={STATUS_MEANINGS} />
        </div>
        <Grid view={view} heading="Command or variable">
          {[...groupBy(report.support, ({ group }) => group)].map(([group, rows]) => (
            <tbody>
              <GroupRow columns={columns.length}>{group}</GroupRow>
              {rows.map((row) => (
                <tr>
                  <th scope="row">
                    <a data-line href={linkAfresh(route, { q: row.name })}>
                      {row.name}
                    </a>{" "}
                    {row.key && <kbd>{row.key}</kbd>}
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

export function describeTally({ status, passed, total }: NonNullable<SupportRow["cells"][number]>): string {
  return status === "blocked" ? status : `${status}, as in Readline in ${passed} of ${plural(total, "scenario")}`;
}

function StatusCell({ view, row, column }: { view: View; row: SupportRow; column: Column }): VNode {
  const cell = row.cells[column.index];
  if (!cell) return <td class="blank">–</td>;
  const { status, note } = cell;
  const label = [`${row.name} in ${column.key}`, describeTally(cell), note].filter(Boolean).join("\n");
  const isSpelt = view.columns.length === 1;
  return (
    <td class={`state ${status}`}>
      <a
        href={linkAfresh(view.route, { entry: row.name, target: column.key })}
        aria-label={isSpelt ? undefined : label}
      >
        {isSpelt ? `${STATUS_SIGNS[status]} ${status}` : STATUS_SIGNS[status]}
        {isSpelt && note && <small class="note">{note}</small>}
      </a>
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
    <section class="card alone" aria-label="What one editor alone gets wrong">
      <div class="toolbar">
        <h2>What one editor alone gets wrong</h2>
      </div>
      <dl>
        {lines.flatMap(({ key, names, failures }) => [
          <dt>{key}</dt>,
          <dd>
            {failures > 0 && (
              <a href={linkAfresh(route, { show: "alone", target: key })}>
                {`${plural(failures, "conformance scenario")} that no other fails`}
              </a>
            )}
            {names.length > 0 && <div>{`Complete in all the others: ${names.join(", ")}`}</div>}
          </dd>,
        ])}
      </dl>
    </section>
  );
}
