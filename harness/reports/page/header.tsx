import type { VNode } from "preact";
import { linkTo, openView, TOP, VIEWS } from "./route";
import type { View } from "./view";

export function Header({ view: { route, adjust } }: { view: View }): VNode {
  return (
    <header>
      <a class="brand" href="#">
        <span class="logo" aria-hidden="true">
          &gt;
        </span>
        Readline conformance
      </a>
      <nav class="views" aria-label="Views">
        {[["", "Overview"], ...VIEWS].map(([view, title]) => (
          <a
            href={linkTo({ view, target: route.target, hide: route.hide })}
            aria-current={view === (openView(route) ?? "")}
          >
            {title}
          </a>
        ))}
      </nav>
      <input
        type="search"
        data-key="/"
        aria-label="Search"
        placeholder="Search scenarios, rules and keys"
        value={route.q ?? ""}
        onInput={(event) => adjust({ ...TOP, q: event.currentTarget.value })}
      />
      <button aria-label="Switch between light and dark" title="Light or dark" onClick={switchTheme}>
        ◐
      </button>
    </header>
  );
}

function switchTheme(): void {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = isDark ? "light" : "dark";
}

const SHORTCUTS: [keys: string[], meaning: string][] = [
  [["/"], "search"],
  [["j", "k"], "move"],
  [["u"], "up"],
  [["n", "p"], "next and previous scenario"],
  [["←", "→"], "key by key"],
];

export function Footer(): VNode {
  return (
    <footer>
      <p>
        Untestable scenarios and those not run count in the denominator. Errata have no score. Within a profile, each
        rule weighs the same.
      </p>
      <ul aria-label="Keyboard shortcuts">
        {SHORTCUTS.map(([keys, meaning]) => (
          <li>
            {keys.map((key) => (
              <kbd>{key}</kbd>
            ))}
            {` ${meaning}`}
          </li>
        ))}
      </ul>
    </footer>
  );
}
