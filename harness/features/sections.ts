/** The parts of the manual, in its order, by their `@section:` tags. */
export const SECTIONS: Record<string, string> = {
  moving: "Moving",
  history: "History",
  searching: "Searching",
  "changing-text": "Changing text",
  "killing-and-yanking": "Killing and yanking",
  "numeric-arguments": "Numeric arguments",
  completion: "Completion",
  "keyboard-macros": "Keyboard macros",
  miscellaneous: "Miscellaneous commands",
  display: "Display",
  terminal: "Terminal",
  "init-file": "Init file",
  "vi-mode": "vi mode",
};

export function sectionTitle(section: string): string {
  return Object.hasOwn(SECTIONS, section) ? (SECTIONS[section] ?? section) : section;
}

/** The distinct sections: the manual's in its order, then the others as they came. */
export function sectionsOf(items: readonly { section: string }[]): string[] {
  const present = new Set(items.map(({ section }) => section));
  return [...new Set([...Object.keys(SECTIONS), ...present])].filter((section) => present.has(section));
}
