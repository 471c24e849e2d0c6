import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { Command } from "commander";
import { UsageError } from "../support/errors";
import { readText, writeText } from "../support/files";
import { packageRoot } from "../support/package";
import { targetNameFrom } from "../targets/definitions";

const NEXT = `
Try it:
  npx rlconform run rlconform/features --target rlconform/target.json --out rlconform/runs/own
Put your editor into rlconform/host.cjs. Then record what it fails today, and commit that file:
  npx rlconform run --target rlconform/target.json --baseline rlconform/baseline.txt --update-baseline --out rlconform/runs/manual`;

export function defineInit(program: Command): void {
  program
    .command("init")
    .description("write a target file, a host, a sample feature and a CI workflow; existing files are kept")
    .argument("[FOLDER]", "the root of the project", ".")
    .option("--name <name>", "the target's name (default: the folder's)")
    .action((folder: string, { name }: { name?: string }) => {
      if (name !== undefined && name !== targetNameFrom(name)) {
        throw new UsageError(
          "--name: use letters, digits, dots, hyphens and underscores, starting with a letter or digit",
        );
      }
      for (const [file, text] of Object.entries(filesFor(name ?? targetNameFrom(basename(resolve(folder)))))) {
        const path = join(folder, file);
        const exists = existsSync(path);
        if (!exists) writeText(path, text);
        console.log(exists ? `kept   ${path}, which was there already` : `wrote  ${path}`);
      }
      console.log(NEXT);
    });
}

function filesFor(name: string): Record<string, string> {
  const template = (file: string): string => readText(join(packageRoot, "templates", file));
  return {
    "rlconform/target.json": template("target.json").replace("%NAME%", name),
    "rlconform/host.cjs": template("host.cjs"),
    "rlconform/features/sample.feature": template("sample.feature"),
    "rlconform/.gitignore": "runs/\n",
    ".github/workflows/rlconform.yml": template("workflow.yml"),
  };
}
