// The Editor of pi-tui behind the host contract. It has no prompt.
import { CombinedAutocompleteProvider, Editor, ProcessTerminal, TUI } from "@mariozechner/pi-tui";
import { contractOf } from "../npm/contract.mjs";

const { history, record } = contractOf(process.env);
const asItIs = (text) => text;
const coloured = (text) => `\x1b[36m${text}\x1b[39m`;
const selectList = {
  selectedPrefix: coloured,
  selectedText: coloured,
  description: coloured,
  scrollInfo: coloured,
  noMatch: coloured,
};

const tui = new TUI(new ProcessTerminal());
const editor = new Editor(tui, { borderColor: asItIs, selectList });
editor.setAutocompleteProvider(new CombinedAutocompleteProvider([], process.cwd()));
for (const entry of history) editor.addToHistory(entry);
editor.onSubmit = (line) => {
  record(line);
  editor.addToHistory(line);
};
tui.addChild(editor);
tui.setFocus(editor);
tui.start();
