import { closeSync, lstatSync, openSync, readdirSync, readSync, realpathSync, statSync, type Stats } from "node:fs";
import type { FileKind, System } from "../../parts/system/system";
import { encode, type Bytes } from "../../text/bytes";

const CHUNK_BYTES = 8192;

const raw = (path: Bytes): Buffer => Buffer.from(path, "latin1");

function attempt<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function readUpTo(path: Bytes, limit: number): Bytes {
  const descriptor = openSync(raw(path), "r");
  try {
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    let bytes = "";
    for (let length; bytes.length < limit && (length = readSync(descriptor, chunk)) > 0;) {
      bytes += chunk.toString("latin1", 0, length);
    }
    return bytes.slice(0, limit);
  } finally {
    closeSync(descriptor);
  }
}

function kindOf(stats: Stats): FileKind {
  if (stats.isDirectory()) return "directory";
  if (stats.isSymbolicLink()) return "link";
  if (stats.isFIFO()) return "pipe";
  if (stats.isSocket()) return "socket";
  if (stats.isBlockDevice()) return "block";
  return stats.isCharacterDevice() ? "character" : "file";
}

export function nodeSystem(environment: NodeJS.ProcessEnv): System {
  return {
    variable: (name) => (environment[name] === undefined ? undefined : encode(environment[name])),
    readFile: (path, limit) => attempt(() => readUpTo(path, limit)),
    realPath: (path) => attempt(() => realpathSync.native(raw(path), "latin1")),
    listDirectory: (path) => attempt(() => readdirSync(raw(path), "latin1")),
    inspect(path, followLinks) {
      const stats = attempt(() => (followLinks ? statSync : lstatSync)(raw(path), { throwIfNoEntry: false }));
      return stats && { kind: kindOf(stats), mode: stats.mode, links: stats.nlink };
    },
    users() {
      const records = (attempt(() => readUpTo("/etc/passwd", Infinity)) ?? "").split("\n").map((row) => row.split(":"));
      return new Map(records.flatMap(([name, , , , , home]) => (name && home ? [[name, home]] : [])));
    },
  };
}
