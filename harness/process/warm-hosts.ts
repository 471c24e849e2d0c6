// Keeps warm hosts between scenarios. A kind of host is its command and the environment that it starts in.
import { statSync } from "node:fs";
import { temporaryFolder } from "../support/cleanup";
import { reportedSize, type Launch } from "./launch";
import { hasProc, statusOf } from "./procfs";
import { Pty } from "./pty";
import { Server, type Leader } from "./server";
import { setUpTerminal } from "./spawner";
import { Watcher } from "./watcher";

/** How many hosts are kept beyond the most that have been needed at once, for the rarer environments. */
const SPARE_HOSTS = 3;

/** The host that has waited longest comes first. */
let idle: WarmHost[] = [];
/** Whether each kind that has been tried can serve. One success settles it. */
const canServe = new Map<string, boolean>();
/** The kinds that a key has killed. A new process is cheaper than the loss of all that a host's runtime has compiled. */
const mortalKinds = new Set<string>();
let busy = 0;
let mostBusy = 0;

export class WarmHost extends Server {
  /** For editors that run in the host's own process. It lasts, since opening a runtime's files in /proc is costly. */
  readonly watcher: Watcher;
  /** It had served another terminal before the present one. */
  isUsed = false;

  constructor(
    readonly kind: string,
    command: readonly string[],
    environment: Record<string, string>,
  ) {
    const home = temporaryFolder();
    super(command, { HOME: home.path, TMPDIR: home.path, ...environment, RLCONFORM_WARM: "1" }, home.path, () => {
      this.watcher.close();
      home.discard();
    });
    this.watcher = new Watcher(this.pid ?? 0);
  }

  /** Offers it to the next scenario, once its editor has ended and the terminal is closed. */
  release(): void {
    busy--;
    this.isUsed = true;
    if (this.hasEnded) this.watcher.close();
    else idle.push(this);
    if (idle.length + busy > mostBusy + SPARE_HOSTS) idle.shift()?.kill();
  }
}

/** Has a warm host run the program. Gives nothing if none will, and then the program needs a process of its own. */
export async function startWarm(
  launch: Launch,
  startMs: number,
): Promise<(Leader & { pty: Pty; host: WarmHost }) | undefined> {
  const { command, warmEnvironment, hasFatalKey } = launch;
  if (!warmEnvironment) return undefined;
  const kind = JSON.stringify([command, warmEnvironment]);
  if (canServe.get(kind) === false || (hasFatalKey && mortalKinds.has(kind))) return undefined;
  return Pty.openFor(reportedSize(launch), async (pty) => {
    await setUpTerminal(pty, launch);
    const host = takeIdle(kind) ?? new WarmHost(kind, command, warmEnvironment);
    const leader = await serveWith(host, pty, launch, startMs);
    return leader && { ...leader, pty, host };
  });
}

async function serveWith(host: WarmHost, pty: Pty, launch: Launch, startMs: number): Promise<Leader | undefined> {
  const { kind } = host;
  mostBusy = Math.max(mostBusy, ++busy);
  const leader = await host.serve(pty, launch, { limitMs: startMs });
  if (!leader || !isFit(host, leader, pty)) {
    host.kill();
    host.release();
    if (!canServe.has(kind)) giveUpOn(host);
    return undefined;
  }
  canServe.set(kind, true);
  void leader.exited.then(() => launch.hasFatalKey && host.hasEnded && mortalKinds.add(kind));
  return leader;
}

/** Unless its editor controls the terminal, C-c and a resize never reach it, and the harness may kill a stranger. */
function isFit(host: WarmHost, { pid }: Leader, pty: Pty): boolean {
  if (!hasProc && pid === host.pid) {
    // macOS gives a process a controlling terminal only once, and without /proc nothing shows whether it got this one.
    canServe.set(host.kind, false);
    return false;
  }
  const { state, session, terminal } = statusOf(pid);
  const cannotTell = state === "" || state === "Z";
  return cannotTell || (session === pid && terminal === statSync(pty.path).rdev);
}

/** The host that has served most is the quickest, since its runtime has compiled most of it. */
function takeIdle(kind: string): WarmHost | undefined {
  const fitting = idle.filter((host) => host.kind === kind && !host.hasEnded);
  const taken = fitting.sort((a, b) => a.terminalsServed - b.terminalsServed).at(-1);
  idle = idle.filter((host) => host !== taken && !host.hasEnded);
  return taken;
}

function giveUpOn({ kind, complaints }: WarmHost): void {
  canServe.set(kind, false);
  const said = complaints.trim() && ` It said:\n${complaints.trim()}`;
  const problem = "the warm host did not make its first terminal its own";
  console.error(`rlconform: ${problem}, so each scenario gets a new process.${said}`);
}
