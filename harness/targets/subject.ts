import { DEFAULT_EDITION, nearestEdition, type Edition } from "../features/editions";
import type { Decoration } from "../model/decoration";
import type { Target } from "./target";

/** A target, and the edition that it is held to. */
export interface Subject {
  target: Target;
  edition: Edition;
  /** Absent while its screen is read literally. */
  decoration?: Decoration;
}

export function defaultEdition({ readlineRelease, version }: Target): Edition {
  return readlineRelease ? nearestEdition(version) : DEFAULT_EDITION;
}
