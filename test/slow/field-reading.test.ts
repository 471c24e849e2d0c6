import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { learntOf } from "../../harness/targets/target";
import { resultsIn, rlconform, scratch } from "../support/cli";
import { feature, onLinux } from "../support/fakes";
import { EDITING, HOST, hostWith } from "../support/fields";
import { play } from "../support/playing";

const LONG = "a heron and a kestrel sat on the branches of an elderly sycamore all afternoon";
const TYPING_LONG = ["the terminal is 40 columns by 10 rows", `I type "${LONG}"`];

describe("with no setting, the line is read through", { ...onLinux, concurrency: 2 }, () => {
  for (const [habits, expected] of [
    ["reverse", { cursorStyle: "reverse" }],
    ["block placeholder", { cursorGlyph: "█", placeholder: "Your words" }],
    ["reverse blinks", { blinks: true }],
    ["box", { left: "│ ", right: "│", margin: 2 }],
    ["padded placeholder", { left: "   ", placeholder: "Your words" }],
    ["box filled", { right: "(?:_+ *)?│|_{4,}", placeholder: undefined }],
    ["alternate", { alternateScreen: true }],
    ["words", { overflow: "wraps-at-words" }],
    ["indent", { indent: ".. " }],
    ["marker", { marker: "↩" }],
    ["question", { overflow: "wraps" }],
    ["spinner", { animated: true }],
    ["box reverse placeholder words indent spinner late", { overflow: "wraps-at-words", animated: true }],
  ] as const) {
    test(`${habits}; a wrong line and stray text still fail`, async () => {
      const subject = await hostWith(`${habits} litter`);
      const { field } = subject.target;
      assert.deepEqual(Object.fromEntries(Object.keys(expected).map((key) => [key, field?.[key]])), expected);
      assert.deepEqual(await play(subject, EDITING), {});
      const inLong = `the line is "${LONG.replace("all", "‸all")}"`;
      assert.deepEqual(
        await play(subject, [...TYPING_LONG, `the line is "${LONG}‸"`, 'I press "M-b M-b"', inLong]),
        {},
      );
      const misplaced = await play(subject, [...TYPING_LONG, inLong]);
      assert.equal(misplaced.failure?.actual, `${LONG}‸`);
      const littered = await play(subject, ['I type "elm"', 'I press "C-b C-k"', 'the line is "el‸"']);
      assert.equal(littered.failure?.actual, "el‸{LFD}oak");
    });
  }

  test("a row that scrolls sideways, of which all that is in view must be right", async () => {
    const subject = await hostWith("box scrolls");
    const outcomeOf = async (keys: string, line: string) =>
      (await play(subject, [...TYPING_LONG, `I press "${keys}"`, `the line is "${line}"`])).failure?.message;
    assert.equal(await outcomeOf("C-e", `${LONG}‸`), undefined);
    assert.equal(await outcomeOf("C-a", `‸${LONG}`), undefined);
    assert.equal(await outcomeOf("C-b", `${LONG}‸`), "the line differs");
    assert.equal(await outcomeOf("C-e", `${LONG.replace("all", "one")}‸`), "the line differs");
  });

  test("a blank that comes after the prompt only with the text", async () => {
    const subject = await hostWith("gap");
    assert.equal((await play(subject, EDITING)).failure, undefined);
    assert.equal((await play(subject, ['I type " oak"', 'the line is "oak‸"'])).failure?.actual, " oak‸");
  });
});

test("a filler is not the line, though a narrow terminal has cut the side off", onLinux, async () => {
  const subject = await hostWith("box filled cut");
  const steps = ['I type "oak"', "I resize the terminal to 30 columns by 24 rows", 'I type "s"'];
  assert.deepEqual(await play(subject, [...steps, 'the line is "oaks‸"']), {});
});

test("a placeholder is not the line, nor a blank that was never typed a wrap", onLinux, async () => {
  const subject = await hostWith("box reverse placeholder words");
  assert.equal((await play(subject, ['the line is "‸Your words"'])).failure?.actual, "‸");
  const joined = LONG.replace("the branches", "thebranches");
  assert.ok((await play(subject, [...TYPING_LONG, `the line is "${joined}‸"`])).failure);
});

test("a cursor that is found by its colour is not looked for on another kind of terminal", onLinux, async () => {
  const subject = await hostWith("coloured");
  assert.deepEqual(await play(subject, EDITING), {});
  assert.match((await play(subject, ['the environment variable TERM is "vt100"', ...EDITING])).reason, /changes TERM/);
});

test("an editor that draws as Readline does is no field, and a target file can say either", onLinux, async () => {
  assert.equal(learntOf((await hostWith("")).target), undefined);
  assert.ok((await play(await hostWith("reverse", { field: false }), EDITING)).failure);
  const steps = ['I type "elm"', 'I press "C-b C-k"', 'the line is "el‸"'];
  assert.deepEqual(await play(await hostWith("box litter", { field: { frame: ["│ oak +│"] } }), steps), {});
  const field = { cursorStyle: "reverse", left: "│ ", right: "│", frame: ["[╭╰]─+[╮╯]"] };
  assert.deepEqual(await play(await hostWith("box reverse", { field, decoration: { learn: false } }), EDITING), {});
});

test("a field that submits and exits is judged up to that", onLinux, async () => {
  const subject = await hostWith("box exits");
  const accepting = ['I type "oak"', 'I press "RET"'];
  assert.deepEqual(await play(subject, [...accepting, 'the accepted line is "oak"']), {});
  assert.ok((await play(subject, [...accepting, 'the accepted line is "elm"'])).failure);
  assert.match((await play(subject, [...accepting, 'I press "Up"', 'the line is "oak‸"'])).reason, /then exits/);
});

test("a program with no host gets its focus keys, and the results say what was learnt", onLinux, async () => {
  const cwd = scratch({ "t.feature": feature({ editing: EDITING }) });
  const command = ["--", ...HOST, "menu", "box", "reverse", "late"];
  const { status, stdout } = await rlconform(
    ["run", "t.feature", "--out", ".", "--focus-keys", "Down TAB", ...command],
    { cwd },
  );
  assert.equal(status, 0, stdout);
  assert.match(stdout, /1 passed.*\nRead as an input field, with a painted cursor, a frame\nIt may draw late/);
  const { learnt } = resultsIn(cwd, "node");
  assert.deepEqual([learnt.field.left, learnt.lagMs > 33], ["│ ", true]);
  const refused = await rlconform(["keys", "--focus-keys", "Tabulate", ...command]);
  assert.match(refused.stderr, /"Tabulate" is no key/);
});

test("a field with no frame, no painted cursor and an empty prompt starts on a blank screen", onLinux, async () => {
  assert.deepEqual(await play(await hostWith("marker"), ['the prompt is ""', ...EDITING]), {});
});

test("keys wait for a protocol that the editor asks for only after a while", onLinux, async () => {
  const subject = await hostWith("reverse late-protocol");
  assert.deepEqual(await play(subject, ['the terminal mode "key protocol" is on']), {});
});

describe("late drawing", onLinux, () => {
  test("is assumed of a field that is never seen to be quick", async () => {
    assert.ok((await hostWith("box sluggish")).target.timing.lagMs >= 50);
    assert.equal((await hostWith("sluggish")).target.timing.lagMs, 0);
  });

  test("is waited for as long as the editor works", async () => {
    const steps = ['I type "wren"', 'I press "C-u"', 'the line is "wren‸"'];
    assert.equal((await play(await hostWith("late laborious"), steps)).failure?.actual, "‸");
  });

  test("of completions is learnt apart from that of typing", async () => {
    const subject = await hostWith("slow-completion");
    const steps = ['the completion words are "swift"', 'I type "a sw"', 'I press "TAB"'];
    assert.equal(subject.target.timing.lagMs, 0);
    assert.deepEqual(await play(subject, [...steps, 'the line is "a swift ‸"']), {});
    assert.ok((await play(subject, [...steps, 'the line is "a sw‸"'])).failure);
  });

  test("of a meta key that the field does not know is learnt too", async () => {
    const steps = ['I type "oak"', 'I press "M-d"', 'I type "s"', 'the line is "oaks‸"'];
    assert.equal((await play(await hostWith("box late holds-meta"), steps)).failure?.actual, "oakds‸");
  });

  test("after the verdict voids it, and the setting that is named helps", async () => {
    const steps = (line: string) => ['I type "oak"', 'I press "C-u"', `the line is "${line}"`];
    const hasty = await hostWith("late sometimes-late", { timing: { lagMs: 600 } });
    const { reason } = await play(hasty, steps("oak‸"));
    assert.match((await play(hasty, steps("‸"))).reason, /still drawing after it had been judged/);
    const lagMs = Number(/"lagMs" .* to (\d+)/.exec(reason)?.[1]);
    const patient = await hostWith("late sometimes-late", { timing: { lagMs } });
    assert.deepEqual(await play(patient, steps("‸")), {});
    assert.equal((await play(patient, steps("oak‸"))).failure?.actual, "‸");
  });
});
