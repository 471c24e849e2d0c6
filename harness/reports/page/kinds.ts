import { KINDS, type Kind } from "../../model/kinds";
import type { Column } from "./data";

const TITLES: Record<Kind, string> = { library: "Libraries", shell: "Shells", field: "Fields" };

export interface Group {
  /** Editors that are all of one kind need none. */
  title?: string;
  members: Column[];
}

export function byKind(columns: readonly Column[]): Group[] {
  const groups = KINDS.map((kind) => ({ title: TITLES[kind], members: columns.filter((each) => each.kind === kind) }));
  const present = groups.filter(({ members }) => members.length > 0);
  return present.length > 1 ? present : [{ members: [...columns] }];
}
