import { closeTerminal, openTerminal, type Launch, type Launched, type OnExit } from "./launch";
import { pinSettings } from "./launcher";
import { WarmHost } from "./warm-host";

/** A warm host's editor on a new pseudo-terminal. */
export interface Served extends Launched {
  /** The editor runs in the host's own process, so it is hung up on and not killed. */
  isShared: boolean;
  /** The host had served another terminal before. */
  isReused: boolean;
  /** Once the editor has ended and its terminal is closed, offers the host to the next. */
  release(): void;
  killHost(): void;
}

/** The idle hosts of each command and environment. There are as many as have been needed at once. */
const pools = new Map<string, { idle: WarmHost[]; isBroken: boolean }>();

/** Has a warm host run the program. Gives nothing if none will, and then the program needs a process of its own. */
export async function launchWarm(launch: Launch, startMs: number, onExit: OnExit): Promise<Served | undefined> {
  const { command, warmEnvironment = {} } = launch;
  const key = JSON.stringify([command, warmEnvironment]);
  const pool = pools.get(key) ?? { idle: [], isBroken: false };
  pools.set(key, pool);
  if (pool.isBroken) return undefined;

  const { master, slave, slavePath } = openTerminal(launch);
  let served: Served | undefined;
  try {
    await pinSettings(slave, slavePath, launch);
    pool.idle = pool.idle.filter(({ hasEnded }) => !hasEnded);
    const host = pool.idle.pop() ?? new WarmHost(command, warmEnvironment);
    const isReused = host.hasServed;
    const pid = await host.serve(slavePath, launch, startMs, onExit);
    if (pid === undefined) {
      host.kill();
      if (!isReused && !pool.isBroken) warnOfSilence(host);
      pool.isBroken ||= !isReused;
      return undefined;
    }
    const release = (): void => void pool.idle.push(host);
    served = { master, slavePath, pid, isShared: pid === host.pid, isReused, release, killHost: () => host.kill() };
    return served;
  } finally {
    closeTerminal(slave);
    if (!served) closeTerminal(master);
  }
}

function warnOfSilence({ complaints }: WarmHost): void {
  const said = complaints.trim() && ` It said:\n${complaints.trim()}`;
  console.error(`rlconform: the warm host did not take its first terminal, so each scenario starts a new one.${said}`);
}
