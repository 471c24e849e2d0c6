import type { VNode } from "preact";
import { linkAfresh, routeIn, type Route } from "../navigation/route";
import { tabOf, TABS, tabsOf, type Tab } from "../navigation/screens";
import type { View } from "../view";
import { switchTheme } from "./theme";

export function Header({ view }: { view: View }): VNode {
  const { report, route, target, owner } = view;
  const tabs = tabsOf(report);
  const opens = (tab: Tab): Route => {
    if (tab !== "editor") return { view: tab, target: target?.key };
    return tab === tabs[0] ? {} : { editor: (owner ?? view.columns[0])?.key };
  };
  return (
    <header>
      <a class="brand" href="#">
        <span class="logo" aria-hidden="true" />
        Readline conformance
      </a>
      <nav class="views" aria-label="Views">
        {tabs.map((tab) => (
          <a href={linkAfresh(route, opens(tab))} aria-current={tab === tabOf(report, route)}>
            {tab === "editor" && tab === tabs[0] ? "Overview" : TABS[tab]}
          </a>
        ))}
      </nav>
      <Search view={view} />
      <button aria-label="Switch between light and dark" title="Light or dark" onClick={switchTheme}>
        ◐
      </button>
    </header>
  );
}

/** A search begins with all the scenarios, and is one step of the history however many keys it takes. */
function Search({ view: { route, go, adjust } }: { view: View }): VNode {
  const search = (q: string): void => {
    // Keys may come faster than the page is drawn.
    const { q: earlier, scenario, hide } = routeIn(location.hash);
    if (earlier && q && !scenario) adjust({ q, most: undefined });
    else go({ ...routeIn(""), hide, view: "scenarios", q });
  };
  return (
    <input
      type="search"
      data-key="/"
      aria-label="Search"
      placeholder="Search: C-w, yank, paste…"
      value={route.q ?? ""}
      onInput={(event) => search(event.currentTarget.value)}
    />
  );
}
