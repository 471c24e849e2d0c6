import assert from "node:assert/strict";
import { chmodSync, existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, test } from "node:test";
import { openCatalogue } from "../../harness/cli/features";
import { checkHost } from "../../harness/driver/host-check";
import { obstacleTo } from "../../harness/driver/obstacles";
import { wordsEntered } from "../../harness/plain/program-names";
import { findDefinition, plainDefinition } from "../../harness/targets/definitions";
import { prepare } from "../../harness/targets/prepare";
import { scriptOf, withFilesAsSetup } from "../../steps/data/script";
import { parseStep } from "../../steps/vocabulary";
import { needing, resultsIn, rlconform, scratch } from "../support/cli";
import { ownCucumber } from "../support/cucumber";
import { feature } from "../support/fakes";

const FAULTY = [process.execPath, join(__dirname, "../support/faulty-host.cjs")];

const SCENARIOS = feature({
  edits: ['I type "oak elm"', 'I press "C-w"', 'the line is "oak ‸"'],
  screen: ['I type "oak"', 'the screen is:\n"""\n> oak‸\n"""'],
  history: ['the history is "oak", "elm"', 'I press "C-p"', 'the line is "elm‸"'],
  accepted: ['I type "oak"', 'I press "RET"', 'the accepted line is "oak"'],
  prompt: ['the prompt is "$ "', 'the line is "‸"'],
  words: ['the completion words are "maple"', 'I type "a m"', 'I press "TAB"', 'the line is "a maple"'],
});

/** Gives the run's output and results, and the scenarios that did not pass, with their outcomes. */
async function run(text: string, args: string[], env = {}) {
  const cwd = scratch({ "t.feature": text });
  const { stdout, stderr } = await rlconform(["run", "t.feature", "--out", ".", ...args], { cwd, env });
  assert.ok(existsSync(join(cwd, "node")), stdout + stderr);
  const results = resultsIn(cwd, "node");
  const others = results.scenarios.filter(({ outcome }) => outcome !== "passed");
  return { stdout, stderr, results, others: Object.fromEntries(others.map(({ name, outcome }) => [name, outcome])) };
}

describe("a host's mistake is named, and only what depends on it is untestable", { concurrency: 2 }, () => {
  const mistakes: [string, string, RegExp, string[]][] = [
    ["no-history", "RLCONFORM_HISTORY", /no entry of the file/, ["history"]],
    ["history-newlines", "RLCONFORM_HISTORY", /keeps its newline/, ["history"]],
    ["reversed", "RLCONFORM_HISTORY", /wrong order/, ["history"]],
    ["no-flush", "RLCONFORM_ACCEPTED", /flush/, ["accepted"]],
    ["newline-for-nul", "RLCONFORM_ACCEPTED", /NUL byte instead/, ["accepted"]],
    ["accepted-newlines", "RLCONFORM_ACCEPTED", /keeps the newline/, ["accepted"]],
    ["usual-prompt", "RLCONFORM_PROMPT", /shows "> "/, ["prompt"]],
    ["own-prompt", "RLCONFORM_PROMPT", /shows "trees\$ "/, ["prompt"]],
    ["no-prompt", "RLCONFORM_PROMPT", /shows no prompt/, ["screen", "prompt"]],
    ["no-words", "RLCONFORM_WORDS", /file names/, ["words"]],
  ];
  for (const [mistake, variable, problem, untestable] of mistakes) {
    test(mistake, async () => {
      const { stdout, stderr, results, others } = await run(SCENARIOS, ["--host", "--", ...FAULTY, mistake]);
      assert.deepEqual(others, Object.fromEntries(untestable.map((name) => [name, "untestable"])));
      assert.match(results.hostFaults[0].problem, problem);
      assert.equal(results.hostFaults.length, 1);
      for (const output of [stdout, stderr]) assert.deepEqual(output.match(/RLCONFORM_\w+/g), [variable]);
    });
  }

  test("by keys too, which leaves untested what depends on it", async () => {
    const { stdout, stderr } = await rlconform(["keys", "--json", "--host", "--", ...FAULTY, "no-history"]);
    assert.deepEqual(stderr.match(/RLCONFORM_\w+/g), ["RLCONFORM_HISTORY"]);
    const untested = JSON.parse(stdout).keys.filter(({ note }) => note?.includes("mishandles RLCONFORM_HISTORY"));
    assert.deepEqual(
      untested.map(({ key, status }) => `${key} ${status}`),
      ["Up", "Down", "C-p", "C-n", "C-r", "M-."].map((key) => `${key} untested`),
    );
  });

  test("and under Cucumber", () => {
    const { stdout, stderr } = ownCucumber(SCENARIOS, { name: "faulty", command: [...FAULTY, "no-history"] });
    assert.deepEqual(stderr.match(/RLCONFORM_\w+/g), ["RLCONFORM_HISTORY"]);
    assert.match(stdout, /6 scenarios \(1 skipped, 5 passed\)/);
  });

  test("several at once", async () => {
    const { results } = await run(SCENARIOS, ["--host", "--", ...FAULTY, "no-history", "no-flush", "own-prompt"]);
    const variables = results.hostFaults.map(({ variable }) => variable);
    assert.deepEqual(variables, ["RLCONFORM_PROMPT", "RLCONFORM_HISTORY", "RLCONFORM_ACCEPTED"]);
  });
});

describe("an editor's fault is not laid on its host", () => {
  test("an editor with no history fails what needs one", async () => {
    const { results, others } = await run(SCENARIOS, ["--host", "--", ...FAULTY, "editor-without-history"]);
    assert.deepEqual([results.hostFaults, others], [undefined, { history: "failed" }]);
  });

  const up = (action: string) => `"\\e[A": ${action}\n"\\eOA": ${action}`;
  const brokenKeys = [
    ...["nothing", "self-insert", "beginning-of-history", "accept-line", "reverse-search-history"].map(up),
    "C-p: nothing",
    `${up("nothing")}\nC-p: nothing`,
    `${up("beginning-of-history")}\nC-p: beginning-of-history`,
    ...["nothing", "self-insert", "unix-line-discard", "insert-comment", '"\\C-v\\C-j"'].map(
      (action) => `RET: ${action}`,
    ),
    'RET: "\\C-v\\C-j\\C-j"',
    "RET: nothing\nLFD: nothing",
    "RET: unix-line-discard\nLFD: unix-line-discard",
    "TAB: self-insert",
    "set history-size 0",
    "set history-size 1",
    "set editing-mode vi",
  ];
  for (const text of brokenKeys) {
    test(`GNU Readline with ${text.replaceAll("\n", ", ")}`, needing("gnu"), async () => {
      const target = prepare(findDefinition("gnu"));
      target.environment.INPUTRC = join(scratch({ inputrc: `${text}\n` }), "inputrc");
      assert.deepEqual((await checkHost({ target, edition: "8.2" })).faults, []);
    });
  }
});

describe("a plain program", { concurrency: 2 }, () => {
  const PLAIN = feature({
    history: ['the history is "oak"', 'I press "C-p"', 'the line is "oak‸"'],
    recalls: ['I type "oak"', 'I press "RET Up"', 'the line is "oak‸"'],
    accepts: ['I type "oak"', 'I press "RET"', 'the line is "‸"'],
    files: ['the file "maple"', 'I type "a m"', 'I press "TAB"', 'the line is "a maple"'],
    string: [`I type 'oak "elm'`, `the line is 'oak "elm‸'`],
    narrow: ["the terminal is 10 columns by 20 rows", 'I type "oak"', 'the line is "oak‸"'],
  });
  const outcomesOf = (...habits: string[]) => run(PLAIN, ["--allow-accept", "--", ...FAULTY, ...habits]);

  test("whose history waits for a semicolon is not tried on history", async () => {
    const { others } = await outcomesOf("waits-for-semicolon", "no-words");
    assert.deepEqual(others, { history: "untestable", recalls: "untestable" });
  });

  test("whose TAB completes no files is not tried on them", async () => {
    assert.deepEqual((await outcomesOf()).others, { files: "untestable" });
  });

  test("that takes a first word for a command is not tried on completing it", needing("bash"), async () => {
    const cwd = scratch({
      "t.feature": feature({
        alone: ['the file "maple"', 'I type "ma"', 'I press "TAB"', 'the line is "maple"'],
        late: ['I type "ma"', 'the file "maple"', 'I press "TAB"', 'the line is "maple"'],
        returns: ['the file "maple"', 'I type "ma oak"', 'I press "M-b C-b TAB"', 'the line is "maple oak"'],
        second: ['the file "maple"', 'I type "oak ma elm"', 'I press "M-b C-b TAB"', 'the line is "oak maple elm"'],
      }),
    });
    await rlconform(["run", "t.feature", "--out", ".", "--", "bash", "--norc"], { cwd });
    const outcomes = resultsIn(cwd, "bash").scenarios.map(({ outcome }) => outcome);
    assert.deepEqual(outcomes, ["untestable", "untestable", "untestable", "passed"]);
  });

  test("may change its prompt with the line", async () => {
    assert.deepEqual((await outcomesOf("prompt-by-line", "no-words")).others, {});
  });

  test("may show its working folder in its prompt", async () => {
    const { others, stdout } = await outcomesOf("folder-prompt", "no-words");
    assert.deepEqual(others, {});
    assert.doesNotMatch(stdout, /changing prompt/);
  });
});

describe("the names of programs", () => {
  test("a bundled scenario that could enter one on PATH is untestable, and a user's own is not", async () => {
    const folder = scratch({ oak: "#!/bin/sh\n" });
    chmodSync(join(folder, "oak"), 0o755);
    const env = { PATH: folder + delimiter + process.env.PATH };
    const program = ["--allow-accept", "--", ...FAULTY];
    const out = scratch();
    const { stdout } = await rlconform(["run", "--tags", "@req:history.previous", "--out", out, ...program], { env });
    const reasons = new Set(resultsIn(out, "node").scenarios.map(({ reason }) => reason));
    assert.deepEqual([...reasons], ['it could enter "oak", which is a program on its PATH']);
    assert.match(stdout, /lest it start a program on PATH \(oak\)/);
    const own = feature({ runs: ['I type "oak"', 'I press "RET"', 'the line is "‸"'] });
    assert.deepEqual((await run(own, program, env)).others, {});
  });

  test("no bundled scenario could enter one that most systems have", () => {
    const target = prepare({ ...plainDefinition(FAULTY, "> "), allowAccept: true });
    const plain = { ...target.plain, startsInEmacsMode: true, readsInitFile: true };
    const entering = openCatalogue().scenarios.filter(({ steps }) => {
      const script = scriptOf(withFilesAsSetup(steps.map(parseStep)));
      const words = obstacleTo(script, { ...target, plain }) ? [] : wordsEntered(script, plain);
      return words.some((word) => /^(red|ash|fig|see|yes|rm|sh|cat|cut|make|test|top)$/i.test(word));
    });
    assert.deepEqual(
      entering.map(({ id }) => id),
      [],
    );
  });
});

describe("an editor that is only slow", () => {
  const SLOW = feature({ types: ['I type "oak"', 'the line is "oak‸"'] });
  const stall = (ms: number) => `for (const end = Date.now() + ${ms}; Date.now() < end; );`;

  test("to start is refused with the flag that would let it", async () => {
    const cwd = scratch({ "t.feature": SLOW });
    const host = ["sh", "-c", 'sleep 1; exec "$@"', "sh", ...FAULTY];
    const { status, stderr } = await rlconform(["run", "t.feature", "--start-ms", "200", "--host", "--", ...host], {
      cwd,
    });
    assert.equal(status, 2);
    assert.match(stderr, /try --start-ms 1000/);
  });

  test("at a key fails with the flag that would let it pass", async () => {
    const script = `process.stdin.on("data", (keys) => { if (keys == "k") ${stall(1500)} }); require(${JSON.stringify(FAULTY[1])})`;
    const host = ["--host", "--", process.execPath, "-e", script];
    const impatient = await run(SLOW, ["--hang-ms", "200", ...host]);
    assert.deepEqual(impatient.others, { types: "failed" });
    assert.match(impatient.stdout, /try --hang-ms 1000/);
    assert.deepEqual(impatient.results.again.slice(1, 3), ["--hang-ms", "200"]);
    assert.deepEqual((await run(SLOW, ["--hang-ms", "20000", ...host])).others, {});
  });

  test("is given that advice by keys too, beside its JSON", async () => {
    const script = `process.stdin.on("data", (keys) => { if (keys == "\\x14") ${stall(5000)} }); require(${JSON.stringify(FAULTY[1])})`;
    const host = ["--host", "--", process.execPath, "-e", script];
    const { stdout, stderr } = await rlconform(["keys", "--json", "--hang-ms", "500", ...host]);
    assert.match(stderr, /had not dealt with a key after 500 ms\. If it is only slow, try --hang-ms 2500/);
    assert.notEqual(JSON.parse(stdout).keys.find(({ key }) => key === "C-t").status, "works");
  });
});
