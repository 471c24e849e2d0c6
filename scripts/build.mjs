// Builds, unless nothing has changed since it last did: `npm start` and `npm test` would each wait seconds for that.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const STAMP = "dist/.stamp";
const FOLDERS = ["features", "harness", "reference", "scripts", "steps", "targets"];
const FILES = ["package.json", "tsconfig.json", "node_modules/.package-lock.json"];

function stampOf(paths) {
  const states = paths.map((path) => {
    const { size, ctimeMs } = statSync(path, { throwIfNoEntry: false }) ?? {};
    return [path, size, ctimeMs];
  });
  return createHash("sha256").update(JSON.stringify(states)).digest("hex");
}

function filesIn(folder) {
  const entries = existsSync(folder) ? readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
  return entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
}

const inputs = stampOf([...FILES, ...FOLDERS.flatMap(filesIn)]);
// A bare `tsc` puts its own output in place of the bundles.
const current = () => inputs + stampOf(filesIn("dist").filter((path) => path !== STAMP));

if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== current()) {
  rmSync(STAMP, { force: true });
  const { status } = spawnSync("tsc && node scripts/bundle.mjs --with-cli", { shell: true, stdio: "inherit" });
  if (status === 0) writeFileSync(STAMP, current());
  process.exitCode = status ?? 1;
}
