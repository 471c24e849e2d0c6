import { PassThrough, Writable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { Emulator } from "../../harness/screen/emulator";
import { drawScreen } from "../../harness/screen/screen";
import { createEditor, type EditorOptions } from "../../reference";
import { parseKeys } from "../../steps/keys/keys";

/** The library on a pair of streams that lead to a headless terminal, as they might over a socket. */
export function onTerminal(options: EditorOptions = {}, size = { columns: 40, rows: 10 }) {
  const input = new PassThrough();
  // Most tests never look at the screen, and building one costs more than they do.
  let made: Emulator | undefined;
  const emulator = () => (made ??= new Emulator(size, () => undefined));
  const written: Buffer[] = [];
  const output = Object.assign(new Writable({ write: (chunk, _, done) => (written.push(chunk), done()) }), size);
  const editor = createEditor({ input, output, terminal: true, initFile: false, env: {}, ...options });
  const send = async (bytes: string | Buffer) => {
    input.write(bytes);
    await nextTurn();
  };
  const press = async (keys: string) => {
    for (const { bytes } of parseKeys(keys)) await send(bytes);
  };
  const rows = async () => {
    await nextTurn();
    if (written.length > 0) emulator().write(Buffer.concat(written.splice(0)));
    return drawScreen(emulator().screen());
  };
  return {
    editor,
    input,
    output,
    send,
    press,
    rows,
    get emulator() {
      return emulator();
    },
  };
}
