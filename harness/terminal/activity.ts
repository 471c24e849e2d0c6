import { existsSync } from "node:fs";
import { numberedEntries, parseStatus, type ProcFiles } from "./procfs";

/** One look at the processes in the foreground of a terminal. */
export interface Activity {
  /** No thread is running or ready to run. */
  asleep: boolean;
  /** Bytes read so far, from the terminal or anywhere else. */
  bytesRead: number;
  /** Differs between two looks if any thread ran in between. */
  fingerprint: string;
  cpuMs: number;
}

/** Whether this system's /proc has all that `look` needs. */
export const canLook: boolean = ["io", "schedstat", `task/${process.pid}/children`].every((file) =>
  existsSync(`/proc/self/${file}`),
);

/** Looks at a terminal's first process and its descendants. Gives nothing when /proc cannot tell. */
export function look(leader: number, proc: ProcFiles): Activity | undefined {
  const leaderStatus = parseStatus(proc.read(`${leader}/stat`));
  const activity: Activity = { asleep: true, bytesRead: 0, fingerprint: "", cpuMs: 0 };
  const family = [leader];
  for (const pid of family) {
    const status = pid === leader ? leaderStatus : parseStatus(proc.read(`${pid}/stat`));
    const matters = pid === leader || status.group === leaderStatus.foregroundGroup;
    for (const thread of status.threads === 1 ? [pid] : numberedEntries(`/proc/${pid}/task`)) {
      const task = `${pid}/task/${thread}`;
      family.push(...proc.read(`${task}/children`).split(" ").filter(Boolean).map(Number));
      if (!matters) continue;
      const { state } = thread === pid ? status : parseStatus(proc.read(`${task}/stat`));
      const schedule = proc.read(`${task}/schedstat`);
      // A dead child may lie unreaped for long, but the death of the leader is about to be reported.
      activity.asleep &&= state === "S" || state === "T" || (state === "Z" && thread !== leader);
      activity.fingerprint += `${thread} ${schedule}`;
      activity.cpuMs += (parseInt(schedule) || 0) / 1e6;
    }
    if (!matters) continue;
    const read = /^rchar: (\d+)/.exec(proc.read(`${pid}/io`));
    if (!read && pid === leader) return undefined;
    activity.bytesRead += Number(read?.[1] ?? 0);
  }
  // A look is not atomic: a thread can wake and read its key after it was seen asleep, and then only the count shows it.
  activity.fingerprint += activity.bytesRead;
  return activity;
}
