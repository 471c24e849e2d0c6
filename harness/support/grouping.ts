export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

/** Splits a list wherever two neighbours do not belong together. */
export function runsOf<Item>(items: readonly Item[], belong: (earlier: Item, later: Item) => boolean): Item[][] {
  const runs: Item[][] = [];
  for (const item of items) {
    const earlier = runs.at(-1)?.at(-1);
    if (earlier !== undefined && belong(earlier, item)) runs.at(-1)?.push(item);
    else runs.push([item]);
  }
  return runs;
}
