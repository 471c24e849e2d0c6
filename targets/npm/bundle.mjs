// Builds a host with the packages that `rlconform targets --install` has put in the cache, where Node would not look.
// Arguments: that folder, the package whose version counts, the host, and the folder to build into.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const [installed, name, host, build] = process.argv.slice(2);
const beside = (file) => fileURLToPath(new URL(file, import.meta.url));
const lock = join(installed, "package-lock.json");
if (!existsSync(lock) || !readFileSync(lock).equals(readFileSync(beside("package-lock.json")))) {
  console.error(`the packages from npm are not installed in ${installed}`);
  process.exit(1);
}

const modules = join(installed, "node_modules");
createRequire(lock)("esbuild").buildSync({
  entryPoints: [host],
  outfile: join(build, "host.mjs"),
  bundle: true,
  platform: "node",
  format: "esm",
  nodePaths: [modules],
  define: { "process.env.NODE_ENV": '"production"' },
  // Ink loads its developer tools only when asked to.
  external: ["./devtools.js"],
  alias: { "readline-conformance/headless": beside("headless.cjs") },
  banner: { js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);' },
});
writeFileSync(join(build, "version"), JSON.parse(readFileSync(join(modules, name, "package.json"), "utf8")).version);
