// Loaded ahead of the command line, it makes the folder `out` a disk of DISK_BYTES. Mounting a small one needs root.
const fs = require("node:fs");
const { join, resolve } = require("node:path");

const disk = resolve("out");
const { openSync, writeFileSync } = fs;
const onDisk = new Set();

fs.openSync = (path, ...rest) => {
  const descriptor = openSync(path, ...rest);
  if (resolve(String(path)).startsWith(disk)) onDisk.add(descriptor);
  else onDisk.delete(descriptor);
  return descriptor;
};

fs.writeFileSync = (file, text, ...rest) => {
  if (onDisk.has(file) && usedBytes() + Buffer.byteLength(text) > Number(process.env.DISK_BYTES)) {
    throw Object.assign(new Error("ENOSPC: no space left on device, write"), { code: "ENOSPC" });
  }
  return writeFileSync(file, text, ...rest);
};

function usedBytes() {
  const entries = fs.readdirSync(disk, { recursive: true }).map((name) => fs.statSync(join(disk, name)));
  return entries.filter((entry) => entry.isFile()).reduce((sum, { size }) => sum + size, 0);
}
