// The two ways in which a table has the editors: a column each, or a row each.
import type { ComponentChildren, VNode } from "preact";
import { classes } from "../classes";
import type { Column } from "../data";
import { byKind } from "../kinds";
import { linkAfresh } from "../navigation/route";
import type { View } from "../view";
import { Scroller } from "./scroller";

/** More editors than this get narrow columns. */
const ROOMY = 10;

export const isCrowded = ({ columns }: View): boolean => columns.length > ROOMY;

/** A table with a column for each editor. */
export function Grid({ view, heading, children }: { view: View; heading: string; children: ComponentChildren }): VNode {
  const { route, columns, target } = view;
  const groups = byKind(columns).map(({ title, members }) => ({ title, span: members.length }));
  const kind = classes({ matrix: true, crowded: isCrowded(view), single: columns.length === 1 });
  return (
    <Scroller label={heading} class={kind} columns={columns.length} chosen={target?.key}>
      <Spans groups={groups} />
      <thead>
        {groups.length > 1 && <SpanningRow groups={groups} />}
        <tr>
          <th scope="col">{heading}</th>
          {columns.map((column) => (
            <th scope="col" class={classes({ chosen: column === target })}>
              <a href={linkAfresh(route, { editor: column.key })}>{column.key}</a> <small>{column.version}</small>
            </th>
          ))}
        </tr>
      </thead>
      {children}
    </Scroller>
  );
}

interface SpanProps {
  groups: { title?: string; span: number }[];
}

/** The widths are set on these, since a first row of headings that span would not give them. */
export function Spans({ groups }: SpanProps): VNode {
  return (
    <>
      <colgroup class="names" />
      {groups.map(({ span }) => (
        <colgroup span={span} />
      ))}
    </>
  );
}

export function SpanningRow({ groups }: SpanProps): VNode {
  return (
    <tr class="spanning">
      <td />
      {groups.map(({ title, span }) => (
        <th scope="colgroup" colSpan={span}>
          <span>{title}</span>
        </th>
      ))}
    </tr>
  );
}

export function GroupRow({ columns, children }: { columns: number; children: string }): VNode {
  return (
    <tr class="group">
      <th scope="rowgroup" colSpan={columns + 1}>
        <span>{children}</span>
      </th>
    </tr>
  );
}

interface RowsProps {
  view: View;
  editors: readonly Column[];
  /** How many cells follow each name. */
  columns: number;
  cellsOf(column: Column): ComponentChildren;
  below?(column: Column): ComponentChildren;
}

/** The body of a table with a row for each editor. */
export function EditorRows({ view: { route, target }, editors, columns, cellsOf, below }: RowsProps): VNode {
  return (
    <>
      {byKind(editors).map(({ title, members }) => (
        <tbody key={title}>
          {title && <GroupRow columns={columns}>{title}</GroupRow>}
          {members.map((column) => (
            <tr key={column.key}>
              <th scope="row" class={classes({ chosen: column === target })}>
                <a data-line href={linkAfresh(route, { editor: column.key })}>
                  {column.key}
                </a>{" "}
                <span class="version">{column.version}</span>
                {below?.(column)}
              </th>
              {cellsOf(column)}
            </tr>
          ))}
        </tbody>
      ))}
    </>
  );
}
