import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { spawn } from "node-pty";
import { temporaryFolder } from "../harness/support/cleanup";
import { writeText } from "../harness/support/files";
import { hostCommand, medians, type Figure } from "./measuring";

const PROMPT = "ready> ";
const SIZE = 100_000;
const REST_MS = 150;

/** What is sent to an editor at its prompt, and the output that shows it is done. */
interface Job {
  keys: string;
  done: string;
  history?: string;
}

/** The time to the prompt, or with a job the time from its keys to its last output. */
async function timeEditor([file = "", ...args]: string[], job?: Job): Promise<number> {
  const env = { TERM: "xterm", LANG: "C.UTF-8", INPUTRC: "/dev/null", RLCONFORM_PROMPT: PROMPT };
  let started = performance.now();
  const editor = spawn(file, args, {
    cols: 80,
    rows: 24,
    env: job?.history ? { ...env, RLCONFORM_HISTORY: job.history } : env,
  });
  const exited = new Promise((resolve) => editor.onExit(resolve));
  const output = (wanted: string): Promise<void> =>
    new Promise((resolve, reject) => {
      let tail = "";
      void exited.then(() => reject(new Error(`${file} exited before it showed "${wanted}"`)));
      editor.onData((text) => {
        if ((tail + text).includes(wanted)) resolve();
        tail = (tail + text).slice(-wanted.length);
      });
    });
  await output(PROMPT);
  if (job) {
    await sleep(REST_MS);
    started = performance.now();
    editor.write(job.keys);
    await output(job.done);
  }
  const ms = performance.now() - started;
  editor.kill("SIGKILL");
  await exited;
  return ms;
}

export async function startUp(): Promise<Figure[]> {
  const hosts = ["reference", "node"].map(hostCommand);
  const [measured = 0, against] = await medians(
    101,
    hosts.map((host) => () => timeEditor(host)),
  );
  return [{ what: "the reference's start / node:readline's", measured, against, unit: "ms", goal: 1.2 }];
}

async function againstGnu(what: string, jobOf: (size: number) => Job): Promise<Figure[]> {
  const [reference = [], gnu = []] = ["reference", "gnu"].map(hostCommand);
  const [job, large] = [jobOf(SIZE), jobOf(10 * SIZE)];
  const [measured = 0, against] = await medians(15, [() => timeEditor(reference, job), () => timeEditor(gnu, job)]);
  const [tenfold = 0] = await medians(5, [() => timeEditor(reference, large)]);
  return [
    { what: `${what}: the reference / gnu`, measured, against, unit: "ms", goal: 1 },
    { what: "  ten times the size / that", measured: tenfold, against: measured, unit: "ms", goal: 12 },
  ];
}

/** The pasted text is drawn, accepted, and followed by the next prompt. */
export function paste(): Promise<Figure[]> {
  return againstGnu("a paste of 100,000 characters", (size) => ({
    keys: `\x1b[200~${"oak birch ".repeat(size / 10)}\x1b[201~\r`,
    done: PROMPT,
  }));
}

/** Only the oldest entry matches the last key. */
export function search(): Promise<Figure[]> {
  return againstGnu("a search of 100,000 entries", (size) => {
    const history = join(temporaryFolder().path, "history");
    const entries = Array.from({ length: size - 1 }, (_, index) => `plant an oak and an elm in row ${index}\n`);
    writeText(history, ["plant an olive FOUND\n", ...entries]);
    return { keys: "\x12an ol", done: "FOUND", history };
  });
}
