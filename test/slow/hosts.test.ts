import assert from "node:assert/strict";
import { test } from "node:test";
import { needing } from "../support/cli";
import { NO_BINDINGS, NO_VI_MODE, run, testContract, testFeature, testRunsNothing } from "../targets/hosts";

testContract("fish", { "An interrupt": "untestable" });
testContract("jline", {});
testContract("libedit-current", {});
testContract("node-current", { ...NO_VI_MODE, ...NO_BINDINGS });
testContract("nushell", { "An interrupt": "untestable", "A sequence of keys is bound": "failed" });
testContract("powershell", { "An interrupt": "untestable" });
testContract("prompt-toolkit-current", {});
// It draws every prompt in bold.
testContract("python-repl", { ...NO_VI_MODE, "A prompt with invisible text": "failed" });
// It inserts C-g.
testContract("reline-current", { "C-g does not end the host": "failed" });

testRunsNothing("fish", "shells");
testFeature("fish", "fish");
for (const target of ["nushell", "powershell", "python-repl"]) testRunsNothing(target, "languages");

// These two cannot fork, so one process serves scenario after scenario.
for (const target of ["jline", "powershell"]) {
  test(`the warm ${target} host leaves nothing over for the next scenario`, needing(target), async () => {
    const slice = ["--shard", "3/200", "--tags", "not @section:init-file"];
    const warm = await run(target, ...slice, "--jobs", "1");
    const fresh = await run(target, ...slice, "--jobs", "2", "--fresh");
    const seen = ({ results }) => results.scenarios.map(({ id, outcome, failure }) => [id, outcome, failure?.actual]);
    assert.deepEqual(seen(warm), seen(fresh));
    assert.ok(warm.results.scenarios.some(({ outcome }) => outcome === "passed"));
  });
}
