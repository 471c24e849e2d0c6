// Puts one file each in place of the compiled command line and its workers: a thousand modules take a second to load.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { buildSync } from "esbuild";

const FOLDER = "dist/harness/cli";
const OPTIONS = {
  bundle: true,
  platform: "node",
  target: "node20",
  external: ["node-pty", "../runs/worker", "../compare/worker"],
  // Cucumber exports its inner modules only to `require`.
  conditions: ["require"],
  alias: {
    // Its other build hides its imports from a bundler.
    "jsonc-parser": "jsonc-parser/lib/esm/main.js",
    "regexp-match-indices": "./scripts/match-indices.cjs",
  },
  minifyWhitespace: true,
  lineLimit: 500,
  legalComments: "none",
  write: false,
};

/** The bundles and what goes with them, each with its `path` and `contents`. */
export function commandLineFiles() {
  const { outputFiles, metafile } = buildSync({
    ...OPTIONS,
    entryPoints: ["harness/cli/main.ts", "harness/runs/worker.ts", "harness/compare/worker.ts"],
    outdir: "dist/harness",
    banner: { js: "// The licences of the libraries in this file are in dist/harness/cli/licences.txt." },
    metafile: true,
  });
  return [
    ...outputFiles,
    { path: `${FOLDER}/licences.txt`, contents: licencesOf(Object.keys(metafile.inputs)) },
    { path: `${FOLDER}/catalogue.json`, contents: storedCatalogue() },
  ];
}

function licencesOf(inputs) {
  const packages = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const notices = [...packages].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    const texts = files.map((file) => readFileSync(`${folder}/${file}`, "utf8"));
    return [`== ${name} ${version} (${license}) ==`, ...texts].join("\n\n");
  });
  return notices.join("\n\n");
}

function storedCatalogue() {
  const [{ text }] = buildSync({ ...OPTIONS, entryPoints: ["harness/features/stored.ts"] }).outputFiles;
  const module = { exports: {} };
  new Function("module", "require", "__dirname", text)(module, createRequire(import.meta.url), process.cwd());
  try {
    return module.exports.storedCatalogueText();
  } catch {
    // A run will say what is wrong with the features.
    return "{}";
  }
}
