import type { VNode } from "preact";
import { groupBy } from "../../../support/grouping";
import type { PageKey } from "../../page-data";
import { KEY_MEANINGS, KEY_SIGNS } from "../../statuses";
import { classes } from "../classes";
import type { Column } from "../data";
import { Meanings, RERUN, RerunMark } from "../marks";
import { linkAfresh } from "../navigation/route";
import { EditorRows, SpanningRow, Spans } from "../tables/grid";
import { Scroller } from "../tables/scroller";
import type { View } from "../view";
import { countWorking, describeTried, triedIn } from "./findings";

/** Which everyday keys work where. Within each kind, the editor in which most do comes first. */
export function Keys({ view }: { view: View }): VNode {
  const { report, route, columns, target } = view;
  const { keys } = report;
  const groups = [...groupBy(keys, ({ group }) => group)].map(([title, own]) => ({ title, span: own.length }));
  const working = (column: Column): number => countWorking(triedIn(report, column));
  const probed = columns.filter(({ findings }) => findings).toSorted((a, b) => working(b) - working(a));
  const unprobed = columns.filter(({ findings }) => !findings).map(({ key }) => key);
  const hasReruns = probed.some(({ findings }) => findings?.some(({ isRerun }) => isRerun));
  const spans = [...groups, { title: "", span: 1 }];
  return (
    <section class="card" aria-label="Everyday keys">
      <div class="toolbar">
        <Meanings signs={KEY_SIGNS} meanings={KEY_MEANINGS} />
      </div>
      <Scroller label="Everyday keys by editor" class="matrix keys" columns={keys.length} chosen={target?.key}>
        <Spans groups={spans} />
        <thead>
          <SpanningRow groups={groups} />
          <tr>
            <th scope="col">Editor</th>
            {keys.map((key) => (
              <th scope="col" class={classes({ key: key.command })}>
                <a
                  href={linkAfresh(route, { key: key.name })}
                  aria-label={`${shortNameOf(key)}\n${key.command ?? key.label}`}
                >
                  {shortNameOf(key)}
                </a>
              </th>
            ))}
            <th scope="col" class="sum">{`of ${keys.length} work`}</th>
          </tr>
        </thead>
        <EditorRows
          view={view}
          editors={probed}
          columns={keys.length + 1}
          cellsOf={(column) => <Cells view={view} column={column} />}
        />
      </Scroller>
      <p class="footnote">
        <kbd>C-</kbd> is Control, and <kbd>M-</kbd> is Alt. Each cell has a note: point at it, or open it to compare the
        editors.
        {hasReruns && [" ", <RerunMark />, ` marks a verdict ${RERUN}.`]}
        {unprobed.length > 0 && ` The everyday keys were not run in ${unprobed.join(", ")}.`}
      </p>
    </section>
  );
}

function shortNameOf({ name, command }: PageKey): string {
  return command ? name : name.replaceAll("-", " ");
}

function Cells({ view: { report, route }, column }: { view: View; column: Column }): VNode {
  const tried = triedIn(report, column);
  return (
    <>
      {tried.map((each, index) => {
        const { key, status, isRerun } = each;
        return (
          <td class={classes({ state: true, [status]: true, parted: key.group !== tried[index - 1]?.key.group })}>
            <a href={linkAfresh(route, { key: key.name, target: column.key })} aria-label={describeTried(each)}>
              {KEY_SIGNS[status]}
              {isRerun && <RerunMark />}
            </a>
          </td>
        );
      })}
      <td class="sum">{countWorking(tried)}</td>
    </>
  );
}
