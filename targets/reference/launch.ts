#!/usr/bin/env node
// Starts the reference's host from V8's code cache: compiling it would take longer than all the rest of its start.
import { readFileSync } from "node:fs";
import { Script } from "node:vm";

// The source and its cache share a file, since V8 would take a stale cache for any source of the same length.
const image = readFileSync(`${__dirname}/editor-host.image`);
const end = image.indexOf(0);
const filename = `${__dirname}/editor-host.js`;

type Wrapper = (exported: unknown, load: NodeJS.Require, own: NodeJS.Module) => void;

// Coverage needs code that Node has loaded and compiled itself. Another version of Node ignores the cache.
if (process.env.NODE_V8_COVERAGE) module.exports = module.require(filename) as unknown;
else {
  const script = new Script(image.toString("utf8", 0, end), { filename, cachedData: image.subarray(end + 1) });
  (script.runInThisContext() as Wrapper)(module.exports, require, module);
}
(module.exports as typeof import("./host")).main();
