import { Presets, SingleBar } from "cli-progress";

export interface Progress {
  /** Counts one piece of work as done. */
  advance(wentWrong?: boolean): void;
  /** Prints text without disturbing the bar. */
  print(text: string): void;
  stop(): void;
}

/** A bar on a terminal; in a log, a plain line for each tenth of the work. */
export function startProgress(label: string, total: number, wrongWord = "failed"): Progress {
  const isTerminal = process.stdout.isTTY && process.env.TERM !== "dumb";
  const format = `{label} {bar} {value}/{total}  {wrong} ${wrongWord}  {eta}s left`;
  const options = { stream: process.stdout, format, barsize: 24, clearOnComplete: true, linewrap: true };
  const bar = isTerminal
    ? new SingleBar({ ...options, forceRedraw: true, etaBuffer: 200 }, Presets.shades_classic)
    : undefined;
  const stride = Math.max(Math.ceil(total / 10), 50);
  let done = 0;
  let wrong = 0;
  bar?.start(total, 0, { label, wrong });
  return {
    advance(wentWrong = false) {
      done++;
      if (wentWrong) wrong++;
      if (bar) bar.update(done, { wrong });
      else if (done % stride === 0 && done < total)
        console.log(`${label}: ${done}/${total} done, ${wrong} ${wrongWord}`);
    },
    print: (text) => console.log(bar ? `\r\x1b[K${text}` : text),
    stop: () => bar?.stop(),
  };
}
