import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { packageRoot } from "../../harness/support/package";
import { rlconform, scratch } from "../support/cli";
import { feature } from "../support/fakes";

const HOST = `const editor = require(${JSON.stringify(join(packageRoot, "dist/reference"))}).createEditor();
for (const [key, signal] of [["t", "SIGTERM"], ["h", "SIGHUP"]]) {
  editor.defineCommand(signal, () => process.kill(process.pid, signal));
  editor.bind(key, signal);
}
editor.defineCommand("exit", () => process.exit(0));
editor.bind("e", "exit");
editor.readLine("> ");`;

test("the terminal is restored when the process ends in the middle of a read", async () => {
  const ending = (key: string, check: string) => [
    'the terminal mode "bracketed paste" is on',
    `I press "${key}"`,
    check,
    "the terminal settings are restored",
    'the terminal mode "bracketed paste" is off',
  ];
  const cwd = scratch({
    "host.cjs": HOST,
    "t.feature": feature({
      terminated: ending("t", "the editor is killed by SIGTERM"),
      "hung up": ending("h", "the editor is killed by SIGHUP"),
      exited: ending("e", "the input ends"),
    }),
  });
  const args = ["run", "t.feature", "--host", "--", process.execPath, join(cwd, "host.cjs")];
  const { stdout, stderr } = await rlconform(args, { cwd });
  assert.match(stdout, /^3 passed, 0 failed$/m, stdout + stderr);
});
