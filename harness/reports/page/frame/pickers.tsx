import type { VNode } from "preact";
import type { Column } from "../data";
import { byKind } from "../kinds";
import type { View } from "../view";

interface SelectProps {
  columns: readonly Column[];
  chosen: Column | undefined;
  choose(key: string): void;
  /** What to call the choice of no editor, if that is one. */
  none?: string;
  labelOf?(column: Column): string;
}

/** Chooses one editor. */
export function EditorSelect({ columns, chosen, choose, none, labelOf = ({ key }) => key }: SelectProps): VNode {
  return (
    <select aria-label="Editor" value={chosen?.key ?? ""} onChange={(event) => choose(event.currentTarget.value)}>
      {none && <option value="">{none}</option>}
      {byKind(columns).map(({ title, members }) => {
        const options = members.map((column) => <option value={column.key}>{labelOf(column)}</option>);
        return title ? <optgroup label={title}>{options}</optgroup> : options;
      })}
    </select>
  );
}

/** Chooses the editors that are compared. */
export function EditorPicker({ view: { report, columns, target, go } }: { view: View }): VNode {
  const all = report.columns;
  const show = (shown: readonly Column[]): void => {
    const hidden = all.filter((column) => !shown.includes(column));
    go({ hide: hidden.map(({ key }) => key).join("/"), target: shown.find((column) => column === target)?.key });
  };
  return (
    <details class="picker" onKeyDown={closeOnEscape}>
      <summary>{columns.length < all.length ? `${columns.length} of ${all.length} editors` : "All editors"}</summary>
      <div class="card">
        <button onClick={() => show(all)}>Show all</button>
        {byKind(all).map(({ title, members }) => (
          <fieldset>
            <legend>{title ?? "Editors"}</legend>
            {members.map((column) => {
              const isShown = columns.includes(column);
              return (
                <label>
                  <input
                    type="checkbox"
                    checked={isShown}
                    disabled={isShown && columns.length === 1}
                    onChange={() => show(isShown ? columns.filter((other) => other !== column) : [...columns, column])}
                  />
                  {column.key}
                </label>
              );
            })}
            {title && <button onClick={() => show(members)}>{`Only ${title.toLowerCase()}`}</button>}
          </fieldset>
        ))}
      </div>
    </details>
  );
}

function closeOnEscape({ key, currentTarget }: KeyboardEvent): void {
  if (key !== "Escape" || !(currentTarget instanceof HTMLDetailsElement)) return;
  currentTarget.open = false;
  currentTarget.querySelector("summary")?.focus();
}
