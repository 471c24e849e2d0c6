// Loaded into the harness with --require: a file in lower case is then found by any case, as on a Mac's disk.
const fs = require("node:fs");
const { basename, dirname, join } = require("node:path");

const { existsSync } = fs;

fs.existsSync = (path) => existsSync(path) || existsSync(join(dirname(path), basename(path).toLowerCase()));
