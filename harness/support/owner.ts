// What a process leaves on the disk bears its name, so that a later one can tell whether it is still in use.
import { createHash } from "node:crypto";
import { readlinkSync } from "node:fs";
import { hostname } from "node:os";

const PLACE_LENGTH = 4;
const PID_LENGTH = 5;
const PID_RADIX = 36;

/** Containers may share a folder, and each counts its processes for itself. */
function pidNamespace(): string {
  try {
    return readlinkSync("/proc/self/ns/pid");
  } catch {
    return "";
  }
}

const place = createHash("sha256").update(hostname()).update(pidNamespace()).digest("hex").slice(0, PLACE_LENGTH);

/** This process. */
export const OWNER = place + process.pid.toString(PID_RADIX).padStart(PID_LENGTH, "0");

/** The source of a regular expression that matches any owner. */
export const ANY_OWNER = `[0-9a-f]{${PLACE_LENGTH}}[0-9a-z]{${PID_LENGTH}}`;

/** Nothing, for a process of another machine or container. */
export function pidOf(owner: string): number | undefined {
  return owner.startsWith(place) ? parseInt(owner.slice(PLACE_LENGTH), PID_RADIX) : undefined;
}
