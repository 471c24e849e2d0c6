// Lets Node load the tests' TypeScript. ts-node does that too, but takes over a second in each test file's process.
const { readFileSync } = require("node:fs");
const { transformSync } = require("esbuild");

process.setSourceMapsEnabled(true);

require.extensions[".ts"] = (module, sourcefile) => {
  const options = { loader: "ts", format: "cjs", target: "node20", sourcemap: "inline", sourcesContent: false };
  module._compile(transformSync(readFileSync(sourcefile, "utf8"), { ...options, sourcefile }).code, sourcefile);
};
