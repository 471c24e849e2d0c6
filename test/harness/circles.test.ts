import assert from "node:assert/strict";
import { test } from "node:test";
import { Linter } from "eslint";
import typescript from "typescript-eslint";
import { packageRoot } from "../../harness/support/package";
import rule from "../../scripts/no-import-circle.mjs";

function complaintsOf(file: string, source: string): string[] {
  const config = {
    files: ["**/*.ts"],
    languageOptions: { parser: typescript.parser },
    plugins: { local: { rules: { rule } } },
    rules: { "local/rule": "error" as const },
  };
  return new Linter({ cwd: packageRoot })
    .verify(source, config, `${packageRoot}/${file}`)
    .map(({ message }) => message);
}

test("the linter refuses a circle of files, even through a type", () => {
  const [complaint] = complaintsOf("steps/data/setup.ts", 'import type { Action } from "./action";');
  assert.match(complaint, /data\/setup.ts → steps\/data\/action.ts → steps\/data\/setup.ts/);
});

test("the linter refuses a circle of folders whose files make none", () => {
  const [complaint] = complaintsOf("harness/model/new.ts", 'import { Sandbox } from "../driver/sandbox";');
  assert.match(complaint, /harness\/model → harness\/driver → harness\/model/);
  assert.match(complaintsOf("steps/new.ts", 'import "../harness/support/words";')[0], /steps → harness → steps/);
  assert.deepEqual(complaintsOf("harness/driver/new.ts", 'import "../model/results";'), []);
});
