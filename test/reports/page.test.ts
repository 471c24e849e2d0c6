import assert from "node:assert/strict";
import { existsSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after, afterEach, before, describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium, type Browser, type Page } from "playwright-core";
import { drawDifferences } from "../../harness/reports/page/cells";
import { scratch } from "../support/cli";
import { runLacking } from "./lacking";
import { CONTROLS, CONTROLS_SHOWN, folderOf, FORMAT_1, MARKUP, report, run, runFullOf, scenario } from "./samples";

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .map((folder) => join(folder, "chromium"))
  .find((path) => existsSync(path));
const skip = !executablePath && !process.env.CI && "needs chromium on PATH (Debian: apt-get install chromium)";

function pageOf(...args: string[]): string {
  const out = scratch();
  report(...args, "--format", "html", "--out", out);
  return join(out, "index.html");
}

test("differences are marked by row, then by the stretch that differs", () => {
  const marked = (expected: string, actual: string) =>
    drawDifferences(expected, actual).map(({ rows, cursor, extraRows }) => {
      const drawn = rows.map((cells) =>
        cells.map(({ text, differs }) => (differs ? text.toUpperCase() : text)).join(""),
      );
      return drawn.map((row, at) => (extraRows.has(at) ? `+${row}` : row)).join("/") + (cursor?.differs ? " ^" : "");
    });
  assert.deepEqual(marked("oak elm ash‸", "oak fir ash‸"), ["oak ELM ash", "oak FIR ash"]);
  assert.deepEqual(marked("‸oak", "oa‸k"), ["oak ^", "oak ^"]);
  assert.deepEqual(marked("oak", "oa‸k"), ["oak", "oak"]);
  assert.deepEqual(marked("山‸", "abc‸"), ["山", "ABC"]);
  assert.ok(
    !drawDifferences("oak", "oak ‸")[1]
      .rows.flat()
      .some(({ differs }) => differs),
  );
  assert.deepEqual(marked("oak\nash", "oak\n\nelm\nash"), ["oak/ash", "oak/+/+ELM/ash"]);
});

describe("the HTML page", { skip }, () => {
  const frames = ["> ‸", "> oak elm‸", "> oak e‸lm"].map((row, at) => ({ input: ["", "m", "C-w"][at], screen: [row] }));
  const failure = { ...scenario("", "failed").failure, actual: "oak e‸lm", screen: ["> oak e‸lm"], frames };
  const others = (outcome: string) => [
    scenario("Moves left", outcome, { section: "moving", rule: "move.left", steps: ['When I press "C-b"'] }),
    scenario("Rings", "passed", { tier: "observed", line: 9 }),
  ];
  const oak = run("oak", [scenario("Kills"), scenario("Joins", "passed", { line: 5 }), ...others("passed")]);
  const elmScenarios = [scenario("Kills", "failed", { failure }), scenario("Joins", "passed", { line: 5, known: {} })];
  const elm = run("elm", [...elmScenarios, ...others("untestable")]);
  const problems: string[] = [];
  let browser: Browser;
  let page: Page;
  let sample: string;

  async function open(path: string, hash = "") {
    await page.goto("about:blank");
    await page.goto(pathToFileURL(path).href + hash);
    await page.waitForSelector(".matrix, .verdict, .empty");
  }
  const textsOf = async (selector: string) =>
    (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim());
  const arriveAt = (heading: string) => page.getByRole("heading", { name: heading }).waitFor();
  const showing = (selector: string, hasText: string) => page.locator(selector, { hasText }).waitFor();

  before(async () => {
    assert.ok(executablePath, "chromium must be on PATH in CI");
    sample = pageOf(folderOf({ oak, elm }), "--since", folderOf({ oak, elm: { ...oak, target: elm.target } }));
    browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
    page = await browser.newPage({ offline: true });
    page.on("pageerror", ({ message }) => problems.push(message));
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    page.on("request", (request) => request.isNavigationRequest() || problems.push(request.url()));
  });
  afterEach(() => assert.deepEqual(problems.splice(0), [], "the page fetches nothing, and has no errors"));
  after(() => browser?.close());

  test("sets targets against sections, with the tiers apart", async () => {
    await open(sample);
    assert.deepEqual(await textsOf(".standing"), [
      "100% 3 / 3",
      "100% 1 / 1",
      "33.3% 1 / 3 50% of testable",
      "100% 1 / 1",
    ]);
    assert.deepEqual(await textsOf(".matrix tr"), [
      "Section oak 1.0 elm 1.0",
      "Moving 1 / 1 0 / 1 1 untestable",
      "Killing and yanking 2 / 2 1 / 2",
      "Total 100% 3 / 3 33.3% 1 / 3 1 untestable",
    ]);
    await page.getByRole("link", { name: "Fidelity" }).click();
    await showing(".tabs [aria-current=true]", "Fidelity");
    assert.deepEqual(await textsOf(".matrix tbody tr"), ["Killing and yanking 1 / 1 1 / 1"]);
  });

  test("goes down to a failure, through its keys, and up again, by keyboard alone", async () => {
    await open(sample);
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press("j", "j", "Enter");
    await arriveAt("Killing and yanking");
    await press("j", "Enter");
    await arriveAt("A word is killed");
    await press("j", "Enter");
    await showing(".headline", "elm: failed – the line differs");
    assert.deepEqual(await textsOf(".decisive"), ['Then the line is "oak ‸"']);
    assert.equal((await textsOf(".actual .differs")).join(""), "elm");
    assert.deepEqual(await textsOf(".actual .cursor.moved, .screen .cursor"), ["l", "l"]);

    await press("ArrowLeft");
    await showing("output", "2 of 3");
    assert.deepEqual(await textsOf(".screen .cursor, .frames [aria-current=step]"), ["", "m"]);
    await press("ArrowLeft", "ArrowLeft");
    await showing("output", "1 of 3");
    assert.deepEqual(await textsOf(".screen pre"), [">"]);
    await press("n");
    await arriveAt("Joins");
    await press("u");
    await arriveAt("A word is killed");
    await page.goBack();
    await arriveAt("Joins");
  });

  test("searches names and keys, and keeps the search in its address", async () => {
    await open(sample);
    await page.keyboard.type("/c-b LEFT");
    await arriveAt("Search for “c-b LEFT”");
    await open(sample, new URL(page.url()).hash);
    assert.deepEqual(await textsOf("[data-line]"), ["Moves left"]);
    await page.getByRole("searchbox").fill("nothing like it");
    await showing(".empty", "No scenario matches");
  });

  test("filters scenarios, and hides targets", async () => {
    await open(sample, "#q=kill.word");
    const expected = {
      failing: "Kills",
      untestable: "Moves left",
      different: "Moves left,Kills",
      passing: "Joins,Rings",
    };
    for (const [filter, names] of Object.entries({
      ...expected,
      changed: "Moves left,Kills",
      unexpected: "Kills,Joins",
    })) {
      await page.getByLabel("Filter").selectOption(filter);
      assert.equal((await textsOf("[data-line]")).join(), names, filter);
    }
    await open(sample, "#show=failing&target=oak");
    await showing(".empty", "No scenario matches");
    await open(sample);
    await showing(".standings a", "2 no longer passing, 0 now passing");
    await page.getByLabel("Show oak in the tables").uncheck();
    assert.deepEqual(await textsOf(".matrix thead tr"), ["Section elm 1.0"]);
  });

  test("opens a link to a scenario, and says when it has none such", async () => {
    await open(sample, `#${new URLSearchParams({ scenario: "kill.word: Moves left", target: "elm" })}`);
    assert.deepEqual(await textsOf(".headline"), ["elm: untestable – it has no init file"]);
    await open(sample, "#scenario=gone");
    assert.deepEqual(await textsOf("[role=alert]"), ['This report has no scenario "gone".']);
  });

  test("keeps markup and control characters as text", async () => {
    const shown = MARKUP + CONTROLS_SHOWN;
    await open(pageOf(folderOf({ odd: runFullOf(MARKUP + CONTROLS) })));
    assert.deepEqual(await textsOf(".causes .title"), [`Not met: ${shown}`]);
    for (const level of [1, 2, 3]) {
      assert.equal((await textsOf("[data-line]"))[0], shown);
      await page.locator("[data-line]").first().click();
      await page.waitForSelector(`.crumbs a:nth-child(${level})`);
    }
    await page.waitForSelector(".verdict");
    const parts = await page.locator("h1, .steps pre, .expected pre, .screen .row:first-child").allTextContents();
    assert.deepEqual(parts, [shown, shown, shown, `${shown} `]);
    assert.deepEqual(await page.evaluate("[window.ran, document.images.length]"), [undefined, 0]);
  });

  test("follows the system's light or dark, and has a switch", async () => {
    const isDark = () => page.evaluate("parseInt(getComputedStyle(document.body).backgroundColor.slice(4)) < 128");
    await open(sample);
    assert.equal(await isDark(), false);
    await page.emulateMedia({ colorScheme: "dark" });
    assert.equal(await isDark(), true);
    await page.getByLabel("Switch between light and dark").click();
    assert.equal(await isDark(), false);
  });

  test("fits a narrow window, with real results of format 1", async () => {
    const overflow = () => page.evaluate("document.documentElement.scrollWidth - innerWidth");
    await page.setViewportSize({ width: 360, height: 700 });
    await open(pageOf(FORMAT_1), "#show=failing");
    for (const level of [1, 2, 3]) {
      assert.equal(await overflow(), 0);
      await page.locator("[data-line]").first().click();
      await page.waitForSelector(`.crumbs a:nth-child(${level})`);
    }
    await page.waitForSelector(".player");
    assert.equal(await overflow(), 0);
  });

  describe("with nineteen targets", () => {
    const names = Array.from({ length: 17 }, (_, index) => `editor-${index}`);
    let many: string;
    before(async () => {
      const runs = [
        ...names.map((name) => runLacking(name)),
        runLacking("ash", "yank"),
        runLacking("fir", "init file"),
      ];
      many = pageOf(folderOf(Object.fromEntries(runs.map((results) => [results.target.name, results]))));
      await page.setViewportSize({ width: 1280, height: 800 });
    });

    test("leads from a cause to a failure that stands alone", async () => {
      await open(many, "#target=fir");
      await showing(".absent", "the init file");
      assert.deepEqual(await textsOf(".causes .title"), [
        "kill-whole-line is missing: binding a key to it has no effect",
      ]);
      await page.getByLabel("Whose causes").selectOption("ash");
      await page.getByRole("link", { name: "yank (C-y) is missing" }).click();
      await arriveAt("ash: yank (C-y) is missing");
      await page.getByRole("link", { name: "kill.whole 1" }).click();
      await page.waitForSelector(".verdict");
      const facts = await textsOf(".verdict dd");
      assert.ok(facts.includes('"C-t" is bound to kill-whole-line'));
      assert.ok(facts.includes("C-w unix-word-rubout, C-y yank"));
      assert.ok(facts.includes('npx rlconform run --target ash --name "kill.whole: kill.whole 1"'));
      assert.match(
        (await page.getByRole("link", { name: "Manual: kill-whole-line" }).getAttribute("href")) ?? "",
        /^https:.*#index-kill/,
      );
    });

    test("has a support table, and what one target alone gets wrong", async () => {
      await open(many, "#view=support");
      assert.deepEqual(await textsOf('.support tr:has(a:text-is("yank"))'), [`yank C-y ${"✓ ".repeat(17)}✗ ✓`]);
      await page.getByTitle(/^kill-whole-line in ash: blocked.*rest on yank/).click();
      await arriveAt("ash: yank (C-y) is missing");
      await page.goBack();
      await showing(".alone", "Complete in all the others: yank");
      await page.locator(".alone a").first().click();
      await showing("[role=status]", "scenarios");
      assert.ok((await textsOf("[data-line]")).includes("yank.top 1"));
    });

    test("follows the manual's order, and says what no scenario can show", async () => {
      await open(many, "#view=manual");
      assert.deepEqual((await textsOf(".rule a[data-line]")).slice(0, 3), ["move.start", "yank.top", "misc.comment"]);
      await showing(".passage", "No scenario can show it. An editor sees only the bytes");
      await page.getByLabel("Part of the manual").selectOption("Commands For Moving");
      assert.deepEqual(await textsOf(".rule"), [`move.start${" 4 / 4".repeat(19)}`]);
    });

    test("scores profiles, and fits every view in a narrow window", async () => {
      await open(many);
      assert.deepEqual(await textsOf('.standings tr:has(b:text-is("fir")) .profile'), ["100%", "100%", "0%"]);
      await page.setViewportSize({ width: 360, height: 700 });
      for (const view of ["Overview", "What to fix", "Support", "Manual"]) {
        await page.locator(".views").getByText(view).click();
        await showing(".views [aria-current=true]", view);
        assert.equal(await page.evaluate("document.documentElement.scrollWidth - innerWidth"), 0, view);
      }
    });
  });

  test("draws a long list in parts, and finds the details of its last scenario", async () => {
    const scenarios = Array.from({ length: 420 }, (_, line) =>
      scenario(`s${line}`, "error", { line, reason: `r${line}` }),
    );
    const path = pageOf(folderOf({ oak: run("oak", scenarios) }));
    assert.ok(statSync(path).size < 100_000);
    await open(path, "#rule=kill.word");
    assert.equal(await page.locator("[data-line]").count(), 150);
    await page.getByRole("button", { name: "Show more (270 left)" }).click();
    await page.getByText("s419").click();
    await showing(".headline", "oak: error – r419");
  });
});
