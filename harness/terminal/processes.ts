import { closeSync, existsSync, openSync, readdirSync, readFileSync, readSync } from "node:fs";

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

const buffer = Buffer.alloc(4096);

/** A short file under /proc; empty when its process has gone or is not ours to see. */
function proc(path: string): string {
  try {
    const descriptor = openSync(`/proc/${path}`, "r");
    try {
      return buffer.toString("latin1", 0, readSync(descriptor, buffer));
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return "";
  }
}

function numberedEntries(folder: string): number[] {
  try {
    return readdirSync(folder).map(Number).filter(Number.isInteger);
  } catch {
    return [];
  }
}

interface Status {
  state: string;
  group: number;
  session: number;
  foregroundGroup: number;
}

function statusOf(path: string | number): Status {
  const line = proc(`${path}/stat`);
  const [state = "", , group, session, , foregroundGroup] = line.slice(line.lastIndexOf(")") + 2).split(" ", 6);
  return { state, group: Number(group), session: Number(session), foregroundGroup: Number(foregroundGroup) };
}

/** Whether this system's /proc has all that `look` needs. */
export const canLook: boolean = ["io", "schedstat", `task/${process.pid}/children`].every((file) =>
  existsSync(`/proc/self/${file}`),
);

/** Looks at a terminal's first process and its descendants. Gives nothing when /proc cannot tell. */
export function look(leader: number): Activity | undefined {
  const { foregroundGroup } = statusOf(leader);
  const activity: Activity = { asleep: true, bytesRead: 0, fingerprint: "", cpuMs: 0 };
  const family = [leader];
  for (const pid of family) {
    const matters = pid === leader || statusOf(pid).group === foregroundGroup;
    for (const thread of numberedEntries(`/proc/${pid}/task`)) {
      const task = `${pid}/task/${thread}`;
      family.push(...proc(`${task}/children`).split(" ").filter(Boolean).map(Number));
      if (!matters) continue;
      const { state } = statusOf(task);
      const schedule = proc(`${task}/schedstat`);
      // A dead child may lie unreaped for long, but the death of the leader is about to be reported.
      activity.asleep &&= state === "S" || state === "T" || (state === "Z" && thread !== leader);
      activity.fingerprint += `${thread} ${schedule}`;
      activity.cpuMs += (parseInt(schedule) || 0) / 1e6;
    }
    if (!matters) continue;
    const read = /^rchar: (\d+)/.exec(proc(`${pid}/io`));
    if (!read && pid === leader) return undefined;
    activity.bytesRead += Number(read?.[1] ?? 0);
  }
  return activity;
}

export function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0) && statusOf(pid).state !== "Z";
  } catch {
    return false;
  }
}

function kill(pid: number): void {
  try {
    process.kill(pid, "SIGKILL");
  } catch {
    // It has gone already.
  }
}

/** Kills all that a terminal started: its session, and daemons that left it but still have `mark` in their environment. */
export function killAll(leader: number, mark: string, leaderIsReaped: boolean): void {
  // Just after the fork the leader has no group of its own yet.
  if (!leaderIsReaped) kill(leader);
  kill(-leader);
  const killed = new Set<number>();
  for (;;) {
    const strays = youngerThan(leader).filter(
      (pid) => !killed.has(pid) && (statusOf(pid).session === leader || environmentOf(pid).includes(mark)),
    );
    if (strays.length === 0) return;
    for (const pid of strays) {
      kill(pid);
      killed.add(pid);
    }
  }
}

function youngerThan(leader: number): number[] {
  const newest = Number(proc("loadavg").split(" ")[4]);
  const numbersWrapped = newest < leader;
  return numberedEntries("/proc").filter((pid) => pid > leader || (numbersWrapped && pid <= newest));
}

function environmentOf(pid: number): string {
  try {
    return readFileSync(`/proc/${pid}/environ`, "latin1");
  } catch {
    return "";
  }
}
