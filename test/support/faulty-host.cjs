// A host for node:readline that makes the mistakes named by its arguments. It also serves as a plain program.
const { appendFileSync, readdirSync, readFileSync } = require("node:fs");
const { createInterface } = require("node:readline");

const { env } = process;
const has = (fault) => process.argv.includes(fault);
const linesOf = (path) => (path ? readFileSync(path, "utf8").split("\n").slice(0, -1) : []);

function startingHistory() {
  if (has("no-history")) return [];
  const entries = linesOf(env.RLCONFORM_HISTORY).map((entry) => (has("history-newlines") ? `${entry}\n` : entry));
  return has("reversed") ? entries : entries.reverse();
}

function completer(line) {
  const word = line.split(" ").at(-1);
  const candidates = has("no-words") ? readdirSync(".") : linesOf(env.RLCONFORM_WORDS);
  return [candidates.filter((candidate) => candidate.startsWith(word)), word];
}

function prompt() {
  if (has("usual-prompt")) return "> ";
  if (has("own-prompt")) return "trees$ ";
  if (has("folder-prompt")) return `${process.cwd()}$ `;
  return has("no-prompt") ? "" : env.RLCONFORM_PROMPT;
}

function recordOf(line) {
  if (has("newline-for-nul")) return `${line}\n`;
  return has("accepted-newlines") ? `${line}\n\0` : `${line}\0`;
}

const editor = createInterface({
  input: process.stdin,
  output: process.stdout,
  prompt: prompt(),
  history: startingHistory(),
  historySize: has("editor-without-history") ? 0 : 30,
  completer,
  escapeCodeTimeout: has("hasty-escape") ? 1 : undefined,
});
if (has("editor-without-history")) editor.history.length = 0;
if (has("waits-for-semicolon")) editor.on("history", (history) => history[0].endsWith(";") || history.shift());
if (has("prompt-by-line")) {
  process.stdin.on("keypress", () => {
    editor.setPrompt(editor.line.includes('"') ? 'db" ' : "db> ");
    editor.prompt(true);
  });
  editor.setPrompt("db> ");
}

let buffered = "";
editor.on("line", (line) => {
  if (has("no-flush")) buffered += recordOf(line);
  else appendFileSync(env.RLCONFORM_ACCEPTED, recordOf(line));
  editor.prompt();
});
editor.on("close", () => appendFileSync(env.RLCONFORM_ACCEPTED, buffered));
editor.prompt();
