import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { messageOf } from "../../support/errors";
import type { Detail, PageRow } from "../page-data";
import { loadDetails } from "./data";
import { PassageLinks, Sign, TIER_NAMES } from "./marks";
import { linkTo } from "./route";
import { classes } from "./terminal";
import { Verdict } from "./verdict";
import { chosenColumn, isWrong, stateIn, type View } from "./view";

export function Scenario({ view, row }: { view: View; row: PageRow }): VNode {
  const { route, columns, rows } = view;
  const [details, setDetails] = useState<Detail[]>();
  const [problem, setProblem] = useState<string>();
  useLayoutEffect(() => {
    loadDetails(row).then(setDetails, (error: unknown) => setProblem(messageOf(error)));
  }, [row]);
  const column = chosenColumn(view, (each) => isWrong(stateIn(row, each)));
  const cause = column?.causes.find((each) => each.rows.includes(row.position));
  const detail = column && details?.[column.index];
  const before = rows.findLast(({ position }) => position < row.position);
  const after = rows.find(({ position }) => position > row.position);
  return (
    <section class="card scenario">
      <div class="toolbar">
        <nav class="targets" aria-label="Target">
          {columns.map((each) => (
            <a
              data-line
              href={linkTo(route, { target: each.key, cause: each === column ? route.cause : undefined })}
              aria-current={each === column}
            >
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
            <dd>
              {row.tier === "erratum"
                ? "No score: it is an erratum of the manual"
                : [TIER_NAMES[row.tier], ...row.profiles].join(", ")}
            </dd>
            {row.passages.length > 0 && <dt>Rests on</dt>}
            {row.passages.length > 0 && (
              <dd>
                <PassageLinks ids={row.passages} />
              </dd>
            )}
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
            blame={
              cause && <a href={linkTo({ hide: route.hide, target: column.key, cause: cause.name })}>{cause.title}</a>
            }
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
