import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import Ajv from "ajv/dist/2020";
import { publishFolder } from "../../harness/reports/publish";
import { resultsJsonSchema } from "../../harness/reports/schema";
import { packageRoot } from "../../harness/support/package";
import { rlconform, scratch } from "../support/cli";
import { folderOf, FORMAT_1, printedBy, read, report, run, scenario } from "./samples";

const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(folder, name)).isFile())
    .sort();
const oak = run("oak", [scenario("a"), scenario("b", "failed")]);

describe("rlconform report", () => {
  test("makes every report from a results file of format 1", async () => {
    const out = scratch();
    const { status, stdout } = await rlconform(["report", FORMAT_1, "--out", out]);
    assert.equal(status, 0);
    assert.match(stdout, /^node 20\S+ +\d+\/\d+ /m);
    const badges = ["conformance", "emacs", "essentials", "fidelity"].map((name) => `badges/node-${name}.svg`);
    const pages = ["editors/node.md", "index.html", "keys.md", "matrix.md"];
    const others = ["node/junit.xml", "node/messages.ndjson", "summary.md", "support.md"];
    assert.deepEqual(filesIn(out), [...badges, ...pages, ...others]);
  });

  test("refuses a malformed file with its line and status 2, and writes nothing", async () => {
    const cwd = scratch({ "bad.json": '{\n "format": 1,\n oops\n}' });
    const { status, stderr } = await rlconform(["report", "bad.json"], { cwd });
    assert.equal(status, 2);
    assert.match(stderr, /^rlconform: bad\.json:3: not valid JSON[^\n]*\n$/);
    assert.deepEqual(readdirSync(cwd), ["bad.json"]);
  });

  test("makes only the matrix and badges when asked, the same from a later run with the same verdicts", () => {
    const [folder, out] = [folderOf({ oak }), scratch()];
    report(folder, "--format", "matrix,badges", "--out", out);
    assert.deepEqual(filesIn(out), [
      "badges/oak-conformance.svg",
      "badges/oak-emacs.svg",
      "badges/oak-fidelity.svg",
      "matrix.md",
    ]);
    const first = read(out, "matrix.md");
    assert.match(first, /\]\(badges\/oak-conformance\.svg\)/);
    assert.ok(first.includes(`rlconform report ${folder} --format matrix,badges --out ${out}`));
    writeFileSync(join(folder, "oak/results.json"), JSON.stringify({ ...oak, startedAt: "2027", durationMs: 9 }));
    report(folder, "--format", "matrix,badges", "--out", out);
    assert.equal(read(out, "matrix.md"), first);
  });

  test("names what is wrong with its input", () => {
    const file = (value: unknown) => join(scratch({ "r.json": JSON.stringify(value, null, 1) }), "r.json");
    assert.throws(() => report(file({ ...oak, format: 2 })), /r\.json:2: format: this release reads format 1, not 2/);
    assert.throws(() => report(file({ tests: [] })), /: this is not a results file of rlconform$/);
    assert.throws(() => report(file([])), /: this is not a results file of rlconform$/);
    assert.throws(() => report(file(run("oak", [scenario("a", "fine")]))), /r\.json:\d+: scenarios\.0\.outcome: /);
    assert.throws(() => report(file(run("oak", [scenario("a"), scenario("a")]))), /an earlier scenario has this id/);
    assert.throws(() => report(scratch()), /there is no results\.json in or below/);
    assert.throws(() => report(join(scratch(), "gone")), /gone: no such file or folder/);
    assert.throws(() => report(folderOf({ oak }), "--format", "htm"), /did you mean "html"/);
    assert.throws(() => report(folderOf({ one: oak, two: oak })), /oak has more than one run: .*one.*two/);
  });

  test("reads a file with a byte-order mark, CRLF or UTF-16 as the clean one", () => {
    const text = `\ufeff${read(FORMAT_1).replaceAll("\n", "\r\n")}`;
    const [clean, ...others] = [read(FORMAT_1), text, Buffer.from(text, "utf16le")].map((contents) => {
      const folder = scratch({ "é x/results.json": contents });
      report(folder, "--format", "summary");
      return read(folder, "summary.md");
    });
    assert.deepEqual(others, [clean, clean]);
  });

  test("sets two versions of a target side by side", () => {
    const folder = folderOf({ one: oak, two: { ...oak, target: { name: "oak", version: "2.0" } } });
    assert.match(report(folder, "--format", "junit").stdout, /oak-1\.0\/, oak-2\.0\//);
  });

  test("keeps its files inside --out, whatever the target is called", () => {
    const parent = scratch();
    report(folderOf({ one: run("../up", [scenario("a")]) }), "--format", "junit", "--out", join(parent, "out"));
    assert.deepEqual(filesIn(parent), ["out/_._up/junit.xml"]);
  });
});

describe("the reports after a run", () => {
  test("leave out, aloud, files that are bad or foreign", () => {
    const out = folderOf({ oak, foreign: { tests: 3 }, newer: { format: 2 }, cut: oak });
    writeFileSync(join(out, "cut/results.json"), '{"format": 1, "sce');
    const { stderr } = printedBy(() => assert.equal(publishFolder(out), join(out, "index.html")));
    assert.deepEqual(stderr.match(/\w+(?=\/results\.json)/g)?.sort(), ["cut", "foreign", "newer"]);
    assert.match(read(out, "summary.md"), /\| oak \| 1\.0 \| 8\.2 \| \*\*50%/);
    assert.ok(existsSync(join(out, "index.html")));
  });

  test("go on when one cannot be written", () => {
    const out = folderOf({ oak });
    mkdirSync(join(out, "summary.md"));
    assert.match(printedBy(() => publishFolder(out)).stderr, /summary\.md was not made/);
    assert.ok(existsSync(join(out, "oak/junit.xml")));
  });

  test("make a run's own files again only when its results have changed", () => {
    const out = folderOf({ oak, elm: run("elm", [scenario("a")]) });
    publishFolder(out);
    const untouched = statSync(join(out, "oak/junit.xml")).ino;
    writeFileSync(join(out, "elm/results.json"), JSON.stringify(run("elm", [scenario("renamed")])));
    publishFolder(out);
    assert.equal(statSync(join(out, "oak/junit.xml")).ino, untouched);
    assert.match(read(out, "elm/junit.xml"), /renamed/);
  });
});

describe("docs/results.schema.json", () => {
  const published = JSON.parse(read(packageRoot, "docs/results.schema.json"));

  test("is current", () => {
    const remedy = "make it afresh: node dist/harness/cli/main.js report --schema > docs/results.schema.json";
    assert.deepEqual(published, JSON.parse(resultsJsonSchema()), remedy);
  });

  test("accepts format 1, also with further fields, and refuses an unknown outcome", () => {
    const isValid = new Ajv().compile(published);
    assert.ok(isValid({ ...JSON.parse(read(FORMAT_1)), later: true }), JSON.stringify(isValid.errors));
    assert.ok(!isValid(run("oak", [scenario("a", "fine")])));
  });
});
