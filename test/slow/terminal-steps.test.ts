import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, test } from "node:test";
import { findDefinition } from "../../harness/targets/definitions";
import { prepare } from "../../harness/targets/prepare";
import type { Subject } from "../../harness/targets/subject";
import { parseStep } from "../../steps/vocabulary";
import { resultsIn, rlconform, scratch } from "../support/cli";
import { fakeTarget, feature } from "../support/fakes";
import { play, subjectFrom } from "../support/playing";

const KITTY = "the terminal speaks the kitty keyboard protocol";
const LITERAL = { decoration: { learn: false }, timing: { graceMs: 0, escapeMs: 0 } };

const script = (text: string) => ["sh", "-c", text];
/** It writes the output and a prompt, and then shows each byte that it gets. */
const showing = (output: string) => script(`stty raw -echo; printf '${output}> '; exec cat -v`);
/** These scripts are no editors, so they are spared the check of a host. */
function hostOf(command: string[], fields = {}): Subject {
  const folder = scratch({ "target.json": fakeTarget({ command, ...LITERAL, ...fields }) });
  return { target: prepare(findDefinition(folder)), edition: "8.2" };
}
const messageOf = async (subject, steps: string[]) => (await play(subject, steps)).failure?.message;

describe("keys", () => {
  const steps = ['I type "a"', 'I press "C-a S-RET C-RET"'];

  test("come in kitty's form only if the terminal speaks it and the editor asks", async () => {
    const [asking, silent] = [hostOf(showing("\\033[>1u")), hostOf(showing(""))];
    assert.deepEqual(await play(asking, [KITTY, ...steps, 'the line is "a^[[97;5u^[[13;2u^[[13;5u"']), {});
    assert.deepEqual(await play(asking, [...steps, 'the line is "a^A^M^M"']), {});
    assert.deepEqual(await play(silent, [KITTY, ...steps, 'the line is "a^A^M^M"']), {});
  });

  test("come as modifyOtherKeys has them for an editor that asks, unless they are sent as bytes", async () => {
    const line = 'the line is "a^[[27;5;97~^[[27;2;13~^[[27;5;13~^A"';
    assert.deepEqual(await play(hostOf(showing("\\033[>4;2m")), [...steps, 'the terminal sends "{C-a}"', line]), {});
  });

  test("that have no bytes of their own cannot be bound", () => {
    assert.throws(() => parseStep({ text: '"S-RET" is bound to undo' }), /cannot send it as bytes of its own/);
  });
});

describe("the mouse and the focus", () => {
  const steps = ["I click column 3 of row 1", "the terminal loses the focus", "the terminal gains the focus"];
  const asking = showing("\\033[?1000;1004;1006h");

  test("reach only an editor that has asked", async () => {
    assert.deepEqual(await play(hostOf(asking), [...steps, 'the line is "^[[<0;3;1M^[[<0;3;1m^[[O^[[I"']), {});
    assert.deepEqual(await play(hostOf(asking), ["I turn the wheel down", 'the line is "^[[<65;3;1M"']), {});
    assert.deepEqual(await play(hostOf(showing("")), [...steps, "I turn the wheel up", 'the line is "‸"']), {});
  });

  test("a click outside the terminal is refused", async () => {
    const { reason } = await play(hostOf(asking), ["I click column 3 of row 25", 'the line is "‸"']);
    assert.equal(reason, "it clicks outside the terminal, which has 80 columns and 24 rows");
  });

  test("have one frame each, and are done once in a replay", async () => {
    const cwd = scratch({
      "target.json": fakeTarget({ command: asking, ...LITERAL, lacks: ["prompt", "history", "accepted-lines"] }),
      "t.feature": feature({ Clicks: [...steps, 'I type "a"', 'the line is "‸"'] }),
    });
    await rlconform(["run", "t.feature", "--target", "target.json", "--out", "out"], { cwd });
    const [{ failure, trace }] = resultsIn(join(cwd, "out"), "fake").scenarios;
    assert.deepEqual(
      failure.frames.map(({ input }) => input),
      ["", "(click column 3 of row 1)", "(focus lost)", "(focus gained)", "a"],
    );
    const replayed = await rlconform(["replay", join("out/fake", trace), "--target", "target.json"], { cwd });
    assert.equal(replayed.status, 0, replayed.stdout + replayed.stderr);
  });
});

test("each mode that is left on at the exit is found", async () => {
  const MODES = {
    "mouse reports": ["?1000h", "?1000l"],
    "focus reports": ["?1004h", "?1004l"],
    "key protocol": [">1u", "<u"],
    "alternate screen": ["?1049h", "?1049l"],
  };
  for (const [mode, [on, off]] of Object.entries(MODES)) {
    const ending = (last: string) => hostOf(script(`printf '\\033[${on}> '; cat; printf '\\033[${last}'`));
    const steps = [KITTY, 'the terminal sends "{C-d}"', "the input ends", `the terminal mode "${mode}" is off`];
    assert.deepEqual(await play(ending(off), steps), {});
    assert.equal(await messageOf(ending("m"), steps), `${mode} mode is on`);
  }
});

describe("a terminal that answers", () => {
  const asking = showing("\\033[5n");

  test("never leaves an editor that needs the answer without a prompt", async () => {
    const needing = script("stty raw -echo; printf '\\033[5n'; head -c 4 >/dev/null; printf '> '; exec cat");
    const subject = hostOf(needing, { timing: { startMs: 1500 } });
    assert.deepEqual(await play(subject, ["the terminal answers queries 100 ms late", 'the line is "‸"']), {});
    assert.match(await messageOf(subject, ["the terminal answers no queries", 'the line is "‸"']), /prompt/);
  });

  test("late does so before the next key", async () => {
    const steps = ["the terminal answers queries 300 ms late", 'I type "a"', 'the line is "^[[0na"'];
    assert.deepEqual(await play(hostOf(asking), steps), {});
  });

  test("late is too late for an editor that has stopped waiting", async () => {
    const impatient = "stty raw -echo min 0 time 3; printf '\\033[5n'; head -c 4 >/dev/null; stty min 1; printf '> '";
    const subject = hostOf(script(`${impatient}; exec cat -v`));
    assert.deepEqual(await play(subject, ['the line is "‸"']), {});
    assert.deepEqual(await play(subject, ["the terminal answers queries 1500 ms late", 'the line is "^[[0n"']), {});
  });
});

describe("the start", () => {
  test("has text only for a host that shows it", async () => {
    const steps = ['the line starts as "sparrow"', 'the line is "sparrow‸"'];
    assert.deepEqual(await play(hostOf(script('printf "> $RLCONFORM_TEXT"; exec cat')), steps), {});
    assert.deepEqual(await play(hostOf(showing("")), steps), { reason: "it cannot be given a starting text" });
    assert.throws(() => parseStep({ text: 'the line starts as "a{NUL}"' }), /UTF-8 with no NUL/);
  });

  test("finds the keys that were typed ahead, and the echo on", async () => {
    const steps = ['I have typed "finch" before the editor starts', 'the line is "finch‸"'];
    assert.deepEqual(await play(await subjectFrom("reference"), steps), {});
    const flushing = script(`perl -MPOSIX -e 'tcflush 0, TCIFLUSH'; stty raw -echo; printf '> '; exec cat`);
    assert.equal((await play(hostOf(flushing), steps)).failure?.actual, "‸");
  });

  test("can have a pipe for input, at whose end the host may exit", async () => {
    const steps = ['the input is a pipe that holds "rook{LFD}crow{LFD}"', 'the accepted lines are "rook", "crow"'];
    const reading = `test -p /dev/stdin && test -t 1 && tr '\\n' '\\0' >>"$RLCONFORM_ACCEPTED"`;
    assert.deepEqual(await play(hostOf(script(reading)), steps), {});
    assert.match(await messageOf(hostOf(script(`${reading}; exit 3`)), steps), /status 3/);
    assert.equal(await messageOf(hostOf(script("exit 0")), steps), "the accepted lines differ");
  });
});

test("what the editor wrote is that of the latest step, and its text has no sequences", async () => {
  const drawing = String.raw`while key=$(head -c 1); do printf '\033[?25l\033]2;title\007\033[1m%s\033[m' "$key"; done`;
  const subject = hostOf(script(`stty raw -echo; printf '> '; ${drawing}`));
  const typing = ['I type "oak"', 'I type "s"'];
  const holding = ['the editor wrote only "s"', 'the editor wrote "{ESC}[1ms"', 'the editor did not write "k"'];
  assert.deepEqual(await play(subject, [...typing, ...holding, "I wait 1 ms", "the editor wrote no text"]), {});
  assert.equal((await play(subject, ['I type "oak"', 'the editor wrote only "k"'])).failure?.actual, '"oak"');
  assert.equal(await messageOf(subject, [...typing, 'the editor wrote "k"']), 'the editor did not write "k"');
});

describe("what an editor offers", () => {
  /** The line is "el", and the rest is drawn after its cursor. */
  const offering = (rest: string) =>
    hostOf(
      script(`stty -icanon; printf '> el${rest.replaceAll("{", "\\033[").replaceAll("}", "m")}\\033[1;5H'; exec cat`),
      {
        decoration: { learn: false, listsBelow: true },
      },
    );
  const WORDS = 'the completion words are "elder", "elm", "elm tree"';

  test("is its suggestion", async () => {
    const subject = offering("{90}m tree{}");
    assert.deepEqual(await play(subject, ['the suggestion is "m tree"', "there is no menu"]), {});
    assert.equal((await play(subject, ["there is no suggestion"])).failure?.actual, '"m tree"');
    assert.deepEqual(await play(offering(""), ["there is no suggestion", "no item is selected"]), {});
  });

  test("is its menu, whose items count only when whole", async () => {
    const subject = offering("\\nelder  elm tree");
    assert.deepEqual(await play(subject, [WORDS, 'the menu shows "elm tree", "elder"', "no item is selected"]), {});
    assert.equal(await messageOf(subject, [WORDS, 'the menu shows "eld"']), 'the menu does not show "eld"');
    assert.equal(await messageOf(subject, [WORDS, "there is no menu"]), "there is a menu");
    assert.equal(await messageOf(offering(""), [WORDS, 'the menu shows "elm"']), "there is no menu");
  });

  test("has a selected item, however that is shown", async () => {
    const menus = [
      "\\nelder  {7}elm  (a tree){}",
      "\\n  elder\\n❯ elm",
      "\\nelder  {44}elm{}",
      "\\n{46}elder{}\\n{45}elm{}\\n{46}elm tree{}",
      "\\nelder  {1}elm{}",
    ];
    for (const menu of menus) {
      assert.deepEqual(await play(offering(menu), [WORDS, 'the selected item is "elm"']), {}, menu);
    }
    const alike = offering("\\n{46}elder  elm{}");
    assert.equal((await play(alike, [WORDS, 'the selected item is "elder"'])).failure?.actual, "none");
  });

  test("is named in a failure that looked for it as other text", async () => {
    const subject = offering("{90}m tree{}");
    const noteOf = async (step: string) => (await play(subject, [step])).failure.note;
    assert.match(await noteOf('the terminal shows "elm tree"'), /set aside as a suggestion; `the suggestion is`/);
    assert.match(await noteOf('the line is "el‸m tree"'), /set aside as a suggestion/);
    assert.equal(await noteOf('the line is "oak"'), undefined);
  });
});
