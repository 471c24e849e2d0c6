import { spawn } from "node:child_process";
import type { Socket } from "node:net";
import { constants as osConstants } from "node:os";
import { compiled } from "./compiling";
import {
  closeTerminal,
  launchByFork,
  nulTerminated,
  openTerminal,
  settingNumbers,
  variablesOf,
  type Launch,
  type Launched,
  type OnExit,
} from "./launch";
import { placement } from "./placement";

const LENGTH_DIGITS = 10;

/** The client of launcher.c. */
class Launcher {
  hasEnded = false;
  private readonly requests: Socket;
  private readonly replies: Socket;
  private readonly starting: ((pid: number) => void)[] = [];
  private readonly running = new Map<number, OnExit>();

  constructor(program: string) {
    // In a session of its own, it is spared a C-c at the keyboard.
    const child = spawn(program, { stdio: ["pipe", "pipe", "ignore"], detached: true, cwd: "/", env: {} });
    [this.requests, this.replies] = [child.stdin as Socket, child.stdout as Socket];
    for (const handle of [child, this.requests, this.replies]) handle.on("error", () => this.end()).unref();
    let unfinished = "";
    this.replies.setEncoding("latin1").on("close", () => this.end());
    this.replies.on("data", (text: string) => {
      const lines = (unfinished + text).split("\n");
      unfinished = lines.pop() ?? "";
      for (const line of lines) this.take(line);
    });
  }

  async launch(launch: Launch, onExit: OnExit): Promise<Launched> {
    const { master, slave, slavePath } = openTerminal(launch);
    closeTerminal(slave);
    const pid = await this.request(slavePath, launch, onExit);
    if (pid > 0) return { master, slavePath, pid };
    closeTerminal(master);
    throw new Error("the system would not start another process");
  }

  /** Gives the new process's number, or -1 after a failure. */
  private request(slavePath: string, launch: Launch, onExit: OnExit): Promise<number> {
    const { command, folder } = launch;
    const request = nulTerminated([
      slavePath,
      folder,
      settingNumbers(launch),
      placement.confinesEditors ? "half" : "all",
      String(command.length),
      ...command,
      ...variablesOf(launch),
    ]);
    this.requests.write(String(Buffer.byteLength(request)).padStart(LENGTH_DIGITS, "0") + request);
    this.replies.ref();
    return new Promise((resolve) =>
      this.starting.push((pid) => {
        if (pid > 0) this.running.set(pid, onExit);
        resolve(pid);
      }),
    );
  }

  private take(line: string): void {
    const [, pid = -1, status = 0, signal = 0] = line.split(" ").map(Number);
    if (line.startsWith("started")) {
      this.starting.shift()?.(pid);
    } else {
      this.running.get(pid)?.(status, signal);
      this.running.delete(pid);
    }
    if (this.running.size + this.starting.length === 0) this.replies.unref();
  }

  private end(): void {
    this.hasEnded = true;
    for (const announce of this.starting.splice(0)) announce(-1);
    for (const onExit of this.running.values()) onExit(0, osConstants.signals.SIGKILL);
    this.running.clear();
  }
}

/** Its path, or null where it cannot be built. */
let program: string | null | undefined;
let launcher: Launcher | undefined;

function runningLauncher(): Launcher | undefined {
  if (program === undefined) program = compiled("launcher") ?? null;
  if (program !== null && (!launcher || launcher.hasEnded)) launcher = new Launcher(program);
  return launcher;
}

/** Starts a program on a new pseudo-terminal, in the quickest way that this machine has. */
export async function launchProgram(launch: Launch, onExit: OnExit): Promise<Launched> {
  return runningLauncher()?.launch(launch, onExit) ?? launchByFork(launch, onExit);
}
