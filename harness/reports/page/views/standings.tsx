import type { VNode } from "preact";
import { COUNTED_STATES } from "../../grid";
import { percentage } from "../../scores";
import type { Column } from "../data";
import { Bar, Legend, shadeOf } from "../marks";
import { linkAfresh } from "../navigation/route";
import { EditorRows } from "../tables/grid";
import { Scroller } from "../tables/scroller";
import type { View } from "../view";
import { measuresOf, Testable, type Measure } from "./measures";

/** Each editor's scores over the whole report. */
export function Standings({ view }: { view: View }): VNode {
  const { report, columns, target } = view;
  const measures = measuresOf(report);
  const states = COUNTED_STATES.filter((state) => report.rows.some((row) => row.states.includes(state)));
  return (
    <section class="card" aria-label="Scores">
      <Scroller label="Scores by editor" class="matrix standings" columns={measures.length} chosen={target?.key}>
        <thead>
          <tr>
            <th scope="col">Editor</th>
            {measures.map(({ name, meaning, opens }) => (
              <th scope="col" class={opens.tier ? "tier" : "profile"}>
                {name} <small>{meaning}</small>
              </th>
            ))}
          </tr>
        </thead>
        <EditorRows
          view={view}
          editors={columns}
          columns={measures.length}
          below={({ caveats }) => caveats.length > 0 && <small class="caveat">{caveats.join("; ")}</small>}
          cellsOf={(column) => measures.map((measure) => <Cell view={view} column={column} measure={measure} />)}
        />
      </Scroller>
      <div class="footnote">
        <Legend states={states} />
        Untestable scenarios and those not run count in the denominator. Errata have no score. Within a profile each
        rule, or each everyday key, weighs the same.
      </div>
    </section>
  );
}

function Cell({ view: { route }, column, measure }: { view: View; column: Column; measure: Measure }): VNode {
  const score = measure.of(column);
  if (score.total === 0) return <td class="blank">–</td>;
  const { tally, testable } = score;
  return (
    <td class={tally ? "standing" : "score"} style={{ "--share": shadeOf(score) }}>
      <a href={linkAfresh(route, { ...measure.opens, target: column.key })}>
        <b>{percentage(score)}</b>
        {tally && [<Bar score={tally} />, <span class="quiet">{`${tally.passed} / ${tally.total}`}</span>]}
        <Testable share={testable} />
      </a>
    </td>
  );
}
