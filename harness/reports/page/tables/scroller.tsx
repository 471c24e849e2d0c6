import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { keepOneTabStop, moveByArrow, moveTabStop } from "./roving";

interface Props {
  label: string;
  class: string | undefined;
  /** How many there are besides the first. */
  columns: number;
  /** The key of the editor whose heading has the class `chosen`. */
  chosen?: string;
  children: ComponentChildren;
}

/** A table whose headings and names stay in view. If it is too wide for the page, it scrolls in a box of its own. */
export function Scroller({ label, class: kind, columns, chosen, children }: Props): VNode {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!box.current) return;
    keepOneTabStop(box.current);
    fit(box.current);
  });
  useLayoutEffect(() => {
    const refit = (): void => void (box.current && fit(box.current));
    addEventListener("resize", refit);
    return () => removeEventListener("resize", refit);
  }, []);
  useLayoutEffect(() => {
    if (box.current) showChosen(box.current);
  }, [chosen]);
  return (
    <div class="scroller" ref={box} onKeyDown={moveByArrow} onFocusIn={moveTabStop}>
      <table role="grid" aria-label={label} class={kind} style={{ "--columns": columns }}>
        {children}
      </table>
    </div>
  );
}

/** The room that the headings and the names take from the box. */
function marginsOf(box: HTMLElement): { top: number; left: number } {
  const top = box.querySelector("thead")?.offsetHeight ?? 0;
  return { top, left: box.querySelector<HTMLElement>("thead tr > :first-child")?.offsetWidth ?? 0 };
}

function fit(box: HTMLElement): void {
  box.toggleAttribute("data-fits", (box.querySelector("table")?.offsetWidth ?? 0) <= box.offsetWidth);
  const { top, left } = marginsOf(box);
  box.style.scrollPadding = `${top}px 0 0 ${left}px`;
}

function showChosen(box: HTMLElement): void {
  const chosen = box.querySelector(".chosen");
  if (!chosen) return;
  const [outer, inner] = [box.getBoundingClientRect(), chosen.getBoundingClientRect()];
  const { top, left } = marginsOf(box);
  if (chosen.closest("thead")) box.scrollLeft += inner.left - outer.left - (left + outer.width - inner.width) / 2;
  else box.scrollTop += inner.top - outer.top - top - inner.height;
}
