import { fstatSync } from "node:fs";
import type { Watcher } from "./activity";
import { closeTerminal, openTerminal, pinSettings, type Launch, type Launched, type OnExit } from "./launch";
import { parseStatus, readProc } from "./procfs";
import { WarmHost } from "./warm-host";

/** A warm host's editor on a new pseudo-terminal. */
export interface Served extends Launched {
  /** The editor runs in the host's own process, so it is hung up on and not killed. */
  isShared: boolean;
  /** The host had served another terminal before. */
  isReused: boolean;
  /** The host's own, if the editor shares its process. */
  watcher: Watcher | undefined;
  /** Once the editor has ended and its terminal is closed, offers the host to the next. */
  release(): void;
  host: Pick<WarmHost, "catchUp" | "kill">;
}

/** How many hosts are kept beyond the most that have been needed at once, for the rarer environments. */
const SPARE_HOSTS = 3;

/** A kind of host is its command and environment. The host that has waited longest comes first. */
let idle: { kind: string; host: WarmHost }[] = [];
/** Whether each kind that has been tried can serve. One success settles it. */
const canServe = new Map<string, boolean>();
/** The kinds that a key has killed. A new process is cheaper than the loss of all that a host's runtime has compiled. */
const mortalKinds = new Set<string>();
let busy = 0;
let mostBusy = 0;

/** Has a warm host run the program. Gives nothing if none will, and then the program needs a process of its own. */
export async function launchWarm(launch: Launch, startMs: number, onExit: OnExit): Promise<Served | undefined> {
  const { command, warmEnvironment } = launch;
  if (!warmEnvironment) return undefined;
  const kind = JSON.stringify([command, warmEnvironment]);
  if (canServe.get(kind) === false) return undefined;
  if (launch.hasFatalKey && mortalKinds.has(kind)) return undefined;

  const { master, slave, slavePath } = openTerminal(launch);
  let served: Served | undefined;
  mostBusy = Math.max(mostBusy, ++busy);
  try {
    pinSettings(slave, launch);
    const host = takeIdle(kind) ?? new WarmHost(command, warmEnvironment);
    const isReused = host.terminalsServed > 0;
    const editor = await host.serve(slavePath, launch, startMs);
    if (!editor || !controls(slave, editor.pid)) {
      host.kill();
      if (!canServe.has(kind)) giveUpOn(kind, host);
      return undefined;
    }
    canServe.set(kind, true);
    void editor.ended.then((ending) => {
      if (launch.hasFatalKey && host.hasEnded) mortalKinds.add(kind);
      onExit(...ending);
    });
    const { pid } = editor;
    const isShared = pid === host.pid;
    const watcher = isShared ? host.watcher : undefined;
    const release = (): void => keepIdle(kind, host);
    served = { master, slavePath, pid, isShared, isReused, watcher, release, host };
    return served;
  } finally {
    closeTerminal(slave);
    if (!served) {
      closeTerminal(master);
      busy--;
    }
  }
}

/** Otherwise C-c and a resize would never reach the editor, and the harness would kill a process that is not its own. */
function controls(slave: number, pid: number): boolean {
  const { state, session, terminal } = parseStatus(readProc(`${pid}/stat`));
  const cannotTell = state === "" || state === "Z";
  return cannotTell || (session === pid && terminal === fstatSync(slave).rdev);
}

/** The host that has served most is the quickest, since its runtime has compiled most of it. */
function takeIdle(kind: string): WarmHost | undefined {
  idle = idle.filter(({ host }) => !host.hasEnded);
  const fitting = idle.filter((each) => each.kind === kind).map(({ host }) => host);
  const taken = fitting.sort((a, b) => a.terminalsServed - b.terminalsServed).at(-1);
  idle = idle.filter(({ host }) => host !== taken);
  return taken;
}

function keepIdle(kind: string, host: WarmHost): void {
  busy--;
  if (!host.hasEnded) idle.push({ kind, host });
  if (idle.length + busy > mostBusy + SPARE_HOSTS) idle.shift()?.host.kill();
}

function giveUpOn(kind: string, { complaints }: WarmHost): void {
  canServe.set(kind, false);
  const said = complaints.trim() && ` It said:\n${complaints.trim()}`;
  const problem = "the warm host did not make its first terminal its own";
  console.error(`rlconform: ${problem}, so each scenario gets a new process.${said}`);
}
