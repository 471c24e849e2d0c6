// node:readline behind the host contract. It has no vi mode and no init file.
import { appendFileSync, readdirSync, readFileSync } from "node:fs";
import { createInterface, type CompleterResult } from "node:readline";

const { RLCONFORM_PROMPT = "> ", RLCONFORM_HISTORY, RLCONFORM_ACCEPTED, RLCONFORM_WORDS } = process.env;

function linesOf(path: string): string[] {
  return readFileSync(path, "utf8").split("\n").slice(0, -1);
}

function filesBeside(word: string): string[] {
  const folder = word.slice(0, word.lastIndexOf("/") + 1);
  try {
    return readdirSync(folder || ".").map((name) => folder + name);
  } catch {
    return [];
  }
}

function completer(beforeCursor: string): CompleterResult {
  const word = beforeCursor.slice(beforeCursor.lastIndexOf(" ") + 1);
  const candidates = RLCONFORM_WORDS ? linesOf(RLCONFORM_WORDS) : filesBeside(word);
  return [candidates.filter((candidate) => candidate.startsWith(word)), word];
}

function readLines(): void {
  const editor = createInterface({
    input: process.stdin,
    output: process.stdout,
    // Node finds the invisible parts by itself.
    prompt: RLCONFORM_PROMPT.replace(/[\x01\x02]/g, ""),
    history: RLCONFORM_HISTORY ? linesOf(RLCONFORM_HISTORY).reverse() : [],
    historySize: Number.MAX_SAFE_INTEGER,
    // Otherwise the clock decides whether RET and then C-j end one line or two.
    crlfDelay: Infinity,
    completer,
  });
  editor.on("line", (line) => {
    if (RLCONFORM_ACCEPTED) appendFileSync(RLCONFORM_ACCEPTED, `${line}\0`);
    editor.prompt();
  });
  editor.on("SIGINT", () => {
    editor.close();
    process.kill(process.pid, "SIGINT");
  });
  editor.prompt();
}

if (process.argv.includes("--version")) console.log(process.versions.node);
else readLines();
