// node:readline behind the host contract. It has no vi mode and no init file.
import { once } from "node:events";
import { appendFileSync, readdirSync, readFileSync } from "node:fs";
import { createInterface, type CompleterResult } from "node:readline";
import { host, type Streams } from "../warm";

function entriesOf(path: string, end = "\n"): string[] {
  return readFileSync(path, "utf8").split(end).slice(0, -1);
}

function startingHistory({ RLCONFORM_HISTORY, RLCONFORM_HISTORY_NUL }: NodeJS.ProcessEnv): string[] {
  if (RLCONFORM_HISTORY_NUL) return entriesOf(RLCONFORM_HISTORY_NUL, "\0");
  return RLCONFORM_HISTORY ? entriesOf(RLCONFORM_HISTORY) : [];
}

function filesBeside(word: string): string[] {
  const folder = word.slice(0, word.lastIndexOf("/") + 1);
  try {
    return readdirSync(folder || ".").map((name) => folder + name);
  } catch {
    return [];
  }
}

function complete(beforeCursor: string, wordsFile: string | undefined): CompleterResult {
  const word = beforeCursor.slice(beforeCursor.lastIndexOf(" ") + 1);
  const candidates = wordsFile ? entriesOf(wordsFile) : filesBeside(word);
  return [candidates.filter((candidate) => candidate.startsWith(word)), word];
}

async function readLines(environment: NodeJS.ProcessEnv, { input, output }: Streams): Promise<void> {
  const { RLCONFORM_PROMPT = "> ", RLCONFORM_ACCEPTED, RLCONFORM_WORDS, RLCONFORM_TEXT } = environment;
  const editor = createInterface({
    input,
    output,
    // Node finds the invisible parts by itself.
    prompt: RLCONFORM_PROMPT.replace(/[\x01\x02]/g, ""),
    history: startingHistory(environment).reverse(),
    historySize: Number.MAX_SAFE_INTEGER,
    // Otherwise the clock decides whether RET and then C-j end one line or two.
    crlfDelay: Infinity,
    completer: (beforeCursor: string) => complete(beforeCursor, RLCONFORM_WORDS),
  });
  editor.on("line", (line) => {
    if (RLCONFORM_ACCEPTED) appendFileSync(RLCONFORM_ACCEPTED, `${line}\0`);
    editor.prompt();
  });
  editor.on("SIGINT", () => {
    editor.close();
    process.kill(process.pid, "SIGINT");
  });
  // Node pauses the input at a stop, and leaves it to the application to go on.
  editor.on("SIGCONT", () => editor.prompt(true));
  editor.prompt();
  if (RLCONFORM_TEXT) editor.write(RLCONFORM_TEXT);
  try {
    await once(editor, "close");
  } finally {
    editor.close();
  }
}

if (process.argv.includes("--version")) console.log(process.versions.node);
else void host(readLines);
