// Lets Node load the tests' TypeScript. ts-node does that too, but takes over a second in each test file's process.
const { createHash } = require("node:crypto");
const { mkdirSync, readFileSync, renameSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { version } = require("esbuild/package.json");

const CACHE = join(__dirname, "../../node_modules/.cache/tests");
const OPTIONS = { loader: "ts", format: "cjs", target: "node20", sourcemap: "inline", sourcesContent: false };

function compiled(sourcefile) {
  const source = readFileSync(sourcefile, "utf8");
  const key = JSON.stringify([version, OPTIONS, sourcefile, source]);
  const path = join(CACHE, createHash("sha256").update(key).digest("hex"));
  try {
    return readFileSync(path, "utf8");
  } catch {
    const { code } = require("esbuild").transformSync(source, { ...OPTIONS, sourcefile });
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(`${path}.${process.pid}`, code);
    renameSync(`${path}.${process.pid}`, path);
    return code;
  }
}

process.setSourceMapsEnabled(true);
require.extensions[".ts"] = (module, file) => module._compile(compiled(file), file);
