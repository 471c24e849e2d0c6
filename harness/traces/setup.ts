import { lstatSync, readdirSync, readFileSync, readlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { checkFileName, type Sandbox } from "../session/sandbox";
import { DEFAULT_PROMPT, DEFAULT_SIZE, type Session } from "../session/session";
import type { Size } from "../terminal/screen";
import { bytesToText, textToBytes } from "./bytes";

const MAX_STORED_FILE_BYTES = 256 * 1024;

export const VI_MODE = "set editing-mode vi\n";

/** The usual home and init file, by paths that are the same for every editor. Tildes and warnings show them. */
export const STABLE_PATHS = { HOME: "../home", INPUTRC: "../inputrc" };

function staysInside(entry: string): boolean {
  try {
    checkFileName(entry);
    return true;
  } catch {
    return false;
  }
}

const fileName = z.string().refine(staysInside, 'must be a path inside the working folder, or start with "~/"');

export const filesSchema = z.object({
  initFile: z.string().default(""),
  /** As the step `the files` writes them. */
  files: z.array(fileName).default([]),
  /** The files that are not empty. */
  contents: z.record(fileName, z.string()).default({}),
});

export const setupSchema = filesSchema.extend({
  prompt: z.string().default(DEFAULT_PROMPT),
  history: z.array(z.string()).default([]),
  words: z.array(z.string()).optional(),
  /** null unsets a variable. */
  environment: z.record(z.string().regex(/^[^=\0]+$/), z.string().nullable()).default({}),
  /** null disables a special character. */
  specialKeys: z.record(z.string().regex(/^[a-z]+$/), z.number().int().min(0).max(255).nullable()).default({}),
});

export type Files = z.output<typeof filesSchema>;
/** The world that an editor starts in, as plain data that holds no temporary path. */
export type StoredSetup = z.output<typeof setupSchema> & { size: Size };

export function defaultSetup(): StoredSetup {
  const nothing = { initFile: "", files: [], contents: {}, history: [], environment: {}, specialKeys: {} };
  return { ...nothing, prompt: DEFAULT_PROMPT, size: { ...DEFAULT_SIZE } };
}

function mapValues<From, To>(record: Record<string, From>, change: (value: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value)]));
}

export function captureSetup({ setup, sandbox }: Session): StoredSetup {
  const store = (bytes: Buffer): string => sandbox.abbreviate(bytesToText(bytes));
  return {
    prompt: setup.prompt,
    size: setup.size,
    history: setup.history.map(store),
    words: setup.words?.map(store),
    environment: mapValues(setup.environment, (value) => (value === undefined ? null : sandbox.abbreviate(value))),
    specialKeys: mapValues(setup.specialKeys, (byte) => byte ?? null),
    ...captureFiles(sandbox),
  };
}

export function captureFiles(sandbox: Sandbox): Files {
  const read = (path: string): string => sandbox.abbreviate(bytesToText(readFileSync(path)));
  const found: Files = { initFile: "", files: [], contents: {} };
  const visit = (path: string, name: string): void => {
    const status = lstatSync(path);
    if (status.isSymbolicLink()) found.files.push(`${name} -> ${sandbox.abbreviate(readlinkSync(path))}`);
    else if (status.isFIFO()) found.files.push(`${name}|`);
    else if (status.isDirectory()) visitFolder(path, `${name}/`);
    else if (status.mode & 0o100) found.files.push(`${name}*`);
    else if (status.size === 0 || status.size > MAX_STORED_FILE_BYTES) found.files.push(name);
    else found.contents[name] = read(path);
  };
  const visitFolder = (path: string, prefix: string): void => {
    const names = readdirSync(path).sort();
    if (names.length === 0 && path !== sandbox.work && path !== sandbox.home) found.files.push(prefix);
    for (const name of names) ignoringLoss(() => visit(join(path, name), prefix + name));
  };
  ignoringLoss(() => (found.initFile = read(sandbox.initFile)));
  ignoringLoss(() => visitFolder(sandbox.work, ""));
  ignoringLoss(() => visitFolder(sandbox.home, "~/"));
  return { ...found, files: found.files.filter(staysInside) };
}

function ignoringLoss(read: () => unknown): void {
  try {
    read();
  } catch {
    // The running editor may remove or lock its own files while we look.
  }
}

export function applySetup({ setup, sandbox }: Session, stored: StoredSetup): void {
  const load = (text: string): Buffer => textToBytes(sandbox.expand(text));
  setup.prompt = stored.prompt;
  setup.size = stored.size;
  setup.history = stored.history.map(load);
  setup.words = stored.words?.map(load);
  setup.environment = mapValues(stored.environment, (value) => (value === null ? undefined : sandbox.expand(value)));
  setup.specialKeys = mapValues(stored.specialKeys, (byte) => byte ?? undefined);
  applyFiles(sandbox, stored);
}

/** Writes the init file, and makes the files that are not among those made `earlier`. */
export function applyFiles(sandbox: Sandbox, { initFile, files, contents }: Files, earlier: string[] = []): void {
  writeFileSync(sandbox.initFile, textToBytes(sandbox.expand(initFile)));
  const made = new Set(earlier);
  for (const entry of files) if (!made.has(entry)) sandbox.create(entry);
  for (const [name, text] of Object.entries(contents)) sandbox.writeFile(name, text);
}
