import { EDITIONS, isEdition, DEFAULT_EDITION, nearestEdition, type Edition } from "../features/editions";
import type { Decoration } from "../model/decoration";
import type { TraceChoice } from "../model/results";
import { UsageError } from "../support/errors";
import { findDefinition } from "./definitions";
import { prepare } from "./prepare";
import type { Target } from "./target";

/** A target, and the edition that it is held to. */
export interface Subject {
  target: Target;
  edition: Edition;
  /** Absent while its screen is read literally. */
  decoration?: Decoration;
}

/** Cucumber's world parameters. `rlconform run` gives a prepared target; people give a name or a file. */
export interface WorldParameters {
  target?: string | Target;
  edition?: string;
  /** As `--allow-accept`, for a target file that describes a plain program. */
  allowAccept?: boolean;
  traces?: TraceChoice;
}

export function defaultEdition({ readlineRelease, version }: Target): Edition {
  return readlineRelease ? nearestEdition(version) : DEFAULT_EDITION;
}

const prepared = new Map<string, Target>();

export function subjectOf(parameters: WorldParameters): Subject {
  const given = parameters.target ?? (process.env.RLCONFORM_TARGET || "reference");
  const target =
    typeof given === "string"
      ? (prepared.get(given) ?? prepare({ ...findDefinition(given), allowAccept: parameters.allowAccept === true }))
      : given;
  if (typeof given === "string") prepared.set(given, target);
  const edition = parameters.edition ?? (process.env.RLCONFORM_EDITION || defaultEdition(target));
  if (!isEdition(edition)) throw new UsageError(`there is no edition "${edition}"; they are ${EDITIONS.join(", ")}`);
  return { target, edition };
}
