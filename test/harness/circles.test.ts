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
  const [complaint] = complaintsOf("harness/model/setup.ts", 'import type { Action } from "./action";');
  assert.match(complaint, /model\/setup.ts → harness\/model\/action.ts → harness\/model\/setup.ts/);
});

test("the linter refuses a circle of folders whose files make none", () => {
  const [complaint] = complaintsOf("harness/model/new.ts", 'import { Sandbox } from "../driver/sandbox";');
  assert.match(complaint, /harness\/model → harness\/driver → harness\/model/);
  assert.equal(complaintsOf("harness/driver/new.ts", 'import "../../steps/phrase";').length, 1);
  assert.deepEqual(complaintsOf("harness/driver/new.ts", 'import "../model/action";'), []);
});
