/** The value of a `class` attribute: the names whose conditions hold. */
export function classes(names: Record<string, unknown>): string | undefined {
  const held = Object.keys(names).filter((name) => names[name]);
  return held.join(" ") || undefined;
}
