// A table is one stop for the Tab key, and the arrow keys move among its links.

const linksIn = (parent: Element | null | undefined): HTMLElement[] => [
  ...(parent?.querySelectorAll<HTMLElement>("a[href]") ?? []),
];

/** Leaves one link for the Tab key: the one that has it already, or else the first line's. */
export function keepOneTabStop(table: HTMLElement): void {
  const links = linksIn(table);
  const stop = table.querySelector('a[tabindex="0"]') ?? table.querySelector("tbody a[href]") ?? links[0];
  for (const link of links) {
    if (link === stop || link.tabIndex === 0) link.tabIndex = link === stop ? 0 : -1;
  }
}

export function moveTabStop({ target }: FocusEvent): void {
  if (!(target instanceof HTMLAnchorElement)) return;
  target.closest("table")?.querySelector('a[tabindex="0"]')?.setAttribute("tabindex", "-1");
  target.tabIndex = 0;
}

export function moveByArrow(event: KeyboardEvent): void {
  const { key, target } = event;
  if (event.altKey || event.ctrlKey || event.metaKey || !(target instanceof HTMLAnchorElement)) return;
  const beside = linksIn(target.closest("tr"));
  const moves: Record<string, () => HTMLElement | undefined> = {
    ArrowLeft: () => beside[beside.indexOf(target) - 1],
    ArrowRight: () => beside[beside.indexOf(target) + 1],
    Home: () => beside[0],
    End: () => beside.at(-1),
    ArrowUp: () => linkInNextRow(target, -1),
    ArrowDown: () => linkInNextRow(target, 1),
  };
  const move = moves[key];
  if (!move) return;
  event.preventDefault();
  move()?.focus();
}

function linkInNextRow(link: HTMLElement, direction: 1 | -1): HTMLElement | undefined {
  const rows = [...(link.closest("table")?.rows ?? [])];
  const here = link.closest("tr")?.rowIndex ?? 0;
  const column = link.closest<HTMLTableCellElement>("td, th")?.cellIndex ?? 0;
  const ahead = direction > 0 ? rows.slice(here + 1) : rows.slice(0, here).reverse();
  const row = ahead.find(({ cells }) => cells[column]?.querySelector("a[href]"));
  return linksIn(row?.cells[column])[0];
}
