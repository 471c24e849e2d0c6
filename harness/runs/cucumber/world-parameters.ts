import { preflight } from "../../driver/preflight";
import { EDITIONS, isEdition } from "../../features/editions";
import type { TraceChoice } from "../../model/results";
import { UsageError } from "../../support/errors";
import { findDefinition } from "../../targets/definitions";
import { prepare } from "../../targets/prepare";
import { defaultEdition, type Subject } from "../../targets/subject";
import type { Target } from "../../targets/target";

export interface WorldParameters {
  /** A bundled name or a target file. */
  target?: string;
  edition?: string;
  /** As `--allow-accept`, for a target file that describes a plain program. */
  allowAccept?: boolean;
  traces?: TraceChoice;
}

const prepared = new Map<string, Target>();

export async function subjectOf(parameters: WorldParameters): Promise<Subject> {
  const name = parameters.target ?? (process.env.RLCONFORM_TARGET || "reference");
  const target =
    prepared.get(name) ?? prepare({ ...findDefinition(name), allowAccept: parameters.allowAccept === true });
  prepared.set(name, target);
  const edition = parameters.edition ?? (process.env.RLCONFORM_EDITION || defaultEdition(target));
  if (!isEdition(edition)) throw new UsageError(`there is no edition "${edition}"; they are ${EDITIONS.join(", ")}`);
  if (target.plain && !target.plain.banner) await preflight({ target, edition });
  return { target, edition };
}
