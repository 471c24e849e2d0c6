// A host: the loop around the editor under test. It prints nothing of its own and never helps the editor.
// Node's readline stands in here, so that the set-up runs at once. Put your editor in its place, or write the same
// loop in any language and name it as "command" in target.json.
const { appendFileSync, readdirSync, readFileSync } = require("node:fs");
const { createInterface } = require("node:readline");

const { RLCONFORM_PROMPT, RLCONFORM_HISTORY, RLCONFORM_ACCEPTED, RLCONFORM_WORDS } = process.env;
const linesOf = (path) => (path ? readFileSync(path, "utf8").split("\n").slice(0, -1) : []);

// The words in the file RLCONFORM_WORDS, or without that the names of files. INPUTRC names the editor's init file.
function complete(line) {
  const word = line.split(" ").at(-1);
  const candidates = RLCONFORM_WORDS ? linesOf(RLCONFORM_WORDS) : readdirSync(".");
  return [candidates.filter((candidate) => candidate.startsWith(word)), word];
}

const editor = createInterface({
  input: process.stdin,
  output: process.stdout,
  // Bytes 1 and 2 bracket the invisible parts of the prompt.
  prompt: (RLCONFORM_PROMPT ?? "> ").replaceAll("\x01", "").replaceAll("\x02", ""),
  // The file has the oldest entry first. Each accepted line that is not empty joins the history.
  history: linesOf(RLCONFORM_HISTORY).reverse(),
  historySize: 100_000,
  completer: complete,
});

editor.on("line", (line) => {
  if (RLCONFORM_ACCEPTED) appendFileSync(RLCONFORM_ACCEPTED, `${line}\0`);
  editor.prompt();
});
editor.on("close", () => process.exit(0));
editor.prompt();
