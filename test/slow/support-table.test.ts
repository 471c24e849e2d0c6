import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { explain } from "../../harness/findings/explanation";
import { titleOf } from "../../harness/findings/wording";
import { describeCauses } from "../../harness/reports/causes";
import { initLinesOf } from "../../steps/data/bindings";
import { dead, inVi, runOf } from "../findings/imitation";

const MOVING = "@section:moving";
const KILLING = "@section:killing-and-yanking";
const VI = "@section:vi-mode and not @observed";

function findingsOf(tags: string, oddity) {
  const results = runOf(tags, oddity);
  const { support, causes } = explain(results);
  const cell = (name: string) => support.find((entry) => entry.name === name);
  for (const { name, status, passed, total, note, failures } of support) {
    assert.ok(note, name);
    assert.equal(passed === total, status === "complete", name);
    if (status === "missing") assert.equal(passed, 0, name);
    if (status === "missing" || status === "partial") assert.equal(failures.length, total - passed, name);
  }
  const faulty = support.filter(({ status }) => status === "missing" || status === "partial");
  return { results, cell, causes, faulty: faulty.map(({ name, status }) => `${name} ${status}`) };
}

describe("a cell of the support table", () => {
  test("speaks of the default key in its own mode, and names the other keys that fail", () => {
    const { faulty, cell, causes, results } = findingsOf(`${MOVING} or ${VI}`, {
      builtIn: [...inVi(...dead("l")), ...dead("\\e[H", "\\eOH")],
    });
    assert.deepEqual(faulty, []);
    assert.equal(cell("forward-char").note, "As in Readline here, but it fails on l in vi.");
    assert.deepEqual(causes.map((cause) => titleOf(cause, results)).sort(), [
      "beginning-of-line (Home) is missing: does nothing",
      "forward-char fails on l in vi",
    ]);
  });

  test("does not mark C-y down for M-y, nor take a pass that expects no change for support", () => {
    const { faulty, cell } = findingsOf(KILLING, { builtIn: dead("\\ey") });
    assert.deepEqual(faulty, ["yank-pop missing"]);
    assert.equal(cell("yank").status, "complete");
    assert.match(cell("yank-pop").note, /^Does nothing\. M-y: oak elm‸ → oak elm‸ \(Readline: oak walnut‸\)$/);
  });

  test("blames a kill that saves nothing, although that shows only at C-y", () => {
    const rubOutThree = '"\\C-w": "\\C-?\\C-?\\C-?"';
    const { cell } = findingsOf(KILLING, { builtIn: [rubOutThree] });
    assert.equal(cell("yank").status, "complete");
    assert.equal(cell("unix-word-rubout").status, "partial");
    assert.match(cell("unix-word-rubout").note, /the text is deleted but cannot be yanked/);
  });

  test("calls a key that only stops elsewhere partial, and says where", () => {
    const { faulty, cell } = findingsOf(MOVING, { builtIn: ['"\\ef": vi-fWord'] });
    assert.deepEqual(faulty, ["forward-word partial"]);
    assert.match(cell("forward-word").note, /^Stops at the start of the next word; a word ends at blanks only\. M-f: /);
  });

  test("does not judge a search by the key that led up to it", () => {
    const { faulty, cell } = findingsOf("@section:searching or @section:history", { builtIn: dead("\\e<") });
    assert.deepEqual(faulty, ["beginning-of-history missing"]);
    assert.notEqual(cell("forward-search-history").status, "missing");
  });

  test("finds no command of vi complete in an editor with no vi mode", () => {
    const { results, cell, faulty } = findingsOf(VI, { heeds: () => ({ initFile: "" }) });
    assert.equal(cell("vi-append-eol").blockedBy, "vi-mode");
    assert.deepEqual(faulty, []);
    assert.match(describeCauses(results, "", { causes: 10, lines: 0 }).join("\n"), /^Absent altogether: vi mode \(/m);
  });

  test("takes no pass for support of a variable where no init file is read", () => {
    const { results } = findingsOf("@section:init-file or @section:history", { heeds: () => ({ initFile: "" }) });
    const variables = explain(results).support.filter(({ kind }) => kind === "variable");
    assert.ok(variables.length > 3);
    assert.deepEqual(new Set(variables.map(({ blockedBy }) => blockedBy)), new Set(["init-file"]));
  });

  test("calls a search missing, and says why, if its key recalls a line at once", () => {
    const { cell } = findingsOf("@section:searching", { builtIn: ['"\\ep": previous-history'] });
    const { status, note } = cell("non-incremental-reverse-search-history");
    assert.equal(status, "missing");
    assert.match(note, /^It waits for no further keys, and inserts "/);
  });

  test("takes no key for C-x DEL that only does what DEL does", () => {
    const { cell } = findingsOf(KILLING, { builtIn: ['"\\C-x\\C-?": backward-delete-char'] });
    assert.equal(cell("backward-kill-line").status, "missing");
    assert.match(cell("backward-kill-line").note, /as if there were no C-x/);
  });

  test("does not mark typing down for a mode that an earlier key left wrong", () => {
    const ignoresArgument = ({ initFile }) => ({ initFile: `${initFile}"\\e0": ""\n` });
    const { cell } = findingsOf("@section:changing-text", { heeds: ignoresArgument });
    assert.equal(cell("self-insert").status, "complete");
  });

  test("rests on no erratum", () => {
    assert.deepEqual(explain(runOf("@erratum", { builtIn: dead("\\C-t") })).support, []);
  });

  test("calls a command missing if its key goes on doing what it does anyway", () => {
    const { cell } = findingsOf(KILLING, { builtIn: ['"\\C-o": accept-line'], heeds: () => ({ initFile: "" }) });
    assert.notEqual(cell("kill-whole-line").status, "complete");
    assert.notEqual(cell("kill-region").status, "partial");
  });
});

describe("causes", () => {
  const onlyHostsBindings = ({ bindings = [] }) => ({ initFile: bindings.map(initLinesOf).join("") });

  test("do not put a failure down to the init file if the host bound its key", () => {
    const { causes } = findingsOf("@section:completion or @section:init-file", {
      builtIn: dead("\\C-i"),
      heeds: onlyHostsBindings,
    });
    const ofInitFile = causes.find(({ name }) => name === "init-file").blamed;
    assert.ok(ofInitFile.length > 100);
    const differs = ({ case: { study } }) => JSON.stringify(study.withoutInitFile()) !== JSON.stringify(study.moments);
    assert.deepEqual(
      ofInitFile.filter((each) => !differs(each) && each.case.subjects.variables.length === 0),
      [],
    );
  });

  test("are ranked by harm, and listed by size", () => {
    const { causes } = findingsOf(`${MOVING} or ${VI} or @probe:unicode or @req:text.self-insert`, {
      builtIn: ['"\\eb": vi-bWord', ...dead("\\303\\250", "\\e[1;3D"), ...inVi(...dead("c", "C"))],
    });
    const names = causes.toSorted((a, b) => a.rank - b.rank).map(({ name }) => name);
    assert.deepEqual(names, ["non-ascii-text", "backward-word", "vi-change-to"]);
    assert.equal(causes[0].name, "vi-change-to");
  });
});

test("a history that only the arrows reach is not absent", () => {
  const others = dead(
    "\\C-p",
    "\\C-n",
    "\\C-r",
    "\\C-s",
    "\\C-o",
    "\\e<",
    "\\e>",
    "\\ep",
    "\\en",
    "\\e.",
    "\\e_",
    "\\e\\C-y",
  );
  const tags = "@probe:Up or (@section:history or @section:searching) and not @observed";
  const { causes } = findingsOf(tags, { builtIn: others, heeds: () => ({ initFile: "" }) });
  assert.equal(causes[0].name, "previous-history");
  assert.ok(!causes.some(({ absentPart }) => absentPart === "the history"));
});
