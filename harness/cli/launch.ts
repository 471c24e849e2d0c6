#!/usr/bin/env node
// The build puts this in place of the command line and of each worker. It runs the bundle beside it, and keeps V8's
// code for it in the user's cache: compiling would be a third of a short run.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { cachedDataVersionTag } from "node:v8";
import { Script } from "node:vm";
import { cacheFolder } from "../support/cache";

const bundle = __filename.replace(/\.js$/, ".bundle.js");
// The build wraps it in a function, and ends it with a hash of itself.
const source = readFileSync(bundle, "latin1");

const hashOf = (...parts: unknown[]): string => createHash("sha256").update(JSON.stringify(parts)).digest("hex");
const command = /^[a-z]+$/.exec(process.argv[2] ?? "")?.[0];
const cachePath = join(cacheFolder(), "code", hashOf(bundle, command).slice(0, 16));

// V8 itself would take the code of another release of Node, or of another text of the same length, and run it.
const flagsTag = cachedDataVersionTag();
const key = Buffer.from(
  hashOf(source.slice(-100), process.versions, process.arch, statSync(process.execPath).size, flagsTag),
);

function readCode(): Buffer | undefined {
  try {
    const stored = readFileSync(cachePath);
    return stored.subarray(0, key.length).equals(key) ? stored.subarray(key.length) : undefined;
  } catch {
    return undefined;
  }
}

function writeCode(script: Script): void {
  const draft = `${cachePath}.${process.pid}`;
  try {
    mkdirSync(dirname(cachePath), { recursive: true });
    try {
      writeFileSync(draft, Buffer.concat([key, script.createCachedData()]), { flush: true });
      renameSync(draft, cachePath);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch {
    // The next start is only slower.
  }
}

const cachedData = readCode();
const script = new Script(source, { filename: bundle, cachedData });
if (!cachedData || script.cachedDataRejected) {
  // By the end, all that the command uses has been compiled; but not after a refusal.
  process.on("exit", (status) => status <= 1 && cachedDataVersionTag() === flagsTag && writeCode(script));
}
type Wrapper = (module: object, load: NodeJS.Require, file: string, folder: string) => void;
(script.runInThisContext() as Wrapper)({}, require, bundle, __dirname);
