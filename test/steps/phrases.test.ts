import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { loadCatalogue } from "../../harness/features/catalogue";
import { SIGNALS } from "../../steps/data/action";
import { scriptOf, withFilesAsSetup } from "../../steps/data/script";
import { setupWith, VI_MODE } from "../../steps/data/setup";
import { STYLE_WORDS } from "../../steps/data/style";
import { CURSOR_SHAPES, MODES, SPECIAL_KEYS, WIDTHS } from "../../steps/data/terminal";
import { bytesToText } from "../../steps/keys/bytes";
import { isQuotable, spell } from "../../steps/keys/notation";
import { parametersOf, parseStep, printStatement, takesDocString, VOCABULARY } from "../../steps/vocabulary";
import { drawFeature } from "../../steps/writing";
import { scratch } from "../support/cli";

const SEEDED = { seed: Number(process.env.FC_SEED ?? 1), numRuns: Number(process.env.FC_RUNS ?? 100) };

const joined = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 }).map((some) => some.join(""));
const text = joined("oak", " ", '"', "'", "\\", "é", "木", "{", "}", "(s)", "is/are", "$&", ",").filter(isQuotable);
const bytes = fc.uint8Array({ maxLength: 5 }).map((array) => Buffer.from(array));
const some = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
const name = joined("oak", "é", " ", "'", '"');
const block = some(joined("oak", " ", '"""', "#", "|", "木")).map((rows) => `>${rows.join("\n")}`);

/** Values of each parameter type, as a step's text gives them. */
const VALUES = {
  string: text,
  line: text,
  fragment: text,
  word: fc.constantFrom("TERM", "SIGINT", "kill-word"),
  int: fc.nat(3),
  keys: some(fc.constantFrom("a", "C-x", "M-DEL", "Quote", "'", "Backslash", "C-Left", "SPC", "é")),
  key: fc.option(fc.nat(127)),
  path: name,
  paths: some(name),
  strings: some(fc.oneof(text, bytes.map(spell))),
  style: some(fc.constantFrom(...STYLE_WORDS, "colour-8", "on-#0a0b0c")),
  mode: fc.constantFrom(...MODES),
  special: fc.constantFrom(...Object.keys(SPECIAL_KEYS)),
  switch: fc.boolean(),
  columns: fc.integer({ min: 2, max: 1000 }),
  rows: fc.integer({ min: 1, max: 1000 }),
  place: fc.integer({ min: 1, max: 1000 }),
  repeats: fc.integer({ min: 1, max: 9 }),
  signal: fc.constantFrom(...SIGNALS),
  shape: fc.constantFrom(...CURSOR_SHAPES),
  widths: fc.constantFrom(...WIDTHS),
  duration: fc.nat(60_000),
};

function statementsOf(phrase) {
  const values = parametersOf(phrase).map((type) => VALUES[type] ?? assert.fail(`no values of {${type}}`));
  const docString = phrase.kind === "check" ? block : block.map((rows) => `${rows}\n`);
  return fc.tuple(...values, ...(takesDocString(phrase) ? [docString] : [])).map((all) => phrase.parse(...all));
}

const scriptFrom = (steps) => scriptOf(withFilesAsSetup(steps.map(parseStep)));

for (const phrase of VOCABULARY) {
  test(`parsing undoes printing: ${phrase.text}`, () => {
    const holds = (statement) => {
      const parsed = printStatement(statement).map(parseStep);
      if ("setup" in statement) assert.deepEqual(scriptOf(parsed), scriptOf([statement]));
      else assert.deepEqual(parsed, [statement]);
    };
    fc.assert(fc.property(statementsOf(phrase), holds), SEEDED);
  });
}

test("a whole scenario is the same after a trip through a feature file", () => {
  const ofKind = (...kinds) => fc.oneof(...VOCABULARY.filter(({ kind }) => kinds.includes(kind)).map(statementsOf));
  const history = some(bytes.map(bytesToText));
  const setups = fc
    .tuple(fc.boolean(), fc.array(ofKind("setup", "files"), { maxLength: 5 }), history)
    .map(([isVi, parts, history]) =>
      setupWith(isVi ? VI_MODE : {}, scriptOf(withFilesAsSetup(parts)).setup, { history }),
    );
  const scenarios = fc
    .sample(fc.tuple(setups, ofKind("action"), some(ofKind("action", "files", "check"))), SEEDED)
    .map(([setup, first, rest], index) => ({ name: `${index}`, statements: [{ setup }, first, ...rest] }));
  const path = join(scratch({ "t.feature": drawFeature("t", "", scenarios) }), "t.feature");
  assert.deepEqual(
    loadCatalogue([path]).scenarios.map(({ steps }) => scriptFrom(steps)),
    scenarios.map(({ statements }) => scriptOf(statements)),
  );
});
