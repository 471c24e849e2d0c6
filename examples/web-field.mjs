// Readline's keys for a web page. Bundle this for the browser, and call attachEditor with a focusable element.
import { createHeadlessEditor } from "readline-conformance/headless";

const NAMED_KEYS = {
  Enter: "\r",
  Tab: "\t",
  Backspace: "\x7f",
  Escape: "\x1b",
  Delete: "\x1b[3~",
  ArrowUp: "\x1b[A",
  ArrowDown: "\x1b[B",
  ArrowRight: "\x1b[C",
  ArrowLeft: "\x1b[D",
  Home: "\x1b[H",
  End: "\x1b[F",
};

/** What a terminal would send for a key, or nothing if the key is left to the browser. */
function sentBy({ key, ctrlKey, altKey, metaKey }) {
  const plain = NAMED_KEYS[key] ?? ([...key].length === 1 ? key : undefined);
  if (plain === undefined || metaKey) return undefined;
  // C-v pastes.
  if (ctrlKey && !/^[@-_a-uw-z]$/.test(key)) return undefined;
  return (altKey ? "\x1b" : "") + (ctrlKey ? String.fromCharCode(key.charCodeAt(0) & 0x1f) : plain);
}

export function attachEditor(element, options) {
  const editor = createHeadlessEditor({ ...options, onChange: draw });

  function draw() {
    const { message = "> ", text, point, completions, question = "" } = editor;
    const [underCursor = ""] = text.slice(point);
    const cursor = element.ownerDocument.createElement("mark");
    cursor.textContent = underCursor || " ";
    const after = text.slice(point + underCursor.length);
    element.replaceChildren(message + text.slice(0, point), cursor, `${after}\n${completions.join("  ")}${question}`);
  }

  element.addEventListener("keydown", (event) => {
    const keys = sentBy(event);
    if (keys === undefined) return;
    event.preventDefault();
    editor.feed(keys);
    // A browser gives whole keys, so Escape need not wait for more.
    editor.flush();
  });
  element.addEventListener("paste", ({ clipboardData }) => {
    // An ESC in the text could end the paste, and make commands of the rest.
    const text = clipboardData.getData("text").replaceAll("\r\n", "\n").replaceAll("\x1b", "");
    editor.feed(`\x1b[200~${text}\x1b[201~`);
  });
  draw();
  return editor;
}
