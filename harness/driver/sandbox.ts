import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { fileActions, type FileAction } from "../../steps/data/action";
import type { Setup } from "../../steps/data/setup";
import { bytesToText, textToBytes } from "../../steps/keys/bytes";
import { BusyApplication } from "./busy-application";
import { PERMISSIONS, scenarioFolder } from "./folders";

/** The files of one scenario: a home, a working folder, and those that the host contract names. */
export class Sandbox {
  private readonly root = scenarioFolder();
  readonly path = this.root.path;
  readonly home = this.root.pathOf("home");
  readonly work = this.root.pathOf("work");
  readonly initFile = this.root.pathOf("inputrc");
  readonly acceptedFile = this.root.pathOf("accepted");
  readonly busy: BusyApplication | undefined;
  private isRemoved = false;

  constructor(setup: Setup) {
    if (setup.staysBusy) this.busy = new BusyApplication(this.acceptedFile);
    this.root.write("inputrc", this.bytesOf(setup.initFile));
    for (const action of fileActions(setup)) this.make(action);
  }

  /** Puts the real paths in place of `{home}`, `{work}` and `{inputrc}`. */
  expand(text: string): string {
    const paths: Record<string, string> = { home: this.home, work: this.work, inputrc: this.initFile };
    return text.replace(/\{(home|work|inputrc)\}/g, (_, name: string) => paths[name] ?? "");
  }

  /** The inverse of `expand`, which keeps results the same from run to run. */
  abbreviate(text: string): string {
    return text.replaceAll(this.home, "{home}").replaceAll(this.work, "{work}").replaceAll(this.initFile, "{inputrc}");
  }

  /** The bytes that a set-up's text stands for. */
  bytesOf(text: string): Buffer {
    return textToBytes(this.expand(text));
  }

  writeInitFile(text: string): void {
    writeFileSync(this.initFile, this.bytesOf(text));
  }

  /** Writes a list for the host to read, an item a line, and returns its path. */
  writeList(name: string, items: readonly string[], terminator = "\n"): string {
    return this.root.write(name, this.bytesOf(items.map((item) => item + terminator).join("")));
  }

  make(action: FileAction): void {
    if (action.kind === "write") this.writeFile(action.file, this.bytesOf(action.text));
    else for (const entry of action.files) this.create(entry);
  }

  /** All that the host has written of its accepted lines, a character for each byte. */
  record(): string {
    return (this.busy?.recorded() ?? readFileSync(this.acceptedFile)).toString("latin1");
  }

  acceptedLines(): Buffer[] {
    const records = this.record().split("\0");
    if (records.at(-1) === "") records.pop();
    return records.map((record) => Buffer.from(record, "latin1"));
  }

  /** The text of each file in the working folder and the home, by its name in a step. */
  files(): Record<string, string> {
    const within = (folder: string, prefix: string): [string, string][] =>
      readdirSync(folder, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => join(entry.parentPath, entry.name))
        .map((path) => [prefix + relative(folder, path), bytesToText(readFileSync(path))]);
    return Object.fromEntries([...within(this.work, ""), ...within(this.home, "~/")]);
  }

  remove(): void {
    this.busy?.close();
    if (!this.isRemoved) this.root.giveBack();
    this.isRemoved = true;
  }

  private create(entry: string): void {
    const [name = "", target] = entry.split(" -> ");
    if (target !== undefined) symlinkSync(target, this.place(name));
    else if (name.endsWith("/")) mkdirSync(this.place(name), { recursive: true, mode: PERMISSIONS.folder });
    else if (name.endsWith("|")) execFileSync("mkfifo", [this.place(name.slice(0, -1))]);
    else if (name.endsWith("*")) this.writeFile(name.slice(0, -1), "", PERMISSIONS.program);
    else this.writeFile(name, "");
  }

  private writeFile(name: string, contents: Buffer | string, mode = PERMISSIONS.file): void {
    writeFileSync(this.place(name), contents, { mode });
  }

  private place(name: string): string {
    const path = resolve(this.work, this.expand(name.replace(/^~\//, "{home}/")));
    if (!path.startsWith(this.path + sep)) throw new Error(`"${name}" is outside the scenario's folders`);
    mkdirSync(dirname(path), { recursive: true, mode: PERMISSIONS.folder });
    return path;
  }
}
