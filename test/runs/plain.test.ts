import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import fc from "fast-check";
import { definitionsOf, openSubject } from "../../harness/cli/target-options";
import { Driver } from "../../harness/driver/driver";
import { obstacleTo } from "../../harness/driver/obstacles";
import { acceptCause } from "../../harness/plain/accepting";
import { findDefinition } from "../../harness/targets/definitions";
import { prepare } from "../../harness/targets/prepare";
import { press } from "../../steps/data/action";
import { scriptOf } from "../../steps/data/script";
import { setupWith } from "../../steps/data/setup";
import { parseKeys } from "../../steps/keys/keys";
import { parseStep } from "../../steps/vocabulary";
import { needing, resultsIn, rlconform, scratch } from "../support/cli";
import { byName, feature } from "../support/fakes";

const GNU = needing("gnu");
const READLINE = { prompt: "db> ", allowAccept: false, startsInEmacsMode: true, readsInitFile: true };
const VI = "the editor is in vi mode";
const macro = (text: string) => `the init file has '"q": "${text}"'`;

function reasonFor(steps: string[], plain = {}) {
  const statements = steps.map((step) => step.split("\n")).map(([text, docString]) => parseStep({ text, docString }));
  return obstacleTo(scriptOf(statements), { lacks: [], plain: { ...READLINE, ...plain } } as never);
}

describe("without --allow-accept", () => {
  const risky = [
    ...["RET", "LFD", "C-v RET", "C-o", "M-#", "ESC #", "M-C-j", "C-x C-e", "ESC O M"].map((keys) => [
      `I press "${keys}"`,
    ]),
    ['I press "C-x"', 'I press "C-e"'],
    ['I paste "oak{LFD}elm"'],
    ['the terminal sends "{x8D}"'],
    ['the locale is "C"', 'I type "£"'],
    ['the history is "oak"'],
    ...["ESC #", "ESC 0 v", "a C-d"].map((keys) => [VI, `I press "${keys}"`]),
    ['"C-t" is bound to vi-movement-mode', 'I press "C-t v"'],
    [VI, `the terminal's eof character is "C-g"`, 'I press "a C-g"'],
    ['the environment variable TERM is "emacs"', 'I press "a C-d C-d"'],
    ...["accept-line", "Operate-And-Get-Next", "insert-comment", "vi-eof-maybe"].map((name) => [
      `"a" is bound to ${name}`,
    ]),
    ...["\\n", "\\r", "\\C-m", "\\C-J", "\\C--", "\\015", "\\x0a", "\\M-\\C-m", "\\215", "\\e\\043", "\\C-x"].map(
      (text) => [macro(text)],
    ),
    [`the init file has "q: 'a{RET}'"`],
    ['the init file changes to:\n"q": "\\n"'],
    ['the file "keys" contains:\nq: accept-line'],
    ['the init file has "$include /etc/inputrc"'],
    ["the environment variable INPUTRC is unset"],
  ];
  for (const steps of risky) {
    test(`untestable: ${steps.join(", ").replace("\n", " ")}`, () => {
      assert.match(reasonFor(steps) ?? "", /--allow-accept/);
      assert.equal(reasonFor(steps, { allowAccept: true }), undefined);
    });
  }

  test("a program that is not known to be like Readline is spared more keys", () => {
    assert.match(reasonFor(['I press "a C-d"'], { startsInEmacsMode: false }) ?? "", /end-of-file/);
    assert.match(reasonFor(['I press "M-a"'], { readsInitFile: false }) ?? "", /M-a/);
  });

  test("ordinary editing is testable", () => {
    assert.equal(reasonFor(['I type "olive £"', 'I press "C-a C-d M-f C-x C-u"', macro("\\C-aelm\\\\n")]), undefined);
    assert.equal(reasonFor([VI, 'I type "olive"', 'I press "ESC a ESC d w"', 'the init file has "# RET"']), undefined);
  });

  test("GNU Readline accepts nothing that the guard lets through", GNU, async () => {
    const target = prepare(findDefinition("gnu"));
    const keys = parseKeys("a q v . 2 ESC C-d C-x ( ) e C-e C-v C-r C-t C-y M-q M-2 TAB Up C-_ C-] é");
    const lines = [
      "set editing-mode vi",
      "set keymap vi-command",
      "set convert-meta on",
      "C-t: vi-editing-mode",
      "C-y: vi-movement-mode",
      ...["\\C-d", "\\ev", "\\C-*", "\\M-c", "\\4", "\\x23", "a\\C-xe"].map((text) => `"q": "${text}"`),
    ];
    const feeds = fc.record({
      keys: fc.array(fc.constantFrom(...keys), { minLength: 8, maxLength: 16 }),
      lines: fc.subarray(lines, { maxLength: 3 }),
    });
    let tried = 0;
    for (const feed of fc.sample(feeds, { seed: 1, numRuns: 100 })) {
      const setup = setupWith({ initFile: `${feed.lines.join("\n")}\n` });
      const actions = [press(...feed.keys.map(({ name }) => name))];
      if (acceptCause({ setup, actions }, READLINE)) continue;
      const driver = new Driver({ target, edition: "8.2" }, setup);
      try {
        await driver.start();
        await driver.perform(...actions);
        assert.deepEqual(driver.observe("accepted").accepted, [], JSON.stringify([setup.initFile, actions]));
      } finally {
        await driver.close();
      }
      tried++;
    }
    assert.ok(tried >= 30, `only ${tried} were tried`);
  });
});

test("what depends on the host's prompt or silence is untestable", () => {
  const narrow = "the terminal is 10 columns by 5 rows";
  assert.match(reasonFor([narrow, "the screen is:\n> oak"]) ?? "", /a prompt of 2 columns/);
  assert.equal(reasonFor([narrow, "the screen is:\n> oak"], { prompt: "$ " }), undefined);
  assert.equal(reasonFor([narrow, 'the line is "oak"']), undefined);
  assert.match(reasonFor(['I press "RET"', "the screen is:\n> "], { allowAccept: true }) ?? "", /its own output/);
});

const SCENARIOS = feature({
  edits: ['I type "oak elm"', 'I press "C-w"', 'the line is "oak ‸"'],
  "whole screen": ['I type "oak"', 'the screen is:\n"""\n> oak‸\n"""'],
  narrow: [
    "the terminal is 12 columns by 3 rows",
    'I type "oak elm ash"',
    'I press "M-b"',
    'the line is "oak elm ‸ash"',
  ],
  "init file": [macro("elm"), 'I type "q"', 'the screen is:\n"""\n> elm‸\n"""'],
  warning: ['the init file has "set nothing on"', 'the terminal shows "unknown variable"'],
  wrong: ['I type "oak"', 'the line is "elm"'],
  history: ['the history is "oak", "elm"', 'I press "C-p C-p"', 'the screen is:\n"""\n> oak‸\n"""'],
  accepts: ['I type "ash"', 'I press "RET C-p"', 'the line is "ash‸"'],
  ends: ['I press "C-d"', "the input ends"],
  "starts with no history": ['I press "C-p"', 'the line is "‸"'],
  prompt: ['the prompt is "$ "', 'the line is "‸"'],
});

async function outcomes(name: string, args: string[]) {
  const cwd = scratch({ "t.feature": SCENARIOS });
  const { stdout, stderr } = await rlconform(["run", "t.feature", "--jobs", "1", "--out", ".", ...args], { cwd });
  assert.ok(existsSync(join(cwd, name)), stdout + stderr);
  const results = Object.values(byName(resultsIn(cwd, name))) as { name: string; outcome: string }[];
  return Object.fromEntries(
    results.filter(({ outcome }) => outcome !== "passed").map(({ name, outcome }) => [name, outcome]),
  );
}

/** GNU Readline as a program with a banner and a prompt of its own. What it "executes" goes to `log`. */
function program(log: string): string[] {
  const script =
    'echo "A database, process $$, with a long banner"; echo; RLCONFORM_PROMPT="(db) " RLCONFORM_ACCEPTED=$1 exec "$2"';
  return ["sh", "-c", script, "sh", log, ...prepare(findDefinition("gnu")).command];
}

test("a program's prompt is found below its banner, and it executes nothing", GNU, async () => {
  const log = join(scratch(), "log");
  const untestable = { history: "untestable", accepts: "untestable", prompt: "untestable" };
  assert.deepEqual(await outcomes("sh", ["--", ...program(log)]), { wrong: "failed", ...untestable });
  assert.throws(() => readFileSync(log), /ENOENT/);
});

test("a wrong --prompt is refused with the right one", GNU, async () => {
  const [definition] = definitionsOf([], { prompt: "db) " }, program("/dev/null"));
  await assert.rejects(openSubject(definition), /its prompt is "\(db\) ", not "db\) "/);
});

const hasSqlite = process.env.CI || spawnSync("sqlite3", ["-version"]).status === 0;
test("sqlite3 is given its history with --allow-accept", { skip: !hasSqlite && "needs sqlite3" }, async () => {
  const found = await outcomes("sqlite3", ["--allow-accept", "--prompt", "sqlite> ", "--", "sqlite3"]);
  assert.deepEqual(found, { wrong: "failed", prompt: "untestable" });
});
