import type { VNode } from "preact";
import { sectionTitle } from "../../features/sections";
import { TIERS } from "../../features/tags";
import { groupBy } from "../../support/grouping";
import type { PageRow } from "../page-data";
import { PassageLinks, TIER_NAMES } from "./marks";
import { linkTo } from "./route";
import { Table, type Line } from "./table";
import { FILTERS, type View } from "./view";

/** The table of sections, of a section's rules, or of scenarios. The tiers are scored apart, a tab each. */
export function Browse({ view }: { view: View }): VNode {
  const { route, rows } = view;
  const listsScenarios =
    !!(route.rule || route.cause || route.q?.trim()) || ["changed", "unexpected", "alone"].includes(route.show ?? "");
  const byTier = groupBy(rows, ({ tier }) => tier);
  const tiers = TIERS.filter((candidate) => byTier.has(candidate));
  const tier = tiers.find((candidate) => candidate === route.tier) ?? tiers[0];
  const inTier = byTier.get(tier ?? "") ?? [];
  const [heading, lines] = listsScenarios
    ? ["Scenario", scenarioLines(view)]
    : route.section || route.passage
      ? ["Rule", ruleLines(view, inTier)]
      : ["Section", sectionLines(inTier)];
  return (
    <section class="card">
      <div class="toolbar">
        {listsScenarios ? (
          <p class="quiet" role="status">{`${rows.length} ${rows.length === 1 ? "scenario" : "scenarios"}`}</p>
        ) : (
          <nav class="tabs" aria-label="Tier">
            {tiers.map((each) => (
              <a href={linkTo(route, { tier: each })} aria-current={each === tier}>
                {TIER_NAMES[each]} <span class="count">{byTier.get(each)?.length}</span>
              </a>
            ))}
          </nav>
        )}
        <Filters view={view} />
      </div>
      {lines.length > 0 ? (
        <Table key={linkTo(route)} view={view} heading={heading} lines={lines} />
      ) : (
        <p class="empty">
          No scenario matches. <a href="#">Show everything</a>
        </p>
      )}
    </section>
  );
}

function Filters({ view: { report, route, columns, adjust } }: { view: View }): VNode {
  const offered: Record<string, boolean> = {
    different: columns.length > 1,
    alone: columns.length > 1,
    changed: columns.some(({ since }) => since),
    unexpected: report.rows.some(({ unexpected }) => unexpected),
  };
  const filters = [...FILTERS].filter(([name]) => name === route.show || (offered[name] ?? true));
  const show = FILTERS.has(route.show ?? "") ? route.show : "";
  const target = columns.find(({ key }) => key === route.target)?.key ?? "";
  return (
    <div class="filters">
      {report.profiles.length > 0 && (
        <select
          aria-label="Profile"
          value={route.profile ?? ""}
          onChange={(event) => adjust({ profile: event.currentTarget.value })}
        >
          <option value="">Any profile</option>
          {report.profiles.map((profile) => (
            <option value={profile}>{profile}</option>
          ))}
        </select>
      )}
      <select aria-label="Filter" value={show} onChange={(event) => adjust({ show: event.currentTarget.value })}>
        <option value="">All scenarios</option>
        {filters.map(([name, { label }]) => (
          <option value={name}>{label}</option>
        ))}
      </select>
      {columns.length > 1 && !route.cause && (
        <select aria-label="Target" value={target} onChange={(event) => adjust({ target: event.currentTarget.value })}>
          <option value="">{show === "passing" ? "in every target" : "in any target"}</option>
          {columns.map(({ key }) => (
            <option value={key}>{`in ${key}`}</option>
          ))}
        </select>
      )}
    </div>
  );
}

function sectionLines(all: PageRow[]): Line[] {
  return [...groupBy(all, ({ section }) => section)].map(([section, rows]) => {
    return { title: sectionTitle(section), opens: { section }, rows };
  });
}

function ruleLines({ report }: View, all: PageRow[]): Line[] {
  return [...groupBy(all, ({ rule }) => rule)].map(([rule, rows]) => {
    const passages = rows[0]?.passages ?? [];
    const note = [rule, passages.length > 0 && " · ", <PassageLinks ids={passages.slice(0, 1)} />];
    return { title: report.ruleTitles.get(rule) ?? rule, note, opens: { rule }, rows };
  });
}

function scenarioLines({ route, rows }: View): Line[] {
  return rows.map((row) => {
    const notes = [!route.rule && row.rule, row.tier !== "manual" && TIER_NAMES[row.tier]];
    return { title: row.name, note: notes.filter(Boolean).join(" · "), opens: { scenario: row.id }, rows: [row] };
  });
}
