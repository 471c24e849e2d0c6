// Lets `npm start`, `npm test` and `npm pack` work in a fresh clone: installs the dependencies when they are missing
// or stale. With --if-missing, which is for the scripts that npm itself runs after an install, stale ones are left.
import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const isMissing = !existsSync("node_modules/typescript");
const isStale = changedAt("node_modules/.package-lock.json") < changedAt("package-lock.json");

if (isMissing || (isStale && !process.argv.includes("--if-missing"))) {
  // The calling npm passes its own flags down, and its output may be read by a script: `npm pack --dry-run --json`.
  const flags = ["--include=dev", "--no-audit", "--no-fund", "--no-dry-run", "--no-global", "--no-json"];
  process.exitCode = spawnSync("npm", ["ci", ...flags], { stdio: ["ignore", process.stderr, "inherit"] }).status ?? 1;
}
