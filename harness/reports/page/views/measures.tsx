// The scores that a report gives each editor: one for each profile, then conformance and fidelity.
import type { VNode } from "preact";
import { PROFILE_MEANINGS } from "../../../features/profiles";
import { profileScoreOf, scoreOf, SCORES, testableShareOf, type Score, type Share } from "../../grid";
import { percentage } from "../../scores";
import type { Column, Report } from "../data";
import type { Route } from "../navigation/route";

export interface Measure {
  name: string;
  meaning: string;
  /** The table that it sums up. */
  opens: Route;
  /** A tier's is a count of scenarios, and has their `tally`. */
  of(column: Column): Share & { testable?: Share; tally?: Score };
}

export function measuresOf({ rows, profiles }: Report): Measure[] {
  const ofProfiles = profiles.map((profile): Measure => ({
    name: profile,
    meaning: PROFILE_MEANINGS[profile],
    opens: { profile },
    of: ({ index }) => profileScoreOf(rows, index, profile),
  }));
  const ofTiers = SCORES.map(({ tier, name, meaning }): Measure => ({
    name,
    meaning,
    opens: { tier },
    of: ({ index }) => {
      const tally = scoreOf(rows, index, tier);
      return { ...tally, testable: testableShareOf(tally), tally };
    },
  }));
  return [...ofProfiles, ...ofTiers];
}

export function Testable({ share }: { share: Share | undefined }): VNode | null {
  return share ? <small>{`${percentage(share)} of testable`}</small> : null;
}
