// A warm host that keeps its editors in its own process, and misbehaves when it accepts one of these lines.
const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { createInterface } = require("node:readline");
const { host } = require("../../dist/targets/warm");

const sharedHistory = [];
let isLingering = false;

const LINES = {
  pid: (output) => output.write(`${process.pid}\n`),
  settings: (output) => output.write(process.env.RLCONFORM_UNUSUAL_SETTINGS ? "unusual\n" : "usual\n"),
  crash: () => process.exit(3),
  spin: () => {
    for (;;);
  },
  mortal: (_, editor) => editor.on("SIGINT", () => process.kill(process.pid, "SIGINT")),
  linger: () => (isLingering = true),
  daemon: () => startDaemon("sleep 600; :", process.env),
  unmarked: () => startDaemon(`/bin/sh -c "sleep 600; :" "$0"; :`, {}),
};

function startDaemon(script, env) {
  spawn("/bin/sh", ["-c", script, process.env.MARK], { detached: true, stdio: "ignore", env });
}

async function edit(environment, { input, output }) {
  const history = environment.FAULT === "leaks" ? sharedHistory : [];
  const editor = createInterface({ input, output, history, prompt: environment.RLCONFORM_PROMPT });
  editor.on("line", (line) => {
    LINES[line]?.(output, editor);
    editor.prompt();
  });
  editor.prompt();
  await once(editor, "close").catch(() => editor.close());
  if (isLingering) await new Promise(() => setInterval(() => undefined, 60_000));
}

const fault = process.env.RLCONFORM_WARM && process.env.FAULT;
if (fault === "refuses") throw new Error("no warm start today");
if (fault === "opens-nothing") process.stdin.on("data", () => console.log(String(process.pid)));
else void host(edit);
