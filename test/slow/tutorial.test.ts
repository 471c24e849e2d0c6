// `npm run tutorial` runs this to refresh the output that the tutorial shows.
import assert from "node:assert/strict";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { test } from "node:test";
import { packageRoot } from "../../harness/support/package";
import { packedTarball, pathWithoutCompilers, userEnvironment } from "../package/installing";
import { follow } from "../package/tutorial";
import { runWorkflow } from "../package/workflow";
import { resultsIn, scratch } from "../support/cli";

const TUTORIAL = join(packageRoot, "docs/tutorial.md");

/** Times differ in each run, and counts and line numbers with each new scenario. */
const withoutFigures = (text: string) => text.replace(/ *\d+(\.\d+)?/g, " N");

test("the tutorial works as written, and shows the output that it gives", async () => {
  const tarball = await packedTarball();
  const [outside, prefix] = [scratch(), scratch()];
  copyFileSync(tarball, join(outside, basename(tarball)));
  const cwd = join(outside, "twig");
  mkdirSync(cwd);
  const env = {
    ...userEnvironment(),
    PATH: join(prefix, "bin") + delimiter + pathWithoutCompilers(),
    npm_config_prefix: prefix,
    GIT_CONFIG_GLOBAL: join(scratch({ config: "[user]\nname = test\nemail = test@example.invalid\n" }), "config"),
  };

  const written = readFileSync(TUTORIAL, "utf8");
  const followed = follow(written, { cwd, env });
  if (process.env.REFRESH_TUTORIAL) writeFileSync(TUTORIAL, followed);
  else assert.equal(withoutFigures(followed), withoutFigures(written), `run npm run tutorial, for:\n${followed}`);

  const outcomes = (out: string) =>
    resultsIn(join(cwd, "rlconform/runs", out), "twig").scenarios.map(({ outcome }) => outcome);
  assert.deepEqual(outcomes("own"), ["passed", "passed", "untestable"]);
  assert.deepEqual(outcomes("one"), ["passed"]);
  assert.match((await runWorkflow(cwd)).summary, /twig/);
});
