import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { messageOf } from "../../../support/errors";
import { STATE_NAMES } from "../../grid";
import type { PageRow, RowDetails } from "../../page-data";
import { detailsOf, isWrong, loadDetails, stateIn, type Column } from "../data";
import { EditorSelect } from "../frame/pickers";
import { byKind } from "../kinds";
import { RerunMark, Sign } from "../marks";
import { linkTo } from "../navigation/route";
import type { View } from "../view";
import { Command } from "./command";
import { Facts } from "./facts";
import { Player } from "./player";
import { Steps } from "./steps";
import { Verdict } from "./verdict";

interface Props {
  view: View;
  row: PageRow;
  column: Column;
}

export function Scenario({ view, row }: Omit<Props, "column">): VNode | null {
  const { route, columns, target, go } = view;
  const [details, setDetails] = useState(detailsOf(row));
  const [problem, setProblem] = useState<string>();
  useLayoutEffect(() => {
    loadDetails(row).then(setDetails, (error: unknown) => setProblem(messageOf(error)));
  }, [row]);
  const named = columns.find(({ key }) => key === route.tab) ?? target;
  const column = named ?? columns.find((each) => isWrong(stateIn(row, each))) ?? columns[0];
  if (!column) return null;
  return (
    <div class="scenario">
      <section class="card" aria-label="Verdict">
        <div class="toolbar">
          <Neighbours view={view} row={row} />
          {columns.length > 1 && (
            <EditorSelect
              columns={columns}
              chosen={column}
              labelOf={(each) => `${each.key}: ${STATE_NAMES[stateIn(row, each)]}`}
              choose={(key) => go({ tab: key })}
            />
          )}
        </div>
        {problem && <p role="alert">{`This part of the report is damaged: ${problem}`}</p>}
        {details && <InEditor key={column.key} view={view} row={row} column={column} details={details} />}
      </section>
      {columns.length > 1 && <Editors view={view} row={row} column={column} />}
    </div>
  );
}

function InEditor({ view, row, column, details }: Props & { details: RowDetails }): VNode {
  const detail = details.byColumn[column.index] ?? {};
  const account = details.accounts[detail.account ?? -1];
  const state = stateIn(row, column);
  const isPlayed = state === "passed" || detail.failure !== undefined;
  return (
    <div class="verdict">
      <Verdict editor={column.key} state={state} detail={detail} />
      {account && isPlayed && <h2>Key by key</h2>}
      {account && isPlayed && <Player view={view} editor={column.key} account={account} detail={detail} />}
      {detail.again && <h2>Run it again</h2>}
      {detail.again && <Command text={detail.again} />}
      <h2>The scenario</h2>
      <div class="panes">
        <Steps steps={detail.steps ?? row.steps} failedStep={detail.failedStep} />
        <Facts route={view.route} row={row} column={column} detail={detail} />
      </div>
    </div>
  );
}

function Neighbours({ view: { route, rows, target }, row }: Omit<Props, "column">): VNode {
  const place = rows.indexOf(row);
  // A list that is about one editor goes on with that one.
  const linkAt = (index: number): string | undefined => {
    const neighbour = place < 0 ? undefined : rows[index];
    return neighbour && linkTo(route, { scenario: neighbour.id, tab: target ? undefined : route.tab });
  };
  return (
    <nav class="neighbours" aria-label="Scenarios">
      <a data-key="p" href={linkAt(place - 1)}>
        ‹ Previous
      </a>
      {place >= 0 && <span class="quiet">{`${place + 1} of ${rows.length}`}</span>}
      <a data-key="n" href={linkAt(place + 1)}>
        Next ›
      </a>
    </nav>
  );
}

function Editors({ view: { route, columns }, row, column }: Props): VNode {
  return (
    <nav class="card editors" aria-label="Editors">
      {byKind(columns).map(({ title, members }) => (
        <div>
          {title && <h2>{title}</h2>}
          {members.map((each) => (
            <a data-line href={linkTo(route, { tab: each.key })} aria-current={each === column}>
              <Sign state={stateIn(row, each)} /> {each.key}
              {row.rerun?.includes(each.index) && <RerunMark />}
            </a>
          ))}
        </div>
      ))}
    </nav>
  );
}
