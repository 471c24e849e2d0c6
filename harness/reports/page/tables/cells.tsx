import type { VNode } from "preact";
import { describeScore, scoreOf, STATE_NAMES, type Share } from "../../grid";
import type { PageRow } from "../../page-data";
import { percentage } from "../../scores";
import { stateIn, type Column } from "../data";
import { isNewFailure, isUnexpectedPass } from "../filters";
import { RERUN, RerunMark, shadeOf, Sign } from "../marks";

interface Props {
  column: Column;
  /** There is room for three digits only. */
  isNarrow: boolean;
}

const wholePercent = (share: Share): number => parseInt(percentage(share));

export function ScoreCell({ rows, column, href, isNarrow }: Props & { rows: PageRow[]; href: string }): VNode {
  const score = scoreOf(rows, column.index);
  const { passed, total, untestable, unrun } = score;
  const isJudged = total > untestable + unrun;
  const text = isNarrow ? `${isJudged ? wholePercent(score) : "–"}` : total > 0 ? `${passed} / ${total}` : "–";
  return (
    <td class={isJudged ? "score" : "blank"} style={{ "--share": isJudged ? shadeOf(score) : 0 }}>
      <a href={href} aria-label={`${column.key}: ${isNarrow && isJudged ? `${text}%` : text}\n${describeScore(score)}`}>
        {text}
        {!isNarrow && untestable > 0 && <small>{`${untestable} untestable`}</small>}
        {!isNarrow && unrun > 0 && <small>{`${unrun} not run`}</small>}
      </a>
    </td>
  );
}

export function TotalCell({ share, isNarrow }: { share: Share; isNarrow: boolean }): VNode {
  if (share.total === 0) return <td class="blank">–</td>;
  const [whole, rest] = percentage(share).split(/(?=[.%])/);
  return (
    <td class="score" style={{ "--share": shadeOf(share) }}>
      {isNarrow ? [whole, rest !== "%" && <span class="tenths">{rest}</span>] : percentage(share)}
    </td>
  );
}

export function StateCell({ row, column, href, isNarrow }: Props & { row: PageRow; href: string }): VNode {
  const state = stateIn(row, column);
  const change = row.changes?.[column.index];
  const isRerun = row.rerun?.includes(column.index);
  const remarks = [
    change && `was ${STATE_NAMES[change.before ?? "unrun"]}`,
    isNewFailure(row, column) && "new",
    isUnexpectedPass(row, column) && "unexpected",
  ].filter(Boolean);
  const label = [`${column.key}: ${STATE_NAMES[state]}`, ...remarks, ...(isRerun ? [RERUN] : [])].join("\n");
  return (
    <td class={`state ${state}${remarks.length > 0 ? " remarked" : ""}`}>
      <a href={href} aria-label={label}>
        <span>
          <Sign state={state} />
          {isRerun && <RerunMark />}
        </span>
        {!isNarrow && remarks.map((remark) => <small>{remark}</small>)}
      </a>
    </td>
  );
}
