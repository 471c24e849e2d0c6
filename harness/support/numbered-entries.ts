import { readdirSync } from "node:fs";

/** The processes or threads that a folder of /proc lists; none where there is no such folder. */
export function numberedEntries(folder: string): number[] {
  try {
    return readdirSync(folder).map(Number).filter(Number.isInteger);
  } catch {
    return [];
  }
}
