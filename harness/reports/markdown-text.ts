import { clip, visibleLine } from "../support/text";

export function document(blocks: string[]): string {
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

/** The columns after the first `textColumns` hold numbers. */
export function table(heading: string[], rows: string[][], textColumns: number): string {
  const alignment = heading.map((_, index) => (index < textColumns ? "---" : "---:"));
  return [heading, alignment, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function escape(text: string): string {
  return visibleLine(clip(text, 300)).replace(/[\\`*_[\]<>&|~#$@]|:(?=\S)|(?<=www)\./g, "\\$&");
}

/** Text to be shown as it is, within a line or a table's cell. */
export function code(text: string): string {
  const shown = visibleLine(clip(text, 300));
  const ticks = "`".repeat(Math.max(0, ...(shown.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  const padding = /^[ `]|[ `]$/.test(shown) ? " " : "";
  return ticks + padding + shown.replaceAll("|", "\\|") + padding + ticks;
}

export function fenced(text: string): string {
  const fence = "`".repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `${fence}text\n${text}\n${fence}`;
}
