import { join } from "node:path";
import { readText } from "../support/files";
import { packageRoot } from "../support/package";
import { SKELETONS, type Language, type Skeleton } from "./languages";
import { OWN_COPY, PACKAGE_NAME, TARBALL } from "./supply";

export interface Choices {
  name: string;
  language: Language;
  shards: number;
  /** What npm is to install this package from, in rlconform/. Without it, the project's own `npm ci` does that. */
  source: string | undefined;
  /** What either way of installing needs. */
  installFlags: string[];
}

const template = (file: string): string => readText(join(packageRoot, "templates", file));

/** The text files that `rlconform init` writes, by their paths in the project. */
export function filesFor(choices: Choices): Record<string, string> {
  const { language, source } = choices;
  const skeleton: Skeleton = SKELETONS[language];
  const manifest = { private: true, devDependencies: { [PACKAGE_NAME]: source } };
  const ignored = ["runs/", "node_modules/", ...skeleton.products, ...(source === OWN_COPY ? [`!${TARBALL}`] : [])];
  return {
    "rlconform/target.json": targetFile(choices, skeleton),
    ...Object.fromEntries(skeleton.files.map((file) => [`rlconform/${file}`, template(`${language}/${file}`)])),
    "rlconform/features/sample.feature": template("sample.feature"),
    "rlconform/.gitignore": `${ignored.join("\n")}\n`,
    ...(source && { "rlconform/package.json": `${JSON.stringify(manifest, undefined, 2)}\n` }),
    ".github/workflows/rlconform.yml": workflow(choices),
  };
}

function targetFile({ name, source }: Choices, { command, lacks, build }: Skeleton): string {
  const $schema = `${source ? "." : ".."}/node_modules/${PACKAGE_NAME}/docs/target.schema.json`;
  const fields = { $schema, format: 1, name, description: "", command, version: "0.1.0", build, lacks };
  const lines = Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(
      ([field, value]) =>
        `  "${field}": ${JSON.stringify(value, undefined, 1)
          .replace(/(?<=\[)\n *|\n *(?=\])/g, "")
          .replace(/\n */g, " ")}`,
    );
  return `{\n${lines.join(",\n")}\n}\n`;
}

function workflow({ shards, source, installFlags }: Choices): string {
  const ownFiles = source === OWN_COPY ? `rlconform/package.json and rlconform/${TARBALL}` : "rlconform/package.json";
  const values: Record<string, string> = {
    PACKAGE_FILES: `${source ? ownFiles : "package.json and package-lock.json"}, for npm to install ${PACKAGE_NAME}`,
    INSTALL: [source ? "npm install --prefix rlconform" : "npm ci", ...installFlags].join(" "),
    RLCONFORM: `${source ? "rlconform/" : ""}node_modules/.bin/rlconform`,
    BUILD: "# Install what your editor depends on here.",
    SHARDS: String(shards),
    SHARD_LIST: Array.from({ length: shards }, (_, index) => index + 1).join(", "),
  };
  const text = template(shards > 1 ? "sharded-workflow.yml" : "workflow.yml");
  return text.replace(/%([A-Z_]+)%/g, (placeholder, name: string) => values[name] ?? placeholder);
}
