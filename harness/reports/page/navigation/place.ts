// Where the reader is in a view. Each entry of the browser's history keeps that, for Back and for a reload.

interface Place {
  top: number;
  /** Of the table, where that scrolls by itself. */
  table?: [left: number, top: number];
  /** The address of the link that had the focus. */
  link?: string;
}

const REST_MS = 200;

const scroller = (): Element | null => document.querySelector(".scroller");

export function notePlace(): void {
  const table = scroller();
  const place: Place = {
    top: scrollY,
    table: table ? [table.scrollLeft, table.scrollTop] : undefined,
    link: document.activeElement?.getAttribute("href") ?? undefined,
  };
  history.replaceState(place, "");
}

export function keepPlaces(): void {
  history.scrollRestoration = "manual";
  let timer: ReturnType<typeof setTimeout> | undefined;
  const noteAtRest = (): void => {
    clearTimeout(timer);
    timer = setTimeout(notePlace, REST_MS);
  };
  addEventListener("scroll", noteAtRest, { capture: true, passive: true });
  addEventListener("click", ({ target }) => target instanceof Element && target.closest("a") && notePlace(), true);
}

/** Goes back to the place that this entry of the history has, and tells whether it has one. */
export function returnToPlace(): boolean {
  const place = history.state as Place | null;
  if (!place) return false;
  (linkWith(place.link) ?? document.querySelector("h1"))?.focus({ preventScroll: true });
  if (place.table) scroller()?.scrollTo(...place.table);
  scrollTo(0, place.top);
  return true;
}

/** A view opens at its top; or, on the way up, at the line that leads back to the address that was `left`. */
export function enterView(left: string | undefined): void {
  const line = linkWith(left, "[data-line]");
  scrollTo(0, 0);
  if (line) return line.focus();
  document.querySelector("h1")?.focus({ preventScroll: true });
}

function linkWith(address: string | undefined, among = "a"): HTMLElement | undefined {
  const links = address === undefined ? [] : document.querySelectorAll<HTMLElement>(`main ${among}`);
  return [...links].find((link) => link.getAttribute("href") === address);
}
