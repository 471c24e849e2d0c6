// A tiny editor that misbehaves on demand. Its arguments are ignored, so a test can mark its processes with one.
const { spawn } = require("node:child_process");
const { appendFileSync, readSync, writeSync } = require("node:fs");

const prompt = process.env.RLCONFORM_PROMPT;
let line = "";
let point = 0;

const sleep = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
const blocking = (transfer) => {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (error.code !== "EAGAIN") throw error;
      sleep(1);
    }
  }
};
const write = (text) => blocking(() => writeSync(1, text));
const draw = () => write(`\r${prompt}${line}\x1b[K\x1b[${prompt.length + point + 1}G`);
const work = (ms) => {
  for (const end = Date.now() + ms; Date.now() < end;);
};

const KEYS = {
  "C-b": () => point--,
  "C-d": () => process.exit(0),
  "C-m": () => {
    appendFileSync(process.env.RLCONFORM_ACCEPTED, `${line}\0`);
    write("\r\n");
    [line, point] = ["", 0];
  },
  // Slow, but right.
  "C-u": () => {
    work(200);
    [line, point] = ["", 0];
  },
  "C-k": () => process.kill(process.pid, "SIGKILL"),
  "C-x": () => process.exit(3),
  "C-t": () => work(Infinity),
  "C-p": () => sleep(Infinity),
  "C-f": () => {
    for (;;) write("\r".repeat(4096));
  },
  // Leaves a daemon and a child behind, and will not be terminated.
  "C-n": () => {
    const args = ["-c", "trap '' TERM HUP; sleep 600; :", ...process.argv.slice(2)];
    for (const detached of [true, false]) spawn("/bin/sh", args, { detached, stdio: "ignore" });
    for (const signal of ["SIGTERM", "SIGHUP"]) process.on(signal, () => undefined);
  },
};

// Node's own raw mode would make the terminal non-blocking.
require("node:child_process").execFileSync("stty", ["raw", "-echo"], { stdio: "inherit" });
draw();
for (const byte = Buffer.alloc(1); blocking(() => readSync(0, byte)) > 0; draw()) {
  if (byte[0] < 32) KEYS[`C-${String.fromCharCode(byte[0] + 96)}`]?.();
  else line = line.slice(0, point) + byte + line.slice(point++);
}
