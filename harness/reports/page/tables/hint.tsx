import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

const GAP = 6;

/** The note of the cell that has the pointer or the focus. It is the cell's label, which a screen reader says anyway. */
export function Hint(): VNode | null {
  const [cell, setCell] = useState<Element | null>(null);
  const hint = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const follow = ({ target }: Event): void =>
      setCell(target instanceof Element ? target.closest(".scroller a[aria-label]") : null);
    addEventListener("pointermove", (event) => event.pointerType !== "touch" && follow(event), { signal });
    addEventListener("focusin", (event) => document.querySelector(":focus-visible") && follow(event), { signal });
    addEventListener("keydown", ({ key }) => key === "Escape" && setCell(null), { signal });
    return () => listening.abort();
  }, []);
  useLayoutEffect(() => {
    const place = (): void => void (cell && hint.current && placeBeside(cell, hint.current));
    place();
    addEventListener("scroll", place, true);
    return () => removeEventListener("scroll", place, true);
  }, [cell]);
  if (!cell) return null;
  const [title, ...lines] = cell.getAttribute("aria-label")?.split("\n") ?? [];
  return (
    <div class="hint" ref={hint} aria-hidden="true">
      <b>{title}</b>
      {lines.map((line) => (
        <div>{line}</div>
      ))}
    </div>
  );
}

function placeBeside(cell: Element, hint: HTMLElement): void {
  const { left, width, top, bottom } = cell.getBoundingClientRect();
  const { offsetWidth, offsetHeight, style } = hint;
  const { clientWidth, clientHeight } = document.documentElement;
  const centred = left + (width - offsetWidth) / 2;
  style.left = `${Math.max(GAP, Math.min(centred, clientWidth - offsetWidth - GAP))}px`;
  style.top = `${bottom + GAP + offsetHeight <= clientHeight ? bottom + GAP : top - GAP - offsetHeight}px`;
}
