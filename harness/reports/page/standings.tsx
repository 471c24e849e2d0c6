import type { VNode } from "preact";
import { PROFILE_MEANINGS, type Profile } from "../../features/profiles";
import { COUNTED_STATES, profileScoreOf, scoreOf, SCORES, testableShareOf, type Score, type Share } from "../grid";
import { percentage } from "../scores";
import type { Column } from "./data";
import { Bar, Legend, shadeOf } from "./marks";
import { linkTo } from "./route";
import { hiddenKeys, stateIn, type View } from "./view";

/** Each target's scores over the whole report, whatever the filters. */
export function Standings({ view }: { view: View }): VNode {
  const { columns, rows, profiles } = view.report;
  const states = COUNTED_STATES.filter((state) => rows.some((row) => row.states.includes(state)));
  return (
    <section class="card standings" aria-label="Scores">
      <div class="scroller">
        <table style={{ "--profiles": profiles.length }}>
          <thead>
            <tr>
              <th scope="col">Target</th>
              {profiles.map((profile) => (
                <th scope="col" class="profile">
                  {profile} <small>{PROFILE_MEANINGS[profile]}</small>
                </th>
              ))}
              {SCORES.map(({ name, meaning }) => (
                <th scope="col">
                  {name} <small>{meaning}</small>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {columns.map((column) => (
              <tr>
                <th scope="row">
                  <Target view={view} column={column} />
                </th>
                {profiles.map((profile) => (
                  <ProfileCell view={view} column={column} profile={profile} />
                ))}
                {SCORES.map(({ tier }) => (
                  <td>
                    <Standing score={scoreOf(rows, column.index, tier)} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Legend states={states} />
    </section>
  );
}

function Target({ view, column }: { view: View; column: Column }): VNode {
  const { key, version, edition, caveats, tool, startedAt, durationMs } = column;
  const { columns } = view.report;
  const isShown = view.columns.includes(column);
  const others = hiddenKeys(view.route).filter((hidden) => hidden !== key);
  const hasOwnEdition = columns.some((other) => other.edition !== edition);
  return (
    <>
      <label title={`Run at ${startedAt} in ${(durationMs / 1000).toFixed(1)} s, by rlconform ${tool}`}>
        {columns.length > 1 && (
          <input
            type="checkbox"
            aria-label={`Show ${key} in the tables`}
            checked={isShown}
            disabled={isShown && view.columns.length === 1}
            onChange={() => view.adjust({ hide: (isShown ? [...others, key] : others).join("/") })}
          />
        )}
        <b>{key}</b> <span class="quiet">{hasOwnEdition ? `${version}, edition ${edition}` : version}</span>
      </label>
      {caveats.length > 0 && <small class="caveat">{caveats.join("; ")}</small>}
      {column.notes.map((note) => (
        <small>{note}</small>
      ))}
      {column.since && <Changes view={view} column={column} />}
    </>
  );
}

function Changes({ view, column }: { view: View; column: Column }): VNode {
  const changed = view.report.rows.filter(({ was }) => was?.[column.index]);
  const compared = changed.filter((row) => row.was?.[column.index] !== "unrun" && stateIn(row, column) !== "unrun");
  const regressed = compared.filter(({ was }) => was?.[column.index] === "passed").length;
  const fixed = compared.filter((row) => stateIn(row, column) === "passed").length;
  const others = changed.filter((row) => stateIn(row, column) !== "unrun").length - regressed - fixed + column.removed;
  return (
    <small>
      <a href={linkTo({ show: "changed", target: column.key })}>
        {`${regressed} no longer passing, ${fixed} now passing${others > 0 ? `, ${others} otherwise changed` : ""}`}
      </a>
      {` since ${column.since}`}
    </small>
  );
}

function Standing({ score }: { score: Score }): VNode {
  if (score.total === 0) return <span class="quiet">–</span>;
  return (
    <div class="standing">
      <b>{percentage(score)}</b>
      <Bar score={score} />
      <span class="quiet">{`${score.passed} / ${score.total}`}</span>
      <Testable share={testableShareOf(score)} />
    </div>
  );
}

function Testable({ share }: { share: Share | undefined }): VNode | null {
  return share ? <small class="testable">{`${percentage(share)} of testable`}</small> : null;
}

function ProfileCell({ view, column, profile }: { view: View; column: Column; profile: Profile }): VNode {
  const score = profileScoreOf(view.report.rows, column.index, profile);
  if (score.total === 0) return <td class="profile quiet">–</td>;
  return (
    <td class="profile">
      <a class="score" style={{ "--share": shadeOf(score) }} href={linkTo(view.route, { profile, target: column.key })}>
        {percentage(score)}
      </a>
      <Testable share={score.testable} />
    </td>
  );
}
