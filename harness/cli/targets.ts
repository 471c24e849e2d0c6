import type { Command } from "commander";
import { textTable } from "../reports/table";
import { installEditors } from "../targets/installing";
import { bundledNames, findDefinition } from "../targets/definitions";
import { NotInstalled, prepare } from "../targets/prepare";
import { targetJsonSchema } from "../targets/schema";

export function defineTargets(program: Command): void {
  program
    .command("targets")
    .description("list the editors that can be tested here, and how to get the others")
    .argument("[NAME|FILE...]", "only these, with the full reason if one is missing; the status is then 2")
    .option("--schema", "print the JSON Schema of a target file")
    .option("--install", "install the editors that come from npm and conda-forge, and print the latter's folder")
    .action((names: string[], { schema, install }: { schema?: boolean; install?: boolean }) => {
      if (install) return console.log(installEditors());
      if (schema) return void process.stdout.write(targetJsonSchema());
      const rows = (names.length > 0 ? names : bundledNames()).map((name) => rowFor(name, names.length > 0));
      console.log(textTable([["Target", "Version", "What it is"], ...rows]));
    });
}

function rowFor(name: string, isRequired: boolean): string[] {
  const definition = findDefinition(name);
  try {
    return [definition.name, prepare(definition).version, definition.description];
  } catch (error) {
    if (isRequired || !(error instanceof NotInstalled)) throw error;
    return [
      definition.name,
      "not installed",
      `${definition.description}. To get it: ${definition.install ?? error.reason}`,
    ];
  }
}
