// Puts one file each in place of the compiled command line and its workers: a thousand modules take a second to load.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";

const FOLDER = "dist/harness/cli";

/** What stands in for parts of libraries that are slow to load or to run. Each pattern matches a file's path. */
const SUBSTITUTES = [
  // Cucumber matches steps with this polyfill, for what Node does far faster by itself.
  [/regexp-match-indices.index\.js$/, () => readFileSync("scripts/match-indices.cjs", "utf8")],
  // Snippets for undefined steps, which a run refuses beforehand, would bring all of Cucumber's formatting.
  [/cucumber.lib.runtime.make_suggestion\.js$/, () => ""],
  // Our steps get their world as `this`. Keeping it in an AsyncLocalStorage as well would slow every promise down.
  [/cucumber.lib.runtime.scope.test_case_scope\.js$/, () => "exports.runInTestCaseScope = (_, step) => step();"],
  // Each step would listen for uncaught exceptions. They are the harness's own faults, so let them end its process.
  [
    /cucumber.lib.uncaught_exception_manager\.js$/,
    () => "export default { registerHandler() {}, unregisterHandler() {} };",
  ],
  // Cucumber sorts a scenario's results, four times for each step, to find the worst.
  [/messages.*getWorstTestStepResult\.js$/, () => readFileSync("scripts/worst-result.mjs", "utf8")],
  [/zod.v4.locales.index\.js$/, () => 'export { default as en } from "./en.js";'],
  // Large tables, such as the widths of a badge's letters, load several times as fast from JSON as from literals.
  [/node_modules.*\.json$/, (path) => `module.exports = JSON.parse(${JSON.stringify(readFileSync(path, "utf8"))});`],
];

const substitutes = {
  name: "substitutes",
  setup({ onLoad }) {
    for (const [filter, textFor] of SUBSTITUTES) onLoad({ filter }, ({ path }) => ({ contents: textFor(path) }));
  },
};

const OPTIONS = {
  bundle: true,
  platform: "node",
  target: "node20",
  // On Node 20, `{ ...object, more }` takes eight times as long as the copying that esbuild puts in its place.
  supported: { "object-rest-spread": false },
  external: ["node-pty", "../runs/worker", "../compare/worker"],
  // Cucumber exports its inner modules only to `require`.
  conditions: ["require"],
  // jsonc-parser's other build hides its imports from a bundler.
  alias: { "jsonc-parser": "jsonc-parser/lib/esm/main.js" },
  plugins: [substitutes],
  minifyWhitespace: true,
  minifySyntax: true,
  // Node prints the whole line of an uncaught error.
  lineLimit: 200,
  legalComments: "none",
  write: false,
};

/** The bundles and what goes with them, each with its `path` and `contents`. */
export async function commandLineFiles() {
  const { outputFiles, metafile } = await build({
    ...OPTIONS,
    entryPoints: ["harness/cli/main.ts", "harness/runs/worker.ts", "harness/compare/worker.ts"],
    outdir: "dist/harness",
    metafile: true,
  });
  const launcher = await bundleOf("harness/cli/launch.ts");
  return [
    ...outputFiles.flatMap(({ path, text }) => [
      { path: path.replace(/\.js$/, ".bundle.js"), contents: wrapped(inAscii(text)) },
      { path, contents: launcher },
    ]),
    { path: `${FOLDER}/licences.txt`, contents: licencesOf(Object.keys(metafile.inputs)) },
    { path: `${FOLDER}/catalogue.ndjson`, contents: inAscii(await storedCatalogue()) },
  ];
}

async function bundleOf(entry) {
  return (await build({ ...OPTIONS, entryPoints: [entry] })).outputFiles[0].text;
}

/** The form that harness/cli/launch.ts runs. */
function wrapped(text) {
  const notice = `// The licences of the libraries in this file are in ${FOLDER}/licences.txt.`;
  const hash = createHash("sha256").update(text).digest("hex");
  return `${notice}\n(function (module, require, __filename, __dirname) {${text}\n})\n// ${hash}\n`;
}

/** One other character would make V8 keep, and read, the whole text at two bytes a character. */
function inAscii(text) {
  return text.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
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
  const text = await bundleOf("harness/features/stored.ts");
  const module = { exports: {} };
  new Function("module", "require", "__dirname", text)(module, createRequire(import.meta.url), process.cwd());
  try {
    return module.exports.storedCatalogueText();
  } catch {
    // A run will say what is wrong with the features.
    return "{}";
  }
}
