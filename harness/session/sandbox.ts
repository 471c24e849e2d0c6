import { execFileSync } from "node:child_process";
import { appendFileSync, mkdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { temporaryFolder } from "../support/cleanup";

/** The files of one scenario: a home, a working folder, and those that the host contract names. */
export class Sandbox {
  private readonly root = temporaryFolder();
  readonly path = this.root.path;
  readonly home = join(this.path, "home");
  readonly work = join(this.path, "work");
  readonly initFile = join(this.path, "inputrc");
  readonly acceptedFile = join(this.path, "accepted");

  constructor() {
    mkdirSync(this.home);
    mkdirSync(this.work);
    writeFileSync(this.initFile, "");
    writeFileSync(this.acceptedFile, "");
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

  /** Bytes are written as they are; text has its paths filled in. */
  addToInitFile(text: string | Buffer): void {
    const bytes = typeof text === "string" ? Buffer.from(this.expand(text)) : text;
    appendFileSync(this.initFile, Buffer.concat([bytes, Buffer.from("\n")]));
  }

  /** Writes a list for the host to read, an item a line, and returns its path. */
  writeList(name: string, items: readonly Buffer[]): string {
    const path = join(this.path, name);
    writeFileSync(path, Buffer.concat(items.flatMap((item) => [item, Buffer.from("\n")])));
    return path;
  }

  writeFile(name: string, text: string): void {
    writeFileSync(this.place(name), this.expand(text));
  }

  /** Makes an entry written as `ls -F` would: `folder/`, `program*`, `pipe|`, `link -> target` or a plain name. */
  create(entry: string): void {
    const [name = "", target] = entry.split(" -> ");
    if (target !== undefined) symlinkSync(target, this.place(name));
    else if (name.endsWith("/")) mkdirSync(this.place(name), { recursive: true });
    else if (name.endsWith("|")) execFileSync("mkfifo", [this.place(name.slice(0, -1))]);
    else if (name.endsWith("*")) writeFileSync(this.place(name.slice(0, -1)), "", { mode: 0o755 });
    else writeFileSync(this.place(name), "");
  }

  acceptedLines(): Buffer[] {
    const records = readFileSync(this.acceptedFile, "latin1").split("\0");
    if (records.at(-1) === "") records.pop();
    return records.map((record) => Buffer.from(record, "latin1"));
  }

  get hasInitText(): boolean {
    return statSync(this.initFile).size > 0;
  }

  remove(): void {
    this.root.discard();
  }

  private place(name: string): string {
    const path = resolve(this.work, this.expand(name.replace(/^~\//, "{home}/")));
    if (!path.startsWith(this.path + sep)) throw new Error(`"${name}" is outside the scenario's folders`);
    mkdirSync(dirname(path), { recursive: true });
    return path;
  }
}

/** Refuses a name, or a link's target, that would reach outside a scenario's folders. */
export function checkFileName(entry: string): void {
  for (const name of entry.split(" -> ")) {
    if (name === "" || name.startsWith("/") || name.split("/").includes("..")) {
      throw new Error(`"${entry}" must be a path inside the working folder, or start with "~/"`);
    }
  }
}
