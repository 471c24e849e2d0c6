import type { Bytes } from "../../text/bytes";
import type { System } from "./system";

/** Puts a home directory in place of a leading `~` or `~user`. An unknown user is left as written. */
export function expandTilde(path: Bytes, system: System): Bytes {
  return path.replace(/^~([^/]*)/, (whole, user: Bytes) => {
    return (user === "" ? system.variable("HOME") : system.users().get(user)) ?? whole;
  });
}
