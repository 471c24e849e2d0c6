// What stands above a list: the figure or the status that led to it, and the passages that it rests on.
import type { VNode } from "preact";
import { PROFILE_MEANINGS } from "../../../features/profiles";
import { profileScoreOf } from "../../grid";
import { describeTestable, percentage } from "../../scores";
import { STATUS_SIGNS } from "../../statuses";
import { PassageLinks } from "../marks";
import { linkAfresh } from "../navigation/route";
import type { View } from "../view";
import { describeTally } from "./support";

export function Lead({ view }: { view: View }): VNode {
  const { route, rows, cause } = view;
  const passages = route.rule
    ? (rows[0]?.passages ?? [])
    : [cause?.passage ?? route.passage ?? route.entry ?? []].flat();
  return (
    <>
      <OfProfile view={view} />
      <OfEntry view={view} />
      {route.show === "alone" && (
        <p class="lead">Scenarios of conformance that one editor fails, and no other here does although some pass.</p>
      )}
      <p class="lead">
        <PassageLinks ids={passages} />
      </p>
    </>
  );
}

function OfProfile({ view: { report, route, columns, target } }: { view: View }): VNode | null {
  const profile = report.profiles.find((each) => each === route.profile);
  if (!profile) return null;
  const column = columns.length === 1 ? columns[0] : target;
  const score = column && profileScoreOf(report.rows, column.index, profile);
  const unit = profile === "everyday" ? "key or feature" : "rule";
  return (
    <p class="lead">
      {score && score.total > 0 && (
        <b>{`${column.key} scores ${percentage(score)}${describeTestable(score.testable)} in ${profile}. `}</b>
      )}
      {`This profile is ${PROFILE_MEANINGS[profile]}. In its score each ${unit} weighs the same, however many scenarios it has.`}
    </p>
  );
}

function OfEntry({ view: { report, route, owner } }: { view: View }): VNode | null {
  const cell = owner && report.support.find(({ name }) => name === route.entry)?.cells[owner.index];
  if (!cell) return null;
  const blocker = owner.causes.find(({ name }) => name === cell.blockedBy);
  return (
    <p class="lead note">
      <span class={`badge ${cell.status}`}>{`${STATUS_SIGNS[cell.status]} ${describeTally(cell)}`}</span>
      {` ${cell.note} `}
      {blocker && <a href={linkAfresh(route, { target: owner.key, cause: blocker.name })}>{blocker.title}</a>}
    </p>
  );
}
