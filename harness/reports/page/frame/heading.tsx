import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { plural } from "../../../support/words";
import type { Column, Report } from "../data";
import { tabsOf } from "../navigation/screens";
import type { View } from "../view";
import { crumbsOf } from "./crumbs";
import { EditorPicker, EditorSelect } from "./pickers";

const NAME = "Readline conformance";

/** The way to the view, its title, and the choice of editors. */
export function Heading({ view }: { view: View }): VNode {
  const { report, screen, row, owner, go } = view;
  const crumbs = crumbsOf(view);
  const last = crumbs.pop()?.title;
  const isOpening = crumbs.length === 0;
  const editor = screen === "editor" && !row ? owner : undefined;
  const opening = tabsOf(report)[0] === "keys" ? "Which keys work where" : "Scores";
  const title = editor ? nameOf(editor) : isOpening ? opening : last;
  const isOfOne = screen === "editor" || screen === "causes";
  useLayoutEffect(() => {
    document.title = `${title} – ${NAME}`;
  }, [title]);
  return (
    <div class="heading">
      <div>
        {!isOpening && (
          <nav class="crumbs" aria-label="Breadcrumbs">
            {crumbs.map((crumb) => (
              <a href={crumb.href} data-key={crumb === crumbs.at(-1) ? "u" : undefined}>
                {crumb.title}
              </a>
            ))}
          </nav>
        )}
        <h1 tabIndex={-1}>{title}</h1>
        {(isOpening || editor) && <p class="quiet">{describeScope(report, editor ? [editor] : report.columns)}</p>}
      </div>
      {report.columns.length > 1 && !row && !isOfOne && <EditorPicker view={view} />}
      {report.columns.length > 1 && !row && isOfOne && (
        <EditorSelect
          columns={report.columns}
          chosen={owner}
          choose={(key) => go(screen === "editor" ? { editor: key } : { target: key })}
        />
      )}
    </div>
  );
}

function nameOf({ key, version }: Column): string {
  return version === "unknown" || key.includes(version) ? key : `${key} ${version}`;
}

function describeScope({ rows }: Report, columns: readonly Column[]): string {
  const editions = [...new Set(columns.map(({ edition }) => edition))].sort();
  const days = [...new Set(columns.map(({ startedAt }) => startedAt.slice(0, 10)))].sort();
  const tried = rows.filter(({ states }) =>
    columns.some(({ index }) => !["unrun", "absent"].includes(states[index] ?? "")),
  );
  return [
    `${columns.length > 1 ? `${columns.length} line editors against` : "Against"} the manual of GNU Readline ${editions.join(", ")}`,
    plural(tried.length, "scenario"),
    days.length > 1 ? `${days[0]} to ${days.at(-1)}` : days[0],
  ].join(" · ");
}
