import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, test } from "node:test";
import { findDefinition } from "../../harness/targets/definitions";
import { scratch } from "../support/cli";
import { play, subjectFrom } from "../support/playing";

const HOST = [process.execPath, join(__dirname, "../support/decorated-host.cjs")];
const hostWith = (names: string, fields = {}) => subjectFrom({ command: [...HOST, ...names.split(" ")], ...fields });
const TYPING = ['the history is "walnut"', 'I type "wal"'];

describe("with no setting, the line is read through", { concurrency: 2 }, () => {
  for (const [names, kinds] of [
    ["suggestion", ["suggestion"]],
    ["blue-suggestion", ["suggestion"]],
    ["right", ["right prompt"]],
    ["toolbar", ["toolbar"]],
    ["menu", ["menu"]],
    ["clock", ["changing prompt"]],
    ["suggestion right toolbar", ["right prompt", "suggestion", "toolbar"]],
  ] as const) {
    test(`${names}, and text that is left behind still fails`, async () => {
      const subject = await hostWith(names);
      const right = await play(subject, [...TYPING, 'the line is "wal‸"']);
      assert.deepEqual([right.failure, right.setAside?.toSorted()], [undefined, kinds]);
      const littered = await play(subject, ['I type "oak"', 'I press "C-a C-k"', 'the line is "‸"']);
      assert.equal(littered.failure?.actual, "‸oak");
    });
  }

  test("a list of completions below it, but not an old copy of it", async () => {
    const subject = await hostWith("");
    const steps = (key: string) => ['the files "fig", "fir"', 'I type "fi"', `I press "${key}"`, 'the line is "fi‸"'];
    assert.deepEqual(await play(subject, [...steps("TAB"), 'the terminal shows "fir"']), { setAside: ["menu"] });
    assert.equal((await play(subject, steps("C-l"))).failure?.message, "the line differs");
  });
});

test("a suggestion is not taken for the line, and checks of rows and styles see it", async () => {
  const subject = await hostWith("suggestion");
  for (const check of ['the line is "wal‸nut"', 'the terminal shows "walnut"']) {
    assert.ok((await play(subject, [...TYPING, check])).failure, check);
  }
  const literal = [{ text: "the screen is:", docString: "> wal‸nut" }, 'the text "nut" is "colour-8"'];
  assert.deepEqual(await play(subject, [...TYPING, ...literal]), {});
});

test("faint text is litter when the line itself is faint", async () => {
  const { failure } = await play(await hostWith("grey-line"), ['I type "oak"', 'I press "C-a C-k"', 'the line is "‸"']);
  assert.equal(failure?.actual, "‸oak");
});

test("a target file can declare decoration, and turn learning off", async () => {
  const steps = [...TYPING, 'the line is "wal‸"'];
  const names = "blue-suggestion right toolbar";
  assert.ok((await play(await hostWith(names, { decoration: { learn: false } }), steps)).failure);
  const declared = { suggestionStyles: ["blue"], rightPrompts: ["[\\d:]+ AM"], toolbars: ["typed$"] };
  const subject = await hostWith(names, { decoration: { learn: false, ...declared } });
  assert.equal((await play(subject, steps)).failure, undefined);
});

test("a mistake in declared decoration is named", () => {
  for (const [decoration, message] of [
    [{ toolbars: ["("] }, /no regular expression/],
    [{ suggestionStyles: ["gray"] }, /name a style/],
  ] as const) {
    const folder = scratch({ "target.json": JSON.stringify({ name: "t", command: HOST, decoration }) });
    assert.throws(() => findDefinition(folder), message);
  }
});

describe("vi mode", { concurrency: 2 }, () => {
  const steps = ["the editor is in vi mode", 'I type "oak"', 'I press "ESC h"', 'the line is "o‸ak"'];

  test("a lone ESC is read alone, and the prompt may show the mode", async () => {
    assert.deepEqual(await play(await hostWith("mode"), steps), { setAside: ["changing prompt"] });
  });

  test("a plain program is started in it with the arguments that it was given", async () => {
    const { failure } = await play(await hostWith("plain mode", { plain: { viArguments: ["--vi"] } }), steps);
    assert.equal(failure, undefined);
  });
});

test("a plain program may have the time in its prompt, or no prompt", async () => {
  for (const name of ["clock", "no-prompt"]) {
    const subject = await hostWith(name, { plain: {} });
    const steps = ['I type "oak"', 'I press "C-a"'];
    assert.equal((await play(subject, [...steps, 'the line is "‸oak"'])).failure, undefined, name);
    assert.equal((await play(subject, [...steps, 'the line is "oak‸"'])).failure?.actual, "‸oak", name);
  }
});

test("a host that splits an entry of several lines is not judged by one", async () => {
  const splitting = findDefinition("reference");
  const subject = await subjectFrom({ command: ["env", "-u", "RLCONFORM_HISTORY_NUL", ...splitting.command] });
  const { reason } = await play(subject, ['the history is "fig{LFD}lime"', 'I press "Up"', 'the line is "lime‸"']);
  assert.match(reason, /several lines/);
});
