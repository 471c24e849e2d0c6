import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../harness/support/package";
import { scratch } from "./cli";

const SUPPORT = `
import { Given, setWorldConstructor, World } from "@cucumber/cucumber";
import "readline-conformance/steps";
setWorldConstructor(class extends World {});
Given("a step of our own", () => {});`;

/** Runs a feature with cucumber-js in a project that has the package installed, and a World and a step of its own. */
export function ownCucumber(feature: string, targetFile: object) {
  const cwd = scratch({
    "target.json": JSON.stringify(targetFile),
    "cucumber.json": JSON.stringify({ default: { worldParameters: { target: "target.json" } } }),
    "features/support/steps.mjs": SUPPORT,
    "features/t.feature": feature,
  });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(packageRoot, join(cwd, "node_modules/readline-conformance"));
  symlinkSync(join(packageRoot, "node_modules/@cucumber"), join(cwd, "node_modules/@cucumber"));
  const cucumber = join(packageRoot, "node_modules/.bin/cucumber-js");
  return spawnSync(process.execPath, [cucumber], { cwd, encoding: "utf8", env: { ...process.env, FORCE_COLOR: "0" } });
}
