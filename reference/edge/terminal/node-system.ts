import { closeSync, lstatSync, openSync, readdirSync, readSync, realpathSync, statSync, type Stats } from "node:fs";
import type { FileKind, System } from "../../parts/system/system";
import { encode, type Bytes } from "../../text/bytes";

const CHUNK_BYTES = 8192;
const TERMINFO_FOLDERS = ["/etc/terminfo", "/lib/terminfo", "/usr/share/terminfo", "/usr/lib/terminfo"];
const MAX_ENTRY_BYTES = 32768;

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

function readFile(path: Bytes, limit: number): Bytes | undefined {
  return attempt(() => (statSync(raw(path), { throwIfNoEntry: false })?.isFile() ? readUpTo(path, limit) : undefined));
}

function* terminfoEntries(name: Bytes, variable: System["variable"]): Generator<Bytes> {
  const own = [variable("TERMINFO"), `${variable("HOME")}/.terminfo`, variable("TERMINFO_DIRS")];
  for (const folder of [...own.flatMap((list) => list?.split(":") ?? []), ...TERMINFO_FOLDERS]) {
    // macOS names the subfolder by the letter's code.
    for (const letter of [name.charAt(0), name.charCodeAt(0).toString(16)]) {
      const entry = readFile(`${folder}/${letter}/${name}`, MAX_ENTRY_BYTES);
      if (entry) yield entry;
    }
  }
}

export function nodeSystem(environment: NodeJS.ProcessEnv): System {
  const variable: System["variable"] = (name) =>
    environment[name] === undefined ? undefined : encode(environment[name]);
  return {
    variable,
    readFile,
    terminfoEntries: (name) => terminfoEntries(name, variable),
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
