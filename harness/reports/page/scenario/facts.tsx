import type { VNode } from "preact";
import { STATE_NAMES } from "../../grid";
import type { Detail, PageRow } from "../../page-data";
import type { Column } from "../data";
import { PassageLinks, TIER_NAMES } from "../marks";
import { linkAfresh, type Route } from "../navigation/route";

interface Props {
  route: Route;
  row: PageRow;
  column: Column;
  detail: Detail;
}

/** What else is known of a verdict, and then of the scenario. */
export function Facts({ route, row, column, detail }: Props): VNode {
  const { failure, baseline, trace, setup, commands, setAside, fellBack, warm, rerunAt } = detail;
  const cause = column.causes.find(({ rows }) => rows.includes(row.position));
  const change = row.changes?.[column.index];
  const scores = [TIER_NAMES[row.tier], ...row.profiles].join(", ");
  const facts = {
    Cause: cause && <a href={linkAfresh(route, { target: column.key, cause: cause.name })}>{cause.title}</a>,
    Baseline: baseline,
    Earlier: change && STATE_NAMES[change.before ?? "unrun"],
    "Later run": rerunAt && `This verdict is from ${rerunAt}, and the run that it lies over from ${column.startedAt}`,
    "Set-up": setup && <code>{setup}</code>,
    Keys: failure && <code>{failure.keys || "(none)"}</code>,
    Commands: commands && <code>{commands}</code>,
    "Set aside": setAside?.join(", "),
    Timing: fellBack && "The editor could not be watched, so a quiet spell was taken to end each key",
    "Warm host": warm && `${STATE_NAMES[warm.outcome]} there, unlike in this new process`,
    Trace: trace && <code>{trace}</code>,
    "Counts in": row.tier === "erratum" ? "No score: it is an erratum of the manual" : scores,
    "Rests on": row.passages.length > 0 && <PassageLinks ids={row.passages} />,
    Source: <code>{`${row.file}:${row.line}`}</code>,
    Id: <code>{row.id}</code>,
  };
  return (
    <dl class="facts">
      {Object.entries(facts).flatMap(([name, fact]) => (fact ? [<dt>{name}</dt>, <dd>{fact}</dd>] : []))}
    </dl>
  );
}
