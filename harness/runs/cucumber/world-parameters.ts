import { preflight } from "../../driver/preflight";
import { EDITIONS, isEdition, type Edition } from "../../features/editions";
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

/** By the target's name or file. Each is prepared and tried once, as before a run. */
const opened = new Map<string, Promise<Target>>();

export async function subjectOf(parameters: WorldParameters): Promise<Subject> {
  const name = parameters.target ?? (process.env.RLCONFORM_TARGET || "reference");
  const opening = opened.get(name) ?? openTarget(name, parameters);
  opened.set(name, opening);
  const target = await opening;
  return { target, edition: editionOf(target, parameters) };
}

async function openTarget(name: string, parameters: WorldParameters): Promise<Target> {
  const target = prepare({ ...findDefinition(name), allowAccept: parameters.allowAccept === true });
  await preflight({ target, edition: editionOf(target, parameters) });
  return target;
}

function editionOf(target: Target, parameters: WorldParameters): Edition {
  const edition = parameters.edition ?? (process.env.RLCONFORM_EDITION || defaultEdition(target));
  if (!isEdition(edition)) throw new UsageError(`there is no edition "${edition}"; they are ${EDITIONS.join(", ")}`);
  return edition;
}
