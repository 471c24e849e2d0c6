import type { VNode } from "preact";
import { classes } from "../classes";

export function Steps({ steps, failedStep = Infinity }: { steps: string[]; failedStep?: number }): VNode {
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
