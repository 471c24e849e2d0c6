import type { VNode } from "preact";
import { FILTERS } from "../filters";
import { EditorSelect } from "../frame/pickers";
import type { Route } from "../navigation/route";
import type { View } from "../view";

export function Filters({ view: { report, route, columns, target, go } }: { view: View }): VNode {
  const filters = [...FILTERS].filter(
    ([name, { applies }]) => name === route.show || (applies?.(columns, report.rows) ?? true),
  );
  const show = FILTERS.has(route.show ?? "") ? route.show : "";
  // With its last filter gone, the address would be that of the opening view.
  const change = (to: Route): void => go({ view: route.view ?? "scenarios", ...to });
  return (
    <div class="filters">
      <select
        aria-label="Filter"
        data-key="f"
        value={show}
        onChange={(event) => change({ show: event.currentTarget.value })}
      >
        <option value="">All scenarios</option>
        {filters.map(([name, { label }]) => (
          <option value={name}>{label}</option>
        ))}
      </select>
      {columns.length > 1 && !route.cause && !route.entry && (
        <EditorSelect
          columns={columns}
          chosen={target}
          none={show === "passing" ? "in every editor" : "in any editor"}
          labelOf={({ key }) => `in ${key}`}
          choose={(key) => change({ target: key })}
        />
      )}
      {report.profiles.length > 0 && (
        <select
          aria-label="Profile"
          value={route.profile ?? ""}
          onChange={(event) => change({ profile: event.currentTarget.value })}
        >
          <option value="">Any profile</option>
          {report.profiles.map((profile) => (
            <option value={profile}>{profile}</option>
          ))}
        </select>
      )}
    </div>
  );
}
