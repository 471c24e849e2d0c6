// Puts one file each in place of the compiled command line and its workers: a thousand modules take a second to load.
import { readdirSync, readFileSync } from "node:fs";
import { build } from "esbuild";

const FOLDER = "dist/harness/cli";

/** The bundles and what goes with them, each with its `path` and `contents`. `tsc` must have run. */
export async function commandLineFiles() {
  const { outputFiles, metafile } = await build({
    entryPoints: ["harness/cli/main.ts", "harness/runs/worker.ts", "harness/compare/worker.ts"],
    outdir: "dist/harness",
    bundle: true,
    platform: "node",
    target: "node20",
    external: ["node-pty", "../runs/worker", "../compare/worker"],
    // jsonc-parser's main build hides its imports from a bundler.
    mainFields: ["module", "main"],
    minifyWhitespace: true,
    // Node prints the whole line of an uncaught error.
    lineLimit: 200,
    legalComments: "none",
    banner: { js: `// The licences of the libraries in this file are in ${FOLDER}/licences.txt.` },
    metafile: true,
    write: false,
  });
  return [
    ...outputFiles,
    { path: `${FOLDER}/licences.txt`, contents: licencesOf(Object.keys(metafile.inputs)) },
    { path: `${FOLDER}/catalogue.ndjson.gz`, contents: await storedCatalogue() },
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

async function storedCatalogue() {
  const { storedCatalogueBytes } = await import("../dist/harness/features/stored.js");
  try {
    return storedCatalogueBytes();
  } catch {
    // A run will say what is wrong with the features.
    return "{}";
  }
}
