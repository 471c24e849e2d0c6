import type { FileInfo, FileKind, System } from "../../parts/system/system";
import { decode, encode, type Bytes } from "../../text/bytes";
import type { HeadlessOptions } from "./api";

/** The name that the init text has as a file, and so in warnings. */
export const INIT_TEXT = "initText";

const info = (kind: FileKind): FileInfo => ({ kind, mode: 0o644, links: 1 });

function included({ readInclude, onWarning }: HeadlessOptions, path: string): string | undefined {
  try {
    return readInclude?.(path);
  } catch (error) {
    onWarning?.(`$include ${path}: ${error instanceof Error ? error.message : String(error)}`);
    return undefined;
  }
}

/** The path is whatever the user has typed, so a failure just means that there is no such folder. */
function listing({ listFolder }: HeadlessOptions, path: string): readonly string[] | undefined {
  try {
    return listFolder?.(path.replace(/(?<=.)\/+$/, ""));
  } catch {
    return undefined;
  }
}

/** A machine that has only what the application's options give it. */
export function memorySystem(options: HeadlessOptions): System {
  const { env, initText = "" } = options;
  const variables: typeof env = { ...env, LANG: env?.LANG || "C.UTF-8", TERM: env?.TERM || "xterm" };
  const list = (folder: Bytes): Bytes[] | undefined => listing(options, decode(folder))?.map(encode);

  return {
    variable: (name) => (variables[name] === undefined ? undefined : encode(variables[name])),
    readFile(path, limit) {
      const text = path === INIT_TEXT ? initText : included(options, decode(path));
      return text === undefined ? undefined : encode(text).slice(0, limit);
    },
    terminfoEntries: () => [],
    realPath: (path) => path,
    listDirectory: (path) => list(path)?.map((name) => name.replace(/\/$/, "")),
    inspect(path) {
      const nameStart = path.lastIndexOf("/") + 1;
      const name = path.slice(nameStart);
      const names = list(path.slice(0, nameStart) || ".");
      if (!names) return undefined;
      if (["", ".", ".."].includes(name) || names.includes(`${name}/`)) return info("directory");
      return names.includes(name) ? info("file") : undefined;
    },
    users: () => new Map(),
  };
}
