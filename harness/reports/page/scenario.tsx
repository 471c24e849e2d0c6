import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { messageOf } from "../../support/errors";
import type { Detail, PageRow } from "../page-data";
import { loadDetails } from "./data";
import { Sign, TIER_NAMES } from "./marks";
import { linkTo } from "./route";
import { classes } from "./terminal";
import { Verdict } from "./verdict";
import { isWrong, stateIn, type View } from "./view";

export function Scenario({ view, row }: { view: View; row: PageRow }): VNode {
  const { route, columns, rows } = view;
  const [details, setDetails] = useState<Detail[]>();
  const [problem, setProblem] = useState<string>();
  useLayoutEffect(() => {
    loadDetails(row).then(setDetails, (error: unknown) => setProblem(messageOf(error)));
  }, [row]);
  const column =
    columns.find(({ key }) => key === route.target) ??
    columns.find((each) => isWrong(stateIn(row, each))) ??
    columns[0];
  const detail = column && details?.[column.index];
  const before = rows.findLast(({ position }) => position < row.position);
  const after = rows.find(({ position }) => position > row.position);
  return (
    <section class="card scenario">
      <div class="toolbar">
        <nav class="targets" aria-label="Target">
          {columns.map((each) => (
            <a data-line href={linkTo(route, { target: each.key })} aria-current={each === column}>
              <Sign state={stateIn(row, each)} /> {each.key}
            </a>
          ))}
        </nav>
        <nav class="neighbours" aria-label="Scenarios">
          <a data-key="p" href={before && linkTo(route, { scenario: before.id })}>
            Previous
          </a>
          <a data-key="n" href={after && linkTo(route, { scenario: after.id })}>
            Next
          </a>
        </nav>
      </div>
      <div class="panes">
        <div>
          <Steps steps={detail?.steps ?? row.steps} failedStep={detail?.failedStep} />
          <dl>
            <dt>Counts in</dt>
            <dd>{row.tier === "erratum" ? "No score: it is an erratum of the manual" : TIER_NAMES[row.tier]}</dd>
            <dt>Source</dt>
            <dd>
              <code>{`${row.file}:${row.line}`}</code>
            </dd>
            <dt>Id</dt>
            <dd>
              <code>{row.id}</code>
            </dd>
          </dl>
        </div>
        {problem && <p role="alert">{`This part of the report is damaged: ${problem}`}</p>}
        {column && detail && (
          <Verdict
            key={column.key}
            target={column.key}
            state={stateIn(row, column)}
            was={row.was?.[column.index]}
            detail={detail}
          />
        )}
      </div>
    </section>
  );
}

function Steps({ steps, failedStep = Infinity }: { steps: string[]; failedStep?: number }): VNode {
  return (
    <ol class="steps">
      {steps.map((step, index) => {
        const [, keyword, text, docString] = /^([^ \n]*)([^\n]*)(?:\n([^]*))?$/.exec(step) ?? [];
        const isDecisive = index === failedStep;
        return (
          <li
            class={classes({ decisive: isDecisive, unreached: index > failedStep })}
            aria-current={isDecisive && "step"}
          >
            <b>{keyword}</b>
            {text}
            {docString !== undefined && <pre>{docString}</pre>}
          </li>
        );
      })}
    </ol>
  );
}
