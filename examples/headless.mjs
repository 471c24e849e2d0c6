// Feeds keys to an editor that has no terminal, and prints what an application would draw.
import { createHeadlessEditor } from "readline-conformance/headless";

const editor = createHeadlessEditor({
  history: ["plant an elm"],
  complete: ({ word }) => ["alder", "ash", "oak"].filter((tree) => tree.startsWith(word)),
  onAccept: (line) => console.log(`accepted: ${line}`),
});

// Some text, M-b, C-k, a letter, TAB twice, C-r with a string, and RET
for (const keys of ["oak elm", "\x1bb", "\x0b", "a", "\t\t", "\x12an", "\r"]) {
  editor.feed(keys);
  const { message = "> ", text, point, completions } = editor;
  console.log(`${message}${text.slice(0, point)}‸${text.slice(point)}`);
  if (completions.length > 0) console.log(completions.join("  "));
}
