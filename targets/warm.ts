// The warm part of the host contract, for hosts that run on Node: docs/targets.md.
import { closeSync, openSync, writeSync } from "node:fs";
import { isatty, ReadStream, WriteStream } from "node:tty";

export interface Streams {
  input: ReadStream & { fd: number };
  output: WriteStream;
}

/** Reads lines with a new editor until the input ends. */
export type Edit = (environment: NodeJS.ProcessEnv, streams: Streams) => Promise<void>;

export const isWarm = Boolean(process.env.RLCONFORM_WARM);

const REQUEST_END = "\0\0";

/** Runs `edit` on this process's own terminal or, in a warm host, on each terminal that the harness names. */
export async function host(edit: Edit): Promise<void> {
  if (!isWarm) return edit(process.env, { input: process.stdin, output: process.stdout });
  // Each scenario ends with a hang-up.
  process.on("SIGHUP", () => undefined);
  let request = "";
  let environment = { ...process.env };
  for await (const text of process.stdin.setEncoding("utf8")) {
    request += text as string;
    if (!request.endsWith(REQUEST_END)) continue;
    const [terminal = "", folder = "", ...variables] = request.slice(0, -REQUEST_END.length).split("\0");
    request = "";
    process.chdir(folder);
    const previous = environment;
    environment = Object.fromEntries(variables.map(nameAndValue));
    changeEnvironment(previous, environment);
    await editOn(terminal, (streams) => edit(environment, streams));
    writeSync(1, "0\n");
  }
}

function nameAndValue(variable: string): [string, string] {
  const equals = variable.indexOf("=");
  return [variable.slice(0, equals), variable.slice(equals + 1)];
}

/** Each use of `process.env` is costly, and few variables differ between scenarios. */
function changeEnvironment(from: NodeJS.ProcessEnv, to: NodeJS.ProcessEnv): void {
  for (const name in from) if (to[name] === undefined) Reflect.deleteProperty(process.env, name);
  for (const name in to) if (to[name] !== from[name]) process.env[name] = to[name];
}

async function editOn(terminal: string, edit: (streams: Streams) => Promise<void>): Promise<void> {
  // A session leader takes the first terminal that it opens as its own, and so gets its signals.
  const [reading, writing] = [openSync(terminal, "r+"), openSync(terminal, "r+")];
  const input = Object.assign(new ReadStream(reading), { fd: reading });
  const output = new WriteStream(writing);
  // The signal may come after a hang-up.
  const resize = (): unknown => isatty(writing) && followSize(output, terminal);
  process.on("SIGWINCH", resize);
  for (const stream of [input, output]) stream.on("error", () => input.destroy());
  // After the hang-up each write would fail, and Node takes long to describe a failure.
  input.on("end", () => isatty(writing) || output.destroy());
  writeSync(1, `${process.pid}\n`);
  try {
    await edit({ input, output });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EIO") throw error;
  }
  process.off("SIGWINCH", resize);
  for (const stream of [input, output]) stream.destroy();
  // Each stream has opened the terminal once more for itself.
  for (const descriptor of [reading, writing]) closeSync(descriptor);
}

/** Node does this by itself only for its standard output. Any other stream reads the size once, as it is made. */
function followSize(output: WriteStream, terminal: string): void {
  const descriptor = openSync(terminal, "r+");
  const probe = new WriteStream(descriptor);
  const [columns, rows] = probe.getWindowSize();
  probe.destroy();
  closeSync(descriptor);
  if (columns === output.columns && rows === output.rows) return;
  Object.assign(output, { columns, rows }).emit("resize");
}
