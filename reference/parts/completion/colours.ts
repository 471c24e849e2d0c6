import { ESC, type Bytes } from "../../text/bytes";
import { parseEscapes } from "../../text/escapes";
import type { FileInfo, FileKind, System } from "../system/system";

const DEFAULTS: Readonly<Record<string, Bytes>> = {
  ...{ lc: `${ESC}[`, rc: "m", rs: "0", di: "01;34", ln: "01;36", pi: "33", so: "01;35", bd: "01;33", cd: "01;33" },
  ...{ ex: "01;32", do: "01;35", su: "37;41", sg: "30;43", st: "37;44", ow: "34;42", tw: "30;42", ca: "30;41" },
};
const CODES = [...Object.keys(DEFAULTS), "ec", "no", "fi", "mi", "or", "mh", "cl"];
const KIND_CODES: Readonly<Record<FileKind, string>> = {
  file: "fi",
  directory: "di",
  link: "ln",
  pipe: "pi",
  socket: "so",
  block: "bd",
  character: "cd",
};
const PREFIX_SUFFIX = "readline-colored-completion-prefix";

/** The colours of file names, from a value of LS_COLORS. */
export class FileColours {
  readonly warnings: Bytes[] = [];
  private readonly byCode = new Map(Object.entries(DEFAULTS));
  private readonly bySuffix: [suffix: Bytes, colour: Bytes][] = [];
  private isUsable = true;

  constructor(definition: Bytes) {
    for (const item of definition.split(":").filter(Boolean)) {
      const [, name, value = ""] = /^(\*[^=]*|..)=(.*)$/s.exec(item) ?? [];
      const colour = parseEscapes(value, "none");
      if (name === undefined) this.isUsable = false;
      else if (name.startsWith("*")) this.bySuffix.push([name.slice(1), colour]);
      else if (CODES.includes(name)) this.byCode.set(name, colour);
      else this.warnings.push(`LS_COLORS: unrecognized prefix: ${name}`);
    }
    if (!this.isUsable) this.warnings.push("unparsable value for LS_COLORS environment variable");
  }

  paintPrefix(text: Bytes): Bytes {
    return this.paint(
      text,
      this.bySuffix.findLast(([suffix]) => suffix === PREFIX_SUFFIX)?.[1] ?? this.byCode.get("so"),
    );
  }

  paintFile(text: Bytes, path: Bytes, system: System): Bytes {
    const [own, target] = [system.inspect(path, false), system.inspect(path, true)];
    const followsLink = this.byCode.get("ln") === "target";
    const isBroken = own && !target && (followsLink || this.isSet("or"));
    const file = followsLink ? target : own;
    const code = isBroken ? "or" : file ? this.codeOf(file) : "mi";
    const bySuffix = code === "fi" ? this.bySuffix.findLast(([suffix]) => path.endsWith(suffix)) : undefined;
    return this.paint(text, bySuffix?.[1] ?? this.byCode.get(code));
  }

  private codeOf({ kind, mode, links }: FileInfo): string {
    const has = (bits: number): boolean => (mode & bits) === bits;
    const special: Partial<Record<FileKind, Record<string, boolean>>> = {
      file: { su: has(0o4000), sg: has(0o2000), ex: (mode & 0o111) !== 0, mh: links > 1 },
      directory: { tw: has(0o1002), ow: has(0o2), st: has(0o1000) },
    };
    return (
      Object.entries(special[kind] ?? {}).find(([code, fits]) => fits && this.isSet(code))?.[0] ?? KIND_CODES[kind]
    );
  }

  private isSet(code: string): boolean {
    return !/^0?0?$/.test(this.byCode.get(code) ?? "");
  }

  private paint(text: Bytes, colour: Bytes | undefined): Bytes {
    if (!colour || !this.isUsable) return text;
    const sequence = (middle = ""): Bytes => `${this.byCode.get("lc")}${middle}${this.byCode.get("rc")}`;
    return sequence(colour) + text + (this.byCode.get("ec") ?? sequence(this.byCode.get("rs")));
  }
}
