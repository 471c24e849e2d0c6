// A tiny editor with the decoration and the faults that its arguments name.
const { readFileSync } = require("node:fs");

const has = (name) => process.argv.includes(name);
const history = readFileSync(process.env.RLCONFORM_HISTORY, "utf8").split("\n");
const styled = (codes, text) => `\x1b[${codes}m${text}\x1b[m`;
const ESCAPE_MS = 150;
let line = "";
let point = 0;
let litter = "";
let listing = "";
let ticks = 0;
let isCommandMode = false;
let escapeTimer;

function prompt() {
  const mode = has("mode") && isVi() ? (isCommandMode ? "[N] " : "[I] ") : "";
  const clock = has("clock") ? `12:${String(ticks++ % 60).padStart(2, "0")} ` : "";
  return has("no-prompt") ? "" : mode + clock + process.env.RLCONFORM_PROMPT;
}

function isVi() {
  return has("plain") ? has("--vi") : process.env.RLCONFORM_MODE === "vi";
}

function draw() {
  const start = prompt();
  const rest = (line && history.find((entry) => entry.startsWith(line))?.slice(line.length)) || "";
  const own = (text) => (has("grey-line") ? styled(90, text) : text);
  const parts = [
    `\r\x1b[J${start}${own(line + litter)}`,
    has("suggestion") && styled(90, rest),
    has("blue-suggestion") && styled(34, rest),
    has("right") && `\x1b[${process.stdout.columns - 8}G09:${String(ticks++ % 60).padStart(2, "0")} AM`,
    has("toolbar") && `\r\n${line.length} typed\x1b[A`,
    has("menu") && line && `\r\n${styled(44, `${line}wood`)}\x1b[A`,
    listing && `\r\n${listing}\x1b[A`,
    `\x1b[${start.length + point + 1}G`,
  ];
  process.stdout.write(parts.filter(Boolean).join(""));
}

function leaveInsertMode() {
  [escapeTimer, isCommandMode, point] = [undefined, true, Math.max(point - 1, 0)];
  draw();
}

const KEYS = {
  "\x01": () => (point = 0),
  // The fault: the killed text stays on the screen.
  "\x0b": () => ([line, litter] = [line.slice(0, point), line.slice(point)]),
  // The fault: an old copy of the line stays below it.
  "\x0c": () => (listing = line),
  "\t": () => (listing = require("node:fs").readdirSync(".").join("  ")),
  "\x1b": () => isVi() && (escapeTimer = setTimeout(leaveInsertMode, ESCAPE_MS)),
};

function take(key) {
  if (escapeTimer) escapeTimer = clearTimeout(escapeTimer);
  else if (KEYS[key]) KEYS[key]();
  else if (isCommandMode) point -= Number(key === "h");
  else line = line.slice(0, point) + key + line.slice(point++);
  draw();
}

process.stdin.setRawMode(true).on("data", (bytes) => [...bytes.toString()].forEach(take));
draw();
