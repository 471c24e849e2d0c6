import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { loadCatalogue, type Scenario } from "../../harness/features/catalogue";
import { EDITIONS } from "../../harness/features/editions";
import { PASSAGES } from "../../harness/features/passages";
import { SECTIONS } from "../../harness/features/sections";
import { tagValues } from "../../harness/features/tags";
import { CommandTable } from "../../reference/commands/table";
import { editionNamed } from "../../reference/editions";
import { VARIABLE_NAMES } from "../../reference/settings/variables";
import { generatedPages } from "../../scripts/docs/pages";
import { rlconform } from "../support/cli";

const { rules, scenarios } = loadCatalogue();
const tagged = (kind: string) => new Set(scenarios.flatMap(({ tags }) => tagValues(tags, kind)));
const commandsOf = (edition) => new CommandTable(editionNamed(edition)).names();
const idsOf = (items: readonly { id: string }[]) => items.map(({ id }) => id);

function initLinesOf({ steps }: Scenario): string[] {
  return steps.flatMap(({ text, docString = "" }) => {
    if (text === "the init file:") return docString.split("\n");
    if (!text.startsWith("the init file has ")) return [];
    return [...text.matchAll(/(["'])((?:\\\1|(?!\1).)*)\1/g)].map(([, , line = ""]) => line);
  });
}

test("every rule has a scenario, every scenario a check, and no id is repeated", async () => {
  const { status, stdout, stderr } = await rlconform(["requirements"]);
  assert.equal(status, 0, stderr);
  assert.match(
    stdout,
    new RegExp(`${rules.length} rules, ${scenarios.length.toLocaleString("en").replace(",", ",?")} scenarios`),
  );
});

test("every rule has an id of its own and a section, and every erratum says what the manual claims", () => {
  const ids = tagged("req");
  assert.deepEqual(
    rules.filter(({ id, section }) => !ids.has(id) || !(section in SECTIONS)),
    [],
  );
  assert.deepEqual(
    scenarios.filter(({ tier, rule }) => tier === "erratum" && rule.description === ""),
    [],
  );
});

test("every conformance rule and erratum names its passage", () => {
  const unfounded = rules.filter(({ tier, passages }) => tier !== "observed" && passages.length === 0);
  assert.deepEqual(idsOf(unfounded), []);
});

test("every passage has a rule, or else says why no scenario can show it", () => {
  const named = new Set(rules.flatMap(({ passages }) => passages));
  assert.deepEqual(idsOf(PASSAGES.filter(({ id, untestable }) => named.has(id) === (untestable !== undefined))), []);
});

test("a tier is given to a whole rule", () => {
  assert.deepEqual(idsOf(scenarios.filter(({ tier, rule }) => tier !== rule.tier)), []);
});

test("scenarios about the init file write their bindings in it", () => {
  const bypassing = scenarios.filter(
    ({ section, steps }) => section === "init-file" && steps.some(({ text }) => /^["'].*["'] is bound to /.test(text)),
  );
  assert.deepEqual(idsOf(bypassing), []);
});

test("other scenarios need no init file just to bind a command or to choose vi mode", () => {
  const hasOwnStep = (line: string) => /^(set editing-mode vi|set keymap vi.*|\S+: *[a-z][\w-]*)$/.test(line);
  const needlessly = scenarios.filter((scenario) => {
    const lines = initLinesOf(scenario);
    const isAboutInitFile = scenario.section === "init-file" || scenario.tags.includes("@variable:editing-mode");
    return !isAboutInitFile && lines.length > 0 && lines.every(hasOwnStep);
  });
  assert.deepEqual(idsOf(needlessly), []);
});

test("every command and variable of every edition has a scenario", () => {
  const [commands, variables] = [tagged("command"), tagged("variable")];
  assert.equal(commandsOf("8.2").length, 142);
  assert.deepEqual(
    EDITIONS.flatMap(commandsOf).filter((name) => !commands.has(name)),
    [],
  );
  assert.deepEqual(
    VARIABLE_NAMES.filter((name) => !variables.has(name)),
    [],
  );
});

test("the pages of editions and errata are current; `npm run docs` makes them so", () => {
  for (const [path, text] of generatedPages()) assert.ok(readFileSync(path, "utf8") === text, `${path} is stale`);
});
