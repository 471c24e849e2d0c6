// What was found of an everyday key or feature, as the table of keys, a key's view and an editor's view tell it.
import type { ComponentChildren, VNode } from "preact";
import { CURSOR } from "../../../../steps/data/terminal";
import type { KeyStatus } from "../../../findings/everyday";
import type { Example } from "../../../findings/example";
import { groupBy } from "../../../support/grouping";
import type { PageFinding, PageKey } from "../../page-data";
import { KEY_MEANINGS, KEY_SIGNS } from "../../statuses";
import type { Column, Report } from "../data";
import { RERUN, RerunMark } from "../marks";
import { linkTo } from "../navigation/route";
import type { View } from "../view";

/** One key or feature in one editor. */
export interface Tried extends PageFinding {
  key: PageKey;
  column: Column;
}

export function triedIn({ keys }: Report, column: Column): Tried[] {
  return keys.flatMap((key, index) => {
    const finding = column.findings?.[index];
    return finding ? { ...finding, key, column } : [];
  });
}

export function countWorking(tried: readonly Tried[]): number {
  return tried.filter(({ status }) => status === "works").length;
}

/** For the label of a cell: a title, and a line for each further thing. */
export function describeTried({ key, column, status, note, example, isRerun }: Tried): string {
  return [
    `${key.label}${key.command ? ` (${key.command})` : ""} in ${column.key}`,
    `${status}: ${note ?? KEY_MEANINGS[status]}`,
    ...(example ? stagesOf(example, key).map(([stage, line]) => `${stage}: ${line}`) : []),
    ...(isRerun ? [RERUN] : []),
  ].join("\n");
}

function stagesOf({ keys, before, after, readline }: Example, { label }: PageKey): [stage: string, line: string][] {
  return [
    ["before", before],
    [keys === label ? "after" : `after ${keys}`, after],
    ["in Readline", readline],
  ];
}

const ORDER = Object.keys(KEY_SIGNS) as KeyStatus[];

interface Props {
  view: View;
  tried: readonly Tried[];
  /** What tells one of them from the others. */
  nameOf(tried: Tried): ComponentChildren;
}

/** Those of which the same is to be said share a line. */
export function Findings({ view, tried, nameOf }: Props): VNode {
  const sorted = tried.toSorted((a, b) => ORDER.indexOf(a.status) - ORDER.indexOf(b.status));
  const alike = groupBy(sorted, (each) => JSON.stringify([each.status, each.note, tellingExample(each)]));
  return (
    <ul class="findings">
      {[...alike.values()].map(
        ([first, ...others]) =>
          first && (
            <li>
              <span class={`badge ${first.status}`}>{`${KEY_SIGNS[first.status]} ${first.status}`}</span>
              <div>
                <div class="names">
                  {[first, ...others].map((each) => (
                    <span>
                      {nameOf(each)}
                      {each.isRerun && <RerunMark />}
                    </span>
                  ))}
                </div>
                <Note view={view} tried={first} isShared={others.length > 0} />
              </div>
            </li>
          ),
      )}
    </ul>
  );
}

/** A line that stays as it was needs no picture. */
function tellingExample({ example }: Tried): Example | undefined {
  return example?.after === example?.before ? undefined : example;
}

function Note({ view: { report, route }, tried, isShared }: { view: View; tried: Tried; isShared: boolean }): VNode {
  const { note, key, column, failure = -1 } = tried;
  const example = tellingExample(tried);
  const probe = report.rows[failure];
  const which = route.key ? column.key : key.label;
  return (
    <>
      {note && (
        <p>
          {`${note} `}
          {probe && (
            <a data-line class="play" href={linkTo(route, { scenario: probe.id, tab: column.key })}>
              {isShared ? `Play ${which}` : "Play it"}
            </a>
          )}
        </p>
      )}
      {example && (
        <dl class="example">
          {stagesOf(example, key).map(([stage, line]) => (
            <div>
              <dt>{stage}</dt>
              <dd>
                <Line text={line} />
              </dd>
            </div>
          ))}
        </dl>
      )}
    </>
  );
}

function Line({ text }: { text: string }): VNode {
  const caret = <span class="caret" role="img" aria-label="cursor" />;
  return <code>{text.split(CURSOR).flatMap((part, index) => (index === 1 ? [caret, part] : part))}</code>;
}
