// A word counter with history, completion and a command of its own. It obeys your ~/.inputrc.
import { createEditor, shellTransposeWords } from "readline-conformance/editor";

const TREES = ["alder", "ash", "beech", "birch", "oak"];
let reading = new AbortController();

const editor = createEditor({
  name: "trees",
  historyFile: "~/.trees_history",
  complete: ({ word }) => TREES.filter((tree) => tree.startsWith(word)),
  // C-c gives up the line; the other signal keys do as usual.
  onSignal: (signal) => (signal === "SIGINT" ? reading.abort() : process.kill(0, signal)),
});
editor.defineCommand("shell-transpose-words", shellTransposeWords);
editor.bind("\\M-\\C-t", "shell-transpose-words");

for (;;) {
  reading = new AbortController();
  try {
    const line = await editor.readLine("> ", { signal: reading.signal });
    if (line === undefined) break;
    editor.print(`words: ${line.split(" ").filter(Boolean).length}`);
  } catch (error) {
    if (!reading.signal.aborted) throw error;
  }
}
