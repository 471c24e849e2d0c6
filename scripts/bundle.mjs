// Bundles the programs whose start is paid for in every scenario: one file loads much faster than many.
// Also bundles the script and styles that go into the HTML report.
import { chmodSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { PassThrough, Readable } from "node:stream";
import { Script } from "node:vm";
import { buildSync } from "esbuild";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));

const editor = buildSync({
  entryPoints: { "rlconform-editor": "targets/reference/launch.ts", "editor-host": "targets/reference/host.ts" },
  outdir: "dist",
  bundle: true,
  platform: "node",
  target: "node20",
  define: { PACKAGE_VERSION: JSON.stringify(version) },
  sourcemap: "linked",
  sourcesContent: false,
  write: false,
});

/** The host's source, a NUL, and V8's code for all that a short session runs. targets/reference/launch.ts reads it. */
async function imageOf(source) {
  const wrapped = `(function (exports, require, module) {${source}\n})`;
  const script = new Script(wrapped);
  const host = { exports: {} };
  script.runInThisContext()(host.exports, createRequire(import.meta.url), host);
  const env = { TERM: "xterm", LANG: "C.UTF-8", INPUTRC: "/dev/null" };
  const input = Readable.from(["oak", "\x01", "\x1bd", "\x19", "\r", "\x12", "o", "\x05", "\r"]);
  await host.exports.serve(host.exports.createHostEditor(env), env, { input, output: new PassThrough() });
  return Buffer.concat([Buffer.from(`${wrapped}\0`), script.createCachedData()]);
}

const hostSource = editor.outputFiles.find(({ path }) => path.endsWith("editor-host.js")).text;
const image = { path: "dist/editor-host.image", contents: await imageOf(hostSource) };

// Every report carries a copy of these libraries, so it carries their licences too.
const licences = ["preact/LICENSE", "diff/LICENSE", "get-east-asian-width/license"].map(
  (file) => `/*! ${file}\n${readFileSync(`node_modules/${file}`, "utf8")}*/`,
);

const page = buildSync({
  entryPoints: [
    { in: "harness/reports/page/main.tsx", out: "report-page" },
    { in: "harness/reports/page/styles/index.css", out: "report-page" },
  ],
  outdir: "dist",
  bundle: true,
  minify: true,
  target: ["chrome123", "firefox125", "safari17.5"],
  footer: { js: licences.join("\n") },
  write: false,
});

mkdirSync("dist", { recursive: true });
for (const { path, contents } of [image, ...editor.outputFiles, ...page.outputFiles]) {
  // A run may be starting the editor at this very moment.
  writeFileSync(`${path}.${process.pid}`, contents, { mode: path.endsWith(".js") ? 0o755 : 0o644 });
  renameSync(`${path}.${process.pid}`, path);
}
if (process.argv.includes("--with-cli")) chmodSync("dist/harness/cli/main.js", 0o755);
