import assert from "node:assert/strict";
import { test } from "node:test";
import { createEditor } from "../../reference";
import { onTerminal } from "./terminal";

async function lineAfterMetaX(options = {}) {
  const { editor, send, press } = onTerminal(options);
  const line = editor.readLine("> ");
  await send("oak ");
  await press("M-x");
  await send("kill-whole-line\relm\r");
  const text = await line;
  editor.close();
  return text;
}

test("the library is 8.2 unless it is asked to be 8.3", async () => {
  assert.equal(await lineAfterMetaX(), "oak kill-whole-line");
  assert.equal(await lineAfterMetaX({ edition: "8.3" }), "elm");
});

test("another edition is refused", () => {
  assert.throws(() => createEditor({ edition: 8.3 }), /edition must be "8\.2" or "8\.3", not 8\.3/);
});
