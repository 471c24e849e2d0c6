/** An element with `data-key` is the shortcut's target: a field gets the focus, and anything else a click. */
export function handleKey(event: KeyboardEvent): void {
  const { key, target } = event;
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  if (target instanceof HTMLSelectElement) return;
  if (target instanceof HTMLInputElement && target.type === "search") {
    if (key !== "Enter" && key !== "ArrowDown") return;
    event.preventDefault();
    return moveFocus(1);
  }
  // A slider and a wide terminal have their own use for the arrows.
  if (key.startsWith("Arrow") && target instanceof Element && target.matches("input, .glass")) return;
  if (key === "j" || key === "k") return moveFocus(key === "j" ? 1 : -1);

  const element = [...document.querySelectorAll<HTMLElement>("[data-key]")].find(({ dataset }) => dataset.key === key);
  if (!element) return;
  event.preventDefault();
  if (element instanceof HTMLInputElement) element.select();
  else if (element instanceof HTMLSelectElement) element.focus();
  else element.click();
}

function moveFocus(direction: 1 | -1): void {
  const lines = [...document.querySelectorAll<HTMLElement>("[data-line]")];
  const row = document.activeElement?.closest("tr");
  const focused = lines.findIndex((line) => line === document.activeElement || row?.contains(line));
  lines[focused < 0 ? 0 : focused + direction]?.focus();
}
