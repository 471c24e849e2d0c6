// What a key did to the line, told by the line before and after.
import { CURSOR } from "../../steps/data/terminal";

export type Effect =
  | { kind: "nothing" | "draws" | "enters" | "exits" | "replaces" }
  | { kind: "moves"; direction: "back" | "forward" }
  | { kind: "deletes"; direction: "back" | "forward" | "both" }
  | { kind: "inserts" | "types"; text: string }
  /** A key that should wait for more does this instead. */
  | { kind: "acts at once"; effect: Effect }
  /** Of a command's two keys, the second does what it does alone. */
  | { kind: "ignores prefix"; prefix: string };

export interface Split {
  text: string;
  point: number;
}

/** Blanks after the text cannot be seen on a screen, unless the cursor is beyond them. */
export function split(line: string): Split {
  const [head = "", tail = ""] = line.split(CURSOR);
  return { text: head + tail.trimEnd(), point: head.length };
}

export function changeBetween(earlier: string, later: string): Effect {
  const [from, to] = [split(earlier), split(later)];
  const [head, tail] = [from.text.slice(0, from.point), from.text.slice(from.point)];
  if (from.text.trimEnd() === to.text.trimEnd() && (tail !== "" || to.text.length <= from.text.length)) {
    if (from.point === to.point) return { kind: "nothing" };
    return { kind: "moves", direction: to.point < from.point ? "back" : "forward" };
  }
  if (to.text.length > from.text.length && to.text.startsWith(head) && to.text.endsWith(tail)) {
    return { kind: "inserts", text: to.text.slice(head.length, to.text.length - tail.length) };
  }
  if (to.text.length >= from.text.length) return { kind: "replaces" };
  if (to.text.startsWith(head) && tail.endsWith(to.text.slice(head.length)))
    return { kind: "deletes", direction: "forward" };
  const kept = to.text.slice(0, to.text.length - tail.length);
  if (to.text.endsWith(tail) && head.startsWith(kept)) return { kind: "deletes", direction: "back" };
  const isCutOut = head.startsWith(to.text.slice(0, to.point)) && tail.endsWith(to.text.slice(to.point));
  return isCutOut ? { kind: "deletes", direction: "both" } : { kind: "replaces" };
}

function holdsInOrder(text: string, wanted: string): boolean {
  const characters = [...wanted];
  let found = 0;
  for (const character of text) if (character === characters[found]) found++;
  return found === characters.length;
}

/** Whether all of the line's text is there in order, whatever else is: a mark at the margin, or a stale row. */
export function showsAllOf(shown: string, line: string): boolean {
  return holdsInOrder(shown.replaceAll("{LFD}", ""), split(line).text.replace(/\s/g, ""));
}

/** Whether the text is what an editor makes of keys that it does not know: `[1;5D`, `^T`, or the `f` of M-f or C-f. */
export function isEchoOf(text: string, keys: string): boolean {
  const control = (key: string): string => String.fromCharCode(key.charCodeAt(0) ^ 0x40);
  const spelt = keys.replace(/[\0-\x1f\x7f]/g, (key) => `^${control(key)}`);
  return holdsInOrder(spelt.toLowerCase(), text.trim().toLowerCase());
}

/** Whether an editor that does this has the same job in mind as Readline, which does `wanted`. */
export function isSameJob(effect: Effect, wanted: Effect): boolean {
  if (effect.kind === "moves" && wanted.kind === "moves") return effect.direction === wanted.direction;
  if (effect.kind === "deletes" && wanted.kind === "deletes") {
    return effect.direction === wanted.direction || [effect.direction, wanted.direction].includes("both");
  }
  if (effect.kind === "nothing") return false;
  const bringsText = ({ kind }: Effect): boolean => kind === "inserts" || kind === "replaces";
  return effect.kind === wanted.kind || (bringsText(effect) && bringsText(wanted));
}

export function describeEffect(effect: Effect): string {
  switch (effect.kind) {
    case "nothing":
      return "does nothing";
    case "draws":
      return "changes only the rest of the screen";
    case "enters":
      return "starts a new line";
    case "exits":
      return "ends the editor";
    case "replaces":
      return "changes the text";
    case "moves":
      return `moves the cursor ${effect.direction}`;
    case "deletes":
      return `deletes ${{ back: "before", forward: "after", both: "on both sides of" }[effect.direction]} the cursor`;
    case "acts at once":
      return `waits for no further keys, and ${describeEffect(effect.effect)}`;
    case "ignores prefix":
      return `does what its last key does alone, as if there were no ${effect.prefix}`;
    case "inserts":
      return `inserts "${effect.text}"`;
    case "types":
      return effect.text.trim() === "" ? "types something blank or invisible" : `types "${effect.text.trim()}"`;
  }
}
