import { execFileSync, spawn } from "node:child_process";
import { accessSync, closeSync, constants, readFileSync } from "node:fs";
import type { Socket } from "node:net";
import { constants as osConstants } from "node:os";
import { join } from "node:path";
import { cachedBuild } from "../support/cache";
import { packageRoot } from "../support/package";
import { binding, launchByFork, specialKeysOf, variablesOf, type Launch, type Launched, type OnExit } from "./launch";

const SOURCE = join(packageRoot, "harness", "terminal", "launcher.c");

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

  launch(launch: Launch, onExit: OnExit): Launched {
    const { command, folder, size } = launch;
    const { master, slave, pty } = binding.open(size.columns, size.rows);
    closeSync(slave);
    const specials = specialKeysOf(launch).map(([, byte]) => byte ?? 0);
    const fields = [pty, folder, specials.join(" "), String(command.length), ...command, ...variablesOf(launch)];
    const request = fields.map((field) => `${field.split("\0")[0]}\0`).join("");
    this.requests.write(String(Buffer.byteLength(request)).padStart(10, "0") + request);
    this.replies.ref();
    const pid = new Promise<number>((resolve, reject) =>
      this.starting.push((started) => {
        if (started < 0) return reject(new Error("the system would not start another process"));
        this.running.set(started, onExit);
        resolve(started);
      }),
    );
    return { master, slavePath: pty, pid };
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

/** The launcher's path, or null where it cannot be had: it needs Linux, a C compiler and a cache that allows programs. */
function compile(): string | null {
  if (process.platform !== "linux") return null;
  try {
    const folder = cachedBuild("launcher", [process.arch, readFileSync(SOURCE)], (draft) =>
      execFileSync("cc", ["-O1", "-o", join(draft, "launcher"), SOURCE], { stdio: "ignore" }),
    );
    accessSync(join(folder, "launcher"), constants.X_OK);
    return join(folder, "launcher");
  } catch {
    return null;
  }
}

let program: string | null | undefined;
let launcher: Launcher | undefined;

/** Starts a program on a new pseudo-terminal, in the quickest way that this machine has. */
export function launchProgram(launch: Launch, onExit: OnExit): Launched {
  if (program === undefined) program = compile();
  if (program === null) return launchByFork(launch, onExit);
  if (!launcher || launcher.hasEnded) launcher = new Launcher(program);
  return launcher.launch(launch, onExit);
}
