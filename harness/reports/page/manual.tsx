import type { VNode } from "preact";
import { PASSAGES, type Passage, type PassageSource } from "../../features/passages";
import { groupBy } from "../../support/grouping";
import type { PageRow } from "../page-data";
import { TIER_NAMES } from "./marks";
import { linkTo, TOP } from "./route";
import { Grid, GroupRow, ScoreCell } from "./table";
import type { View } from "./view";

const SOURCE_NAMES: Record<PassageSource, string> = { manual: "", posix: "POSIX: ", "man-page-2.0": "2.0 man page: " };

const nodeOf = ({ source, node }: Passage): string => SOURCE_NAMES[source] + node;

/** The passages in the manual's own order, each with its rules, or with the reason why it can have none. */
export function Manual({ view }: { view: View }): VNode {
  const { report, route, adjust } = view;
  const citations = report.rows.flatMap((row) => row.passages.map((id) => ({ id, row })));
  const rowsOf = groupBy(citations, ({ id }) => id);
  const nodes = groupBy(PASSAGES, nodeOf);
  const chosen = nodes.has(route.node ?? "") ? route.node : "";
  return (
    <section class="card manual" aria-label="The manual">
      <div class="toolbar">
        <p class="quiet">Each passage links to its text. Below it are the rules that rest on it.</p>
        <select
          aria-label="Part of the manual"
          value={chosen}
          onChange={(event) => adjust({ node: event.currentTarget.value })}
        >
          <option value="">The whole manual</option>
          {[...nodes.keys()].map((node) => (
            <option value={node}>{node}</option>
          ))}
        </select>
      </div>
      <Grid view={view} heading="Passage and rule">
        {[...nodes]
          .filter(([node]) => !chosen || node === chosen)
          .map(([node, passages]) => (
            <tbody key={node}>
              <GroupRow view={view}>{node}</GroupRow>
              {passages.map((passage) => (
                <PassageRows
                  view={view}
                  passage={passage}
                  rows={(rowsOf.get(passage.id) ?? []).map(({ row }) => row)}
                />
              ))}
            </tbody>
          ))}
      </Grid>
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
            <a data-line href={linkTo(route, { ...TOP, rule })}>
              {report.ruleTitles.get(rule) ?? rule}
            </a>
            {members[0] && members[0].tier !== "manual" && <small>{TIER_NAMES[members[0].tier]}</small>}
          </th>
          {columns.map((column) => (
            <ScoreCell rows={members} column={column} href={linkTo(route, { ...TOP, rule, target: column.key })} />
          ))}
        </tr>
      ))}
    </>
  );
}
