import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { sectionTitle } from "../../features/sections";
import type { PageRow } from "../page-data";
import { Browse } from "./browse";
import type { Report } from "./data";
import { Footer, Header } from "./header";
import { linkTo, TOP, useRoute, type Route } from "./route";
import { Scenario } from "./scenario";
import { Standings } from "./standings";
import { viewOf, type View } from "./view";

interface Crumb {
  title: string;
  opens: Route;
}

export function App({ report }: { report: Report }): VNode {
  const [route, adjust] = useRoute();
  const view = viewOf(report, route, adjust);
  const row = report.rows.find(({ id }) => id === route.scenario);
  const crumbs = crumbsOf(view, row);
  const title = crumbs.pop()?.title;
  const isTop = crumbs.length === 0;

  const heading = useRef<HTMLHeadingElement>(null);
  const place = linkTo({ section: route.section, rule: route.rule, scenario: route.scenario, q: route.q });
  useLayoutEffect(() => {
    document.title = isTop ? "Readline conformance" : `${title} – Readline conformance`;
    if (document.activeElement?.matches("[type=search]")) return;
    heading.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [place]);

  return (
    <>
      <Header view={view} />
      <main>
        {!isTop && (
          <nav class="crumbs" aria-label="Breadcrumbs">
            {crumbs.map((crumb, index) => (
              <a
                href={linkTo(route, { ...TOP, ...crumb.opens })}
                data-key={index === crumbs.length - 1 ? "u" : undefined}
              >
                {crumb.title}
              </a>
            ))}
          </nav>
        )}
        <h1 ref={heading} tabIndex={-1}>
          {isTop ? <Scope report={report} /> : title}
        </h1>
        {route.scenario && !row && <p role="alert">{`This report has no scenario "${route.scenario}".`}</p>}
        {isTop && <Standings view={view} />}
        {row ? <Scenario key={row.id} view={view} row={row} /> : <Browse view={view} />}
      </main>
      <Footer />
    </>
  );
}

function Scope({ report: { rows, columns } }: { report: Report }): VNode {
  const editions = [...new Set(columns.map(({ edition }) => edition))].sort();
  const days = [...new Set(columns.map(({ startedAt }) => startedAt.slice(0, 10)))].sort();
  const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;
  const facts = [
    count(columns.length, "target"),
    count(new Set(rows.map(({ rule }) => rule)).size, "rule"),
    count(rows.length, "scenario"),
    days.length > 1 ? `${days[0]} to ${days.at(-1)}` : days[0],
  ];
  return (
    <>
      {`The GNU Readline manual, ${editions.length > 1 ? "editions" : "edition"} ${editions.join(", ")} `}
      <small>{facts.join(" · ")}</small>
    </>
  );
}

/** The way from the overview to what is shown. */
function crumbsOf({ report, route }: View, row: PageRow | undefined): Crumb[] {
  const crumbs: Crumb[] = [{ title: "Overview", opens: { q: undefined } }];
  const rule = row?.rule ?? route.rule;
  const section = row?.section ?? route.section ?? report.rows.find((other) => other.rule === rule)?.section;
  if (route.q?.trim()) crumbs.push({ title: `Search for “${route.q}”`, opens: {} });
  if (section && !route.q) crumbs.push({ title: sectionTitle(section), opens: { section } });
  if (rule && !route.q) crumbs.push({ title: report.ruleTitles.get(rule) ?? rule, opens: { section, rule } });
  return row ? [...crumbs, { title: row.name, opens: {} }] : crumbs;
}
