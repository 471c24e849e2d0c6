import assert from "node:assert/strict";
import { describe, test } from "node:test";
import Ajv from "ajv/dist/2020";
import MarkdownIt from "markdown-it";
import { badgesOf } from "../../harness/reports/badges";
import { describeCauses } from "../../harness/reports/causes";
import { compareRuns, describeChanges } from "../../harness/reports/changes";
import { describeResult } from "../../harness/reports/failure";
import { junitXml } from "../../harness/reports/junit";
import { matrixMarkdown, summaryMarkdown } from "../../harness/reports/markdown";
import { matrixOf } from "../../harness/reports/matrix";
import { cucumberMessages } from "../../harness/reports/messages";
import { scoreTable, summarize } from "../../harness/reports/summary";
import { packageRoot } from "../../harness/support/package";
import { CONTROLS, CONTROLS_SHOWN, elementsOf, FORMAT_1, MARKUP, read, run, runFullOf, scenario } from "./samples";

const matrix = (...runs) => matrixOf(runs.map((results) => ({ key: results.target.name, results })));
const envelopesOf = (results) =>
  [...cucumberMessages(results)]
    .join("")
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
const mixed = run("oak", [
  scenario("a"),
  scenario("b", "failed"),
  scenario("c", "untestable"),
  scenario("d", "error", { tier: "observed", section: "moving" }),
  scenario("e", "failed", { tier: "erratum", known: { reason: "on purpose" } }),
  scenario("f", "passed", { tier: "observed", known: {} }),
]);

test("a renamed scenario is the same one in the matrix and among the changes", () => {
  const earlier = run("elm", [scenario("old")]);
  const later = run("oak", [scenario("new", "failed", { aliases: ["kill.word: old"] })], { startedAt: "2027" });
  assert.deepEqual(
    matrix(earlier, later).rows.map(({ id, states }) => [id, ...states]),
    [["kill.word: new", "passed", "failed"]],
  );
  assert.deepEqual(
    compareRuns(earlier, later).changes.map(({ kind }) => kind),
    ["regressed"],
  );
});

describe("Markdown", () => {
  test("scores the tiers apart over one denominator, with what is untestable or not run in it", () => {
    const text = matrixMarkdown(matrix(run("elm", [scenario("a"), scenario("b")]), mixed), {});
    assert.deepEqual(text.split("\n").slice(11, 15), [
      "| elm | 1.0 | 8.2 | **66.6%** (2/3) | **0%** (0/2) | 0 | 0 | 0 |",
      "| oak | 1.0 | 8.2 | **33.3%** (1/3) (50% of testable) | **50%** (1/2) | 2 | 1 | 1 |",
      "",
      "- Run of elm: 4 of the scenarios here not run.",
    ]);
    assert.ok(text.includes("| Killing and yanking | 2/3 (1 not run) | 1/3 (1 untestable) |"));
  });

  test("does not hold the scenarios of another edition against a run", () => {
    const text = matrixMarkdown(matrix(run("elm", [scenario("a")], { edition: "6.1" }), mixed), {});
    assert.ok(text.includes("| elm | 1.0 | 6.1 | **100%** (1/1) | – |"));
  });

  test("says when runs had different steps for a scenario", () => {
    const older = run("elm", [scenario("a", "passed", { steps: ["When I wait"] })], { startedAt: "2025" });
    assert.match(matrixMarkdown(matrix(run("oak", [scenario("a")]), older), {}), /Run of elm: 1 run with older steps/);
  });

  test("shows in the summary only what the baseline does not excuse", () => {
    const text = summaryMarkdown(matrix(mixed));
    assert.deepEqual(text.match(/(?<=^kill\.word: )\w/gm), ["b", "d", "f"]);
    assert.match(text, /1 known failure, and 3 unexpected/);
    assert.match(text, /expected +oak ‸\n +actual +oak elm‸/);
  });

  test("stays within the 1 MiB of a job summary", () => {
    const failure = { ...scenario("a", "failed").failure, screen: Array(24).fill("山".repeat(200)) };
    const scenarios = Array.from({ length: 30 }, (_, index) => scenario(`s${index}`, "failed", { failure }));
    const text = summaryMarkdown(matrix(...Array.from({ length: 12 }, (_, index) => run(`t${index}`, scenarios))));
    assert.ok(Buffer.byteLength(text) < 1024 * 1024);
    assert.equal(text.match(/The first [1-9]\d* of 30/g)?.length, 12);
  });
});

test("JUnit XML has a suite for each section, and judges as the baseline does", () => {
  const elements = elementsOf(junitXml(mixed));
  const counts = { tests: "6", failures: "2", errors: "1", skipped: "2" };
  assert.deepEqual(elements[0].attributes, { name: "oak", ...counts, time: "1.500" });
  const suites = elements.filter(({ name }) => name === "testsuite").map(({ attributes }) => attributes.name);
  assert.deepEqual(suites, ["oak: Killing and yanking", "oak: Moving"]);
  const remarks = elements.flatMap(({ name, attributes: { message } }, index) =>
    message ? [`${elements[index - 1].attributes.name} ${name}: ${message}`] : [],
  );
  assert.deepEqual(remarks, [
    "b failure: the line differs",
    "c skipped: untestable: it has no init file",
    "e skipped: known failure (on purpose)",
    "f failure: unexpected pass: the baseline lists it as failing",
    "d error: the worker ended",
  ]);
});

test("a badge rounds down, and is bright green only when all pass", () => {
  const badge = (failures: number) => {
    const scenarios = Array.from({ length: 3000 }, (_, at) => scenario(`s${at}`, at < failures ? "failed" : "passed"));
    const [conformance, fidelity] = badgesOf(matrix(run("oak", scenarios)), 0).map(({ svg }) => elementsOf(svg));
    assert.equal(fidelity[0].attributes["aria-label"], "Readline 8.2 fidelity: not run");
    const colour = conformance.find(({ name, attributes }) => name === "rect" && attributes.x)?.attributes.fill;
    return { text: conformance[0].attributes["aria-label"], colour };
  };
  const [all, nearly] = [badge(0), badge(1)];
  assert.deepEqual([all.text, nearly.text], ["Readline 8.2 conformance: 100%", "Readline 8.2 conformance: 99.9%"]);
  assert.notEqual(all.colour, nearly.colour);
});

describe("Cucumber messages", () => {
  test("follow Cucumber's schema, and refer only to what came before", () => {
    const schema = JSON.parse(read(packageRoot, "node_modules/@cucumber/messages/messages.schema.json"));
    const isValid = new Ajv({ strict: false }).compile(schema);
    for (const results of [mixed, JSON.parse(read(FORMAT_1))]) {
      const known = new Set();
      for (const envelope of envelopesOf(results)) {
        assert.ok(isValid(envelope), JSON.stringify(isValid.errors));
        JSON.stringify(envelope, (key, value) => {
          if (/Ids?$/.test(key)) for (const id of [value].flat()) assert.ok(known.has(id), `${key} ${id}`);
          if (key === "id") assert.ok(!known.has(value) && known.add(value));
          return value;
        });
      }
    }
  });

  test("give each step its status, and keep doc strings", () => {
    const envelopes = envelopesOf(mixed);
    const statuses = envelopes.map((envelope) =>
      envelope.testCaseFinished ? " " : (envelope.testStepFinished?.testStepResult.status[0] ?? ""),
    );
    assert.equal(statuses.join(""), "PPP PFS SSS FSS PFS PPP ");
    assert.equal(envelopes.find(({ pickle }) => pickle).pickle.steps[2].argument.docString.content, "> oak ‸");
    assert.equal(envelopes.at(-1).testRunFinished.success, false);
    assert.equal(envelopesOf(run("oak", [scenario("a")])).at(-1).testRunFinished.success, true);
  });
});

describe("markup and control characters stay text", () => {
  const results = runFullOf(MARKUP + CONTROLS);
  const comparison = compareRuns(runFullOf("plain"), results);
  const odd = matrixOf([{ key: "odd", results, comparison }]);
  const shown = MARKUP + CONTROLS_SHOWN;

  test("in Markdown", () => {
    const tokensOf = (text: string) =>
      new MarkdownIt({ html: true }).parse(text, {}).flatMap((token) => token.children ?? token);
    const plain = {
      key: "odd",
      results: runFullOf("other"),
      comparison: compareRuns(runFullOf("plain"), runFullOf("other")),
    };
    const tokens = tokensOf(summaryMarkdown(odd));
    const shape = (all) => all.map(({ type }) => type);
    assert.deepEqual(shape(tokens), shape(tokensOf(summaryMarkdown(matrixOf([plain])))));
    assert.equal(tokens.filter(({ type, content }) => type === "text" && content.includes(shown)).length, 9);
    assert.ok(tokens.some(({ type, content }) => type === "fence" && content.includes(`│${shown}‸`)));
  });

  test("in JUnit XML", () => {
    const elements = elementsOf(junitXml(results));
    const names = (all) => all.map(({ name }) => name);
    assert.deepEqual(names(elements), names(elementsOf(junitXml(runFullOf("plain")))));
    assert.equal(elements.find(({ name }) => name === "testcase")?.attributes.name, shown);
    assert.ok(elements.find(({ name }) => name === "failure")?.text.includes(`│${shown}‸`));
  });

  test("in Cucumber messages", () => {
    assert.equal(envelopesOf(results).find(({ pickle }) => pickle).pickle.name, MARKUP + CONTROLS);
  });

  test("in badges, which hold none of it", () => {
    assert.deepEqual(badgesOf(odd, 0), badgesOf(matrixOf([{ key: "odd", results: runFullOf("plain") }]), 0));
  });

  test("on a terminal", () => {
    const texts = [describeResult(results.scenarios[0], results), summarize(results), scoreTable(odd)];
    texts.push(describeCauses(results, "Causes", { causes: 1, lines: 0 }).join("\n"));
    for (const text of [...texts, describeChanges(results, comparison)]) {
      assert.ok(text.includes(shown));
      assert.doesNotMatch(text.replaceAll("\n", ""), /[\p{Cc}\u202e]/u);
    }
  });
});
