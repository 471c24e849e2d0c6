// Bundles the reference's host, which many scenarios start anew: one file loads much faster than many.
// Also bundles the script and styles that go into the HTML report.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { buildSync } from "esbuild";
import { commandLineFiles } from "./bundle-cli.mjs";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));

const editor = buildSync({
  entryPoints: { "rlconform-editor": "targets/reference/main.ts" },
  outdir: "dist",
  bundle: true,
  platform: "node",
  target: "node20",
  define: { PACKAGE_VERSION: JSON.stringify(version) },
  sourcemap: "linked",
  sourcesContent: false,
  write: false,
});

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

const commandLine = process.argv.includes("--with-cli") ? await commandLineFiles() : [];

for (const { path, contents } of [...editor.outputFiles, ...page.outputFiles, ...commandLine]) {
  mkdirSync(dirname(path), { recursive: true });
  // A run may be starting the editor at this very moment.
  writeFileSync(`${path}.${process.pid}`, contents, { mode: path.endsWith(".js") ? 0o755 : 0o644 });
  renameSync(`${path}.${process.pid}`, path);
}
