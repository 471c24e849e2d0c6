import type { VNode } from "preact";
import { PASSAGES, type Passage, type PassageSource } from "../../../features/passages";
import { groupBy } from "../../../support/grouping";
import type { PageRow } from "../../page-data";
import { TIER_NAMES } from "../marks";
import { linkTo } from "../navigation/route";
import { ScoreCell } from "../tables/cells";
import { Grid, GroupRow, isCrowded } from "../tables/grid";
import type { View } from "../view";

const SOURCE_NAMES: Record<PassageSource, string> = { manual: "", posix: "POSIX: ", "man-page-2.0": "2.0 man page: " };
/** More would take seconds to draw, so the manual then comes a part at a time. */
const MOST_CELLS = 6000;

const nodeOf = ({ source, node }: Passage): string => SOURCE_NAMES[source] + node;

/** The passages in the manual's own order, each with its rules, or with the reason why it can have none. */
export function Manual({ view }: { view: View }): VNode {
  const { report, route, columns, go } = view;
  const citations = report.rows.flatMap((row) => row.passages.map((id) => ({ id, row })));
  const rowsOf = groupBy(citations, ({ id }) => id);
  const nodes = groupBy(PASSAGES, nodeOf);
  const names = [...nodes.keys()];
  const fitsWhole = report.ruleTitles.size * columns.length <= MOST_CELLS;
  const chosen = names.find((name) => name === route.node) ?? (fitsWhole ? undefined : names[0]);
  const next = chosen && names[names.indexOf(chosen) + 1];
  return (
    <section class="card manual" aria-label="The manual">
      <div class="toolbar">
        <p class="quiet">Each passage links to its text. Below it are the rules that rest on it.</p>
        <select
          aria-label="Part of the manual"
          data-key="f"
          value={chosen ?? ""}
          onChange={(event) => go({ node: event.currentTarget.value })}
        >
          {fitsWhole && <option value="">The whole manual</option>}
          {names.map((name) => (
            <option value={name}>{name}</option>
          ))}
        </select>
      </div>
      <Grid key={chosen} view={view} heading={isCrowded(view) ? "Passage and rule, % passed" : "Passage and rule"}>
        {(chosen ? [chosen] : names).map((node) => (
          <tbody key={node}>
            <GroupRow columns={columns.length}>{node}</GroupRow>
            {nodes.get(node)?.map((passage) => (
              <PassageRows view={view} passage={passage} rows={(rowsOf.get(passage.id) ?? []).map(({ row }) => row)} />
            ))}
          </tbody>
        ))}
      </Grid>
      {next && <a class="rest" data-key="n" href={linkTo(route, { node: next })}>{`Next: ${next}`}</a>}
    </section>
  );
}

function PassageRows({ view, passage, rows }: { view: View; passage: Passage; rows: PageRow[] }): VNode {
  const { report, route, columns } = view;
  const { entry, title, url, untestable } = passage;
  return (
    <>
      <tr class="passage">
        <th scope="rowgroup" colSpan={columns.length + 1}>
          <span>
            <a href={url} rel="noreferrer">
              {entry ? <code>{entry.name}</code> : title}
            </a>
            {entry && <span class="quiet">{` ${title}`}</span>}
            <small>
              {untestable ? `No scenario can show it. ${untestable}` : rows.length === 0 && "No rule in these runs."}
            </small>
          </span>
        </th>
      </tr>
      {[...groupBy(rows, ({ rule }) => rule)].map(([rule, members]) => (
        <tr class="rule">
          <th scope="row">
            <a data-line href={linkTo(route, { rule })}>
              {report.ruleTitles.get(rule) ?? rule}
            </a>
            {members[0] && members[0].tier !== "manual" && <small>{TIER_NAMES[members[0].tier]}</small>}
          </th>
          {columns.map((column) => {
            const href = linkTo(route, { rule, target: column.key });
            return <ScoreCell rows={members} column={column} href={href} isNarrow={isCrowded(view)} />;
          })}
        </tr>
      ))}
    </>
  );
}
