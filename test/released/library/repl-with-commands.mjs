// A word counter with history, completion and commands of its own. It obeys your ~/.inputrc.
import { spawnSync } from "node:child_process";
import { createEditor, shellTransposeWords } from "readline-conformance/editor";

const WORDS = ["alder", "ash", "beech", "birch", "oak", "pine/", "forget", "secret"];

const editor = createEditor({
  name: "trees",
  historyFile: "~/.trees_history",
  historyFileLimit: 1000,
  complete: ({ word }) => WORDS.filter((each) => each.startsWith(word)),
  wordBreaks: " ,",
  completionSuffix: (completion) => (completion.endsWith("/") ? "" : " "),
  // C-c gives up the line.
  onInterrupt: () => editor.print("C-d quits"),
});

editor.defineCommand("shell-transpose-words", shellTransposeWords);
editor.bind("\\M-\\C-t", "shell-transpose-words");

// C-x p shows the history in your pager, and then comes back to the line.
editor.defineCommand("page-history", (line) => {
  const input = editor.history.entries().join("\n") + "\n";
  const pager = process.env.PAGER || "more";
  return line.withTerminal(() => spawnSync(pager, { input, shell: true, stdio: ["pipe", "inherit", "inherit"] }));
});
editor.bind("\\C-xp", "page-history");

for await (const line of editor.lines("> ")) {
  const words = line.split(/[ ,]/).filter(Boolean);
  if (words[0] === "forget") {
    editor.history.clear();
  } else if (words[0] === "secret") {
    const secret = await editor.readLine("secret: ", { secret: true });
    editor.print(`letters: ${secret?.length ?? 0}`);
  } else {
    editor.print(`words: ${words.length}`);
  }
}
