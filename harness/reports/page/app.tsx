import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { passageNamed } from "../../features/passages";
import { sectionTitle } from "../../features/sections";
import type { PageRow } from "../page-data";
import { Browse } from "./browse";
import { Causes, count } from "./causes";
import type { Report } from "./data";
import { Footer, Header } from "./header";
import { Manual } from "./manual";
import { PassageLinks } from "./marks";
import { linkTo, openView, TOP, useRoute, VIEWS, type Route } from "./route";
import { Scenario } from "./scenario";
import { Standings } from "./standings";
import { Support } from "./support";
import { viewOf, type View } from "./view";

interface Crumb {
  title: string;
  opens: Route;
}

const FIRST_CAUSES = 5;

export function App({ report }: { report: Report }): VNode {
  const [route, adjust] = useRoute();
  const view = viewOf(report, route, adjust);
  const row = report.rows.find(({ id }) => id === route.scenario);
  const crumbs = crumbsOf(view, row);
  const title = crumbs.pop()?.title;
  const isTop = crumbs.length === 0;

  const heading = useRef<HTMLHeadingElement>(null);
  const place = [route.view, route.section, route.rule, route.passage, route.cause, route.scenario, route.q].join("\n");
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
        {row ? <Scenario key={row.id} view={view} row={row} /> : <Content view={view} isTop={isTop} />}
      </main>
      <Footer />
    </>
  );
}

function Content({ view, isTop }: { view: View; isTop: boolean }): VNode {
  const { route, report, rows, cause } = view;
  if (route.view === "causes") return <Causes view={view} />;
  if (route.view === "support") return <Support view={view} />;
  if (route.view === "manual") return <Manual view={view} />;
  const lead = [<Causes view={view} most={FIRST_CAUSES} />, <Standings view={view} />];
  const passages = route.rule ? (rows[0]?.passages ?? []) : [cause?.passage ?? route.passage ?? []].flat();
  return (
    <>
      {/* Several targets are first compared. */}
      {isTop && (report.columns.length > 1 ? lead.reverse() : lead)}
      {passages.length > 0 && (
        <p class="sources">
          <PassageLinks ids={passages} />
        </p>
      )}
      <Browse view={view} />
    </>
  );
}

function Scope({ report: { rows, columns } }: { report: Report }): VNode {
  const editions = [...new Set(columns.map(({ edition }) => edition))].sort();
  const days = [...new Set(columns.map(({ startedAt }) => startedAt.slice(0, 10)))].sort();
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
function crumbsOf({ report, route, cause }: View, row: PageRow | undefined): Crumb[] {
  const crumbs: Crumb[] = [{ title: "Overview", opens: { q: undefined } }];
  const rule = row?.rule ?? route.rule;
  const section = row?.section ?? route.section ?? report.rows.find((other) => other.rule === rule)?.section;
  if (route.q?.trim()) crumbs.push({ title: `Search for “${route.q}”`, opens: {} });
  const passage = passageNamed(route.passage ?? "");
  const view = openView(route);
  const viewTitle = VIEWS.get(view ?? "");
  if (viewTitle) crumbs.push({ title: viewTitle, opens: { view } });
  if (route.cause)
    crumbs.push({
      title: [route.target, cause?.title ?? route.cause].filter(Boolean).join(": "),
      opens: { cause: route.cause },
    });
  if (passage) crumbs.push({ title: passage.entry?.name ?? passage.title, opens: { passage: passage.id } });
  const isBySection = !route.q && !route.cause;
  if (section && isBySection && !passage) crumbs.push({ title: sectionTitle(section), opens: { section } });
  if (rule && isBySection) crumbs.push({ title: report.ruleTitles.get(rule) ?? rule, opens: { section, rule } });
  return row ? [...crumbs, { title: row.name, opens: {} }] : crumbs;
}
