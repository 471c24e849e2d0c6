// A host that edits rightly, with the headless editor, and draws in the ways that its arguments name.
const { appendFileSync, readFileSync, writeSync } = require("node:fs");
const { createHeadlessEditor } = require("../../dist/reference/headless");

const has = (habit) => process.argv.includes(habit);
const out = (text) => writeSync(1, text);
const { RLCONFORM_PROMPT, RLCONFORM_ACCEPTED, RLCONFORM_WORDS } = process.env;
const prompt = has("question") ? `? ${RLCONFORM_PROMPT} ` : RLCONFORM_PROMPT;
const words = RLCONFORM_WORDS ? readFileSync(RLCONFORM_WORDS, "utf8").split("\n").slice(0, -1) : [];
const SPINNER = "|/-\\";

let hasFocus = !has("menu");
let cursorRow = 0;
let tick = 0;
let isBlinkedOff = false;
let litter = "";
let frame;

const editor = createHeadlessEditor({
  complete({ word }) {
    const found = words.filter((each) => each.startsWith(word));
    return has("slow-completion") ? new Promise((resolve) => setTimeout(resolve, 300, found)) : found;
  },
  onAccept(line) {
    appendFileSync(RLCONFORM_ACCEPTED, `${line}\0`);
    if (has("exits")) process.exit(0);
  },
  onCommand({ command }) {
    if (command === "kill-line" && has("litter")) litter = "oak";
  },
  onChange() {
    // An empty line comes only of a deletion, so nothing that is typed before a run shows this.
    const delayMs = has("sometimes-late") && editor.text === "" ? 950 : has("late") ? 33 : 0;
    if (has("sluggish")) work(20);
    if (delayMs === 0) return draw();
    clearTimeout(frame);
    frame = setTimeout(has("laborious") && editor.text === "" ? workThenDraw : draw, delayMs);
  },
});

function work(ms) {
  for (const end = Date.now() + ms; Date.now() < end;);
}

/** As an editor on a busy machine, it is awake for long between two short sleeps. */
function workThenDraw() {
  work(400);
  setTimeout(draw, 10);
}

/** The ranges of the text that go on each row. */
function rangesOf(text, point, width, indent) {
  if (has("scrolls")) {
    const from = Math.max(0, point - (width - prompt.length - 1));
    return [[from, from + width - prompt.length]];
  }
  const ranges = [];
  for (let from = 0; from <= text.length; from = ranges.at(-1)[1]) {
    const to = from + width - (from === 0 ? prompt : indent).length;
    const afterBlank = text.lastIndexOf(" ", to - 1) + 1;
    ranges.push([from, has("words") && to <= text.length && afterBlank > from ? afterBlank : to]);
  }
  return ranges;
}

function painted(row, column) {
  const character = row[column] ?? " ";
  const style = has("coloured") ? 47 : 7;
  const cursor = has("block") && column >= row.length ? "█" : `\x1b[${style}m${character}\x1b[m`;
  return isBlinkedOff ? row.padEnd(column + 1) : row.slice(0, column) + cursor + row.slice(column + 1);
}

function draw() {
  const { text, point } = editor;
  const isPainted = has("reverse") || has("block") || has("coloured");
  const [left, right] = has("box") ? ["│ ", " │"] : [has("padded") ? "   " : "", ""];
  const marker = has("marker") ? "↩" : "";
  const indent = has("indent") ? ".. " : "";
  const columns = has("cut") ? 80 : process.stdout.columns;
  const width = columns - left.length - right.length - marker.length;
  const ranges = rangesOf(text, point, width, indent);
  const cursor = { row: ranges.findIndex(([, to]) => point < to), column: 0 };
  const rows = ranges.map(([from, to], index) => {
    const lead = index > 0 ? indent : has("gap") ? `${prompt.trim()}${text ? " " : ""}` : prompt;
    const row = lead + (text === "" && has("placeholder") ? "Your words" : text.slice(from, to));
    const column = lead.length + point - from;
    const isHere = index === cursor.row;
    if (isHere) cursor.column = left.length + column;
    const padding = (has("filled") ? "_" : " ").repeat(
      width - Math.max(row.length, isHere && isPainted ? column + 1 : 0),
    );
    const end = index < ranges.length - 1 ? marker : " ".repeat(marker.length);
    return `${left}${isHere && isPainted ? painted(row, column) : row}${padding}${end}${right}`.trimEnd();
  });
  if (litter) rows.push(left + litter.padEnd(width) + right);
  const rule = "─".repeat(process.stdout.columns - 2);
  const above = has("box") ? [`╭${rule}╮`] : [];
  const below = [has("box") && `╰${rule}╯`, has("spinner") && `${SPINNER[tick % 4]} working`].filter(Boolean);
  const all = [...above, ...rows, ...below].map((row) => (has("cut") ? row.slice(0, process.stdout.columns) : row));
  const up = (count) => (count > 0 ? `\x1b[${count}A` : "");
  out(`${up(cursorRow)}\r\x1b[J${all.join("\r\n")}`);
  cursorRow = isPainted ? all.length - 1 : above.length + cursor.row;
  out(isPainted ? "\x1b[?25l\r" : `${up(all.length - 1 - cursorRow)}\x1b[${cursor.column + 1}G`);
}

process.stdin.setRawMode(true).on("data", (keys) => {
  if (has("holds-meta") && keys[0] === 0x1b) return void setTimeout(() => editor.feed(keys.subarray(1)), 400);
  if (hasFocus) return void editor.feed(keys);
  hasFocus = keys.includes("\t");
  if (hasFocus) draw();
});
if (has("late-protocol")) setTimeout(out, 300, "\x1b[>4;2m");
if (has("cut")) out("\x1b[?1049h");
if (has("alternate")) out("\x1b[?1049h\x1b[5H");
if (has("spinner")) setInterval(() => draw(tick++), 25);
if (has("blinks")) setInterval(() => draw((isBlinkedOff = !isBlinkedOff)), 300);
if (hasFocus) draw();
else out("Press TAB to write");
