import { execFileSync } from "node:child_process";
import { accessSync, constants, readFileSync } from "node:fs";
import { join } from "node:path";
import { cachedBuild } from "../support/cache";
import { packageRoot } from "../support/package";

const SOURCES = join(packageRoot, "harness", "process");

/**
 * The path of what one of this folder's C files compiles to. They only save time, so there is none where it cannot be
 * had: that needs Linux, a C compiler and a cache that allows programs.
 */
export function compiled(name: string, flags: readonly string[] = []): string | undefined {
  if (process.platform !== "linux") return undefined;
  const source = join(SOURCES, `${name}.c`);
  try {
    const inputs = [process.arch, ...flags, readFileSync(source), readFileSync(join(SOURCES, "settings.h"))];
    const folder = cachedBuild(name, inputs, (draft) =>
      execFileSync("cc", ["-O1", ...flags, "-o", join(draft, name), source], { stdio: "ignore" }),
    );
    accessSync(join(folder, name), constants.X_OK);
    return join(folder, name);
  } catch {
    return undefined;
  }
}
