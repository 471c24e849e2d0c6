import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { loadCatalogue } from "../../harness/features/catalogue";
import { packageRoot } from "../../harness/support/package";
import { findDefinition } from "../../harness/targets/definitions";
import { prepare } from "../../harness/targets/prepare";
import { parseStep } from "../../steps/vocabulary";
import { needing, resultsIn, rlconform, scratch } from "../support/cli";

/** DECORATED_SHARD=1/1 tries the whole suite. */
const SHARD = process.env.DECORATED_SHARD ?? "1/4";
const OPTIONS = {
  bare: "",
  suggestion: "auto_suggest=AutoSuggestFromHistory()",
  "right prompt": 'rprompt=lambda: time.strftime("%H:%M:%S")',
  toolbar: 'bottom_toolbar="Trees"',
};

/** Runs the bundled host, with one more option for its session. */
const wrapper = (option: string, host: string) => `
import functools, os, runpy, sys, time, prompt_toolkit
from prompt_toolkit.auto_suggest import AutoSuggestFromHistory
Session = prompt_toolkit.PromptSession
Session.__init__ = functools.partialmethod(Session.__init__, ${option})
sys.path.insert(0, os.path.dirname(${JSON.stringify(host)}))
runpy.run_path(${JSON.stringify(host)}, run_name="__main__")
`;

async function verdictsWith(option: string) {
  const { command, environment, timing, lacks, warm } = prepare(findDefinition("prompt-toolkit"));
  const target = { name: "t", command: [...command.slice(0, -1), "wrapper.py"], environment, timing, lacks, warm };
  const folder = scratch({ "wrapper.py": wrapper(option, command.at(-1)), "target.json": JSON.stringify(target) });
  await rlconform(["run", "--target", folder, "--shard", SHARD, "--traces", "none", "--out", folder]);
  return resultsIn(folder, "t").scenarios;
}

function comparesWholeRows({ steps }): boolean {
  return steps.map(parseStep).some(({ check }) => ["screen", "rows", "empty-scrollback"].includes(check?.kind));
}

test("decoration changes no verdict of prompt_toolkit", needing("prompt-toolkit"), async (t) => {
  const { scenarios } = loadCatalogue([join(packageRoot, "features")]);
  const literal = new Set(scenarios.filter(comparesWholeRows).map(({ id }) => id));
  const bare = new Map((await verdictsWith(OPTIONS.bare)).map(({ id, outcome }) => [id, outcome]));
  for (const kind of ["suggestion", "right prompt", "toolbar"]) {
    await t.test(kind, async () => {
      const decorated = await verdictsWith(OPTIONS[kind]);
      assert.ok(decorated.some(({ setAside, outcome }) => outcome === "passed" && setAside?.includes(kind)));
      const changed = decorated.filter(({ id, outcome }) => !literal.has(id) && outcome !== bare.get(id));
      assert.deepEqual(
        changed.map(({ id, failure }) => ({ id, keys: failure?.keys, screen: failure?.screen })),
        [],
      );
    });
  }
});
