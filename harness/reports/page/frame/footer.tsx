import type { VNode } from "preact";

const SHORTCUTS: [keys: string[], meaning: string][] = [
  [["/"], "search"],
  [["f"], "filter"],
  [["j", "k"], "move"],
  [["u"], "up"],
  [["n", "p"], "next and previous scenario"],
  [["c"], "copy the command"],
  [["←", "→", "↑", "↓"], "within a table, or key by key"],
];

export function Footer(): VNode {
  return (
    <footer>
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
