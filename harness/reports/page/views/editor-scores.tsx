import type { VNode } from "preact";
import { sectionTitle } from "../../../features/sections";
import { groupBy } from "../../../support/grouping";
import { scoreOf } from "../../grid";
import { percentage } from "../../scores";
import type { Column } from "../data";
import { Bar } from "../marks";
import { linkAfresh } from "../navigation/route";
import type { View } from "../view";
import { measuresOf, Testable } from "./measures";

interface Props {
  view: View;
  column: Column;
}

export function Scores({ view: { report, route }, column }: Props): VNode {
  return (
    <section class="card" aria-label="Scores">
      <div class="toolbar">
        <h2>Scores</h2>
      </div>
      <ul class="measures">
        {measuresOf(report).map(({ name, meaning, opens, of }) => {
          const score = of(column);
          if (score.total === 0) return null;
          return (
            <li>
              <div>
                <a href={linkAfresh(route, { ...opens, target: column.key })}>{name}</a> <small>{meaning}</small>
              </div>
              <div>
                <b>{percentage(score)}</b> <Testable share={score.testable} />
              </div>
              <span class="meter" style={{ "--share": score.passed / score.total }} />
            </li>
          );
        })}
      </ul>
    </section>
  );
}

export function Sections({ view: { report, route }, column }: Props): VNode | null {
  const scored = report.rows.filter(({ tier, states }) => tier === "manual" && states[column.index] !== "absent");
  if (scored.length === 0) return null;
  return (
    <section class="card" aria-label="Conformance by section">
      <div class="toolbar">
        <h2>Conformance by section</h2>
      </div>
      <ul class="sections">
        {[...groupBy(scored, ({ section }) => section)].map(([section, rows]) => {
          const score = scoreOf(rows, column.index);
          return (
            <li>
              <a href={linkAfresh(route, { section, target: column.key })}>{sectionTitle(section)}</a>
              <Bar score={score} />
              <span class="quiet">{`${score.passed} / ${score.total}`}</span>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
