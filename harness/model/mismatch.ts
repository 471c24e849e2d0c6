import type { Ending } from "../process/ending";

/** How an observation falls short of a check. */
export interface Mismatch {
  message: string;
  expected?: string;
  actual?: string;
  note?: string;
  /** It is about how the editor ended. */
  ending?: Ending;
}
