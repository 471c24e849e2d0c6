import type { VNode } from "preact";
import { sectionTitle } from "../../../features/sections";
import { TIERS } from "../../../features/tags";
import { groupBy } from "../../../support/grouping";
import { plural } from "../../../support/words";
import { profileScoreOf, scoreOf } from "../../grid";
import type { PageRow } from "../../page-data";
import { PassageLinks, TIER_NAMES } from "../marks";
import { linkAfresh, linkTo, narrows } from "../navigation/route";
import { Table, type Line, type Total } from "../tables/table";
import type { View } from "../view";
import { Filters } from "./filter-bar";
import { Lead } from "./lead";

/** The table of sections, of a section's rules, or of scenarios. The tiers are scored apart, a tab each. */
export function Browse({ view }: { view: View }): VNode {
  const { route, rows } = view;
  const listsScenarios = [route.rule, route.cause, route.entry, route.q, route.show].some(Boolean);
  // A profile's score is of all its scenarios, whatever their tiers.
  const hasTiers = !listsScenarios && !route.profile;
  const byTier = groupBy(rows, ({ tier }) => tier);
  const tiers = TIERS.filter((candidate) => byTier.has(candidate));
  const tier = tiers.find((candidate) => candidate === route.tier) ?? tiers[0];
  const shown = hasTiers ? (byTier.get(tier ?? "") ?? []) : rows;
  const [heading, lines] = listsScenarios
    ? ["Scenario", scenarioLines(view)]
    : route.section || route.passage
      ? ["Rule", ruleLines(view, shown)]
      : ["Section", sectionLines(shown)];
  return (
    <>
      <Lead view={view} />
      <section class="card" aria-label="Scenarios">
        <div class="toolbar">
          {hasTiers ? (
            <nav class="tabs" aria-label="Tier">
              {tiers.map((each) => (
                <a href={linkTo(route, { tier: each })} aria-current={each === tier}>
                  {TIER_NAMES[each]} <span class="count">{byTier.get(each)?.length}</span>
                </a>
              ))}
            </nav>
          ) : (
            <p class="quiet" role="status">
              {plural(rows.length, "scenario")}
            </p>
          )}
          <Filters view={view} />
        </div>
        {lines.length > 0 ? (
          <Table view={view} heading={heading} lines={lines} total={totalOf(view, shown)} />
        ) : (
          <p class="empty">
            No scenario matches. <a href={linkAfresh(route, { view: "scenarios" })}>Show everything</a>
          </p>
        )}
      </section>
    </>
  );
}

/** A whole profile has the figure that the scores give it. Tiers are never summed, nor what a verdict has picked. */
function totalOf({ report, route }: View, rows: PageRow[]): Total | undefined {
  const profile = report.profiles.find((each) => each === route.profile);
  if (profile && !narrows({ ...route, profile: undefined })) {
    return { title: `Score in ${profile}`, of: ({ index }) => profileScoreOf(rows, index, profile) };
  }
  if (route.show || route.cause || route.entry || rows.some(({ tier }) => tier !== rows[0]?.tier)) return undefined;
  return { title: "Scenarios passed", of: ({ index }) => scoreOf(rows, index) };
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
