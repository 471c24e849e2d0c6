// Bundles the programs whose start is paid for in every scenario: one file loads much faster than many.
import { chmodSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));

const { outputFiles } = buildSync({
  entryPoints: { "rlconform-editor": "targets/reference/host.ts" },
  outdir: "dist",
  bundle: true,
  platform: "node",
  target: "node20",
  define: { PACKAGE_VERSION: JSON.stringify(version) },
  sourcemap: "linked",
  sourcesContent: false,
  write: false,
});

mkdirSync("dist", { recursive: true });
for (const { path, contents } of outputFiles) {
  // A run may be starting the editor at this very moment.
  writeFileSync(`${path}.${process.pid}`, contents, { mode: path.endsWith(".js") ? 0o755 : 0o644 });
  renameSync(`${path}.${process.pid}`, path);
}
if (process.argv.includes("--with-cli")) chmodSync("dist/harness/cli/main.js", 0o755);
