import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "../support/cleanup";
import { packageRoot } from "../support/package";
import type { Launch } from "./launch";

// Perl is on macOS and nearly every Linux. A POSIX shell cannot tell a death by signal from an exit status.
const JOB_SHELL = join(packageRoot, "harness", "process", "job-shell.pl");

let perl: string | undefined;

/** The path of a Perl that has its POSIX module, or an empty string. */
function findPerl(): string {
  const options = { encoding: "utf8", env: { PATH: process.env.PATH } } as const;
  const { status, stdout } = spawnSync("perl", ["-MPOSIX", "-e", "print $^X"], options);
  return status === 0 ? stdout : "";
}

/** Whether a program can be stopped on this machine. If not, `Launch.onStop` has no effect. */
export function canControlJobs(): boolean {
  return (perl ??= findPerl()) !== "";
}

/** A program under job-shell.pl. */
export class Job {
  private readonly folder = temporaryFolder();
  private readonly stateFile = join(this.folder.path, "job");

  /** What starts the shell, and the program under it. */
  underShell(launch: Launch): Launch {
    return {
      ...launch,
      command: [perl ?? "perl", JOB_SHELL, launch.onStop ?? "resume", this.stateFile, ...launch.command],
      // Perl would complain on the screen of a locale that is not installed.
      environment: { ...launch.environment, PERL_BADLANG: "0" },
    };
  }

  /** The job's process group, once it has one. */
  get group(): number | undefined {
    return parseInt(this.state()) || undefined;
  }

  get isStopped(): boolean {
    return this.state().endsWith("stopped");
  }

  dispose(): void {
    this.folder.remove();
  }

  private state(): string {
    try {
      return readFileSync(this.stateFile, "latin1");
    } catch {
      return "";
    }
  }
}
