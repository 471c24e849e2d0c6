import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cachedBuild } from "../../harness/support/cache";
import { needing, resultsIn, rlconform, scratch } from "../support/cli";

const LOCALES = ["en_US.UTF-8", "tr_TR.UTF-8", "de_DE.ISO-8859-1"];
const FEATURE = readFileSync(join(__dirname, "locales.feature"), "utf8");

function buildLocales(): string {
  return cachedBuild("locales", [...LOCALES, execFileSync("localedef", ["--version"])], (folder) => {
    for (const name of LOCALES) {
      const [source, encoding] = name.split(".");
      execFileSync("localedef", ["-i", source, "-f", encoding, join(folder, name)]);
    }
  });
}

async function allPass(target: string, locales: string) {
  const cwd = scratch({ "locales.feature": FEATURE.replace('"LOCALES"', `"${locales}"`) });
  const { status, stdout, stderr } = await rlconform(["run", "locales.feature", "--target", target, "--out", "out"], {
    cwd,
  });
  assert.equal(status, 0, stdout + stderr);
  const passed = resultsIn(join(cwd, "out"), target).scenarios.filter(({ outcome }) => outcome === "passed");
  assert.equal(passed.length, FEATURE.match(/Scenario:/g)?.length);
}

test("the reference follows a locale's letters, case and order, by its name alone", async () => {
  await allPass("reference", scratch());
});

test("GNU Readline does the same where those locales are installed", needing("gnu"), async (context) => {
  if (!existsSync("/usr/share/i18n/locales") && !process.env.CI) return context.skip("needs Debian's locales");
  await allPass("gnu", buildLocales());
});
