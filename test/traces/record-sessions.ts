// Makes the recordings in traces/ again, all or those named:
//   node --require ts-node/register test/traces/record-sessions.ts [NAME...]
import { join } from "node:path";
import { packageRoot } from "../../harness/support/package";
import { scratch } from "../support/cli";
import { startRecord, typeLine } from "./drive";
import { SESSIONS } from "./sessions";

async function record(name: string) {
  const { title, size, vi, initFile, history, words, files = [], lines } = SESSIONS[name];
  const lists = Object.entries({ "init-file": initFile, history, words }).filter(([, items]) => items);
  const folder = scratch(Object.fromEntries(lists.map(([flag, items]) => [flag, `${items?.join("\n")}\n`])));
  const args = [
    ...[join(packageRoot, "traces", `${name}.cast`), "--target", "gnu", "--name", title, "--force"],
    ...(vi ? ["--vi"] : []),
    ...lists.flatMap(([flag]) => [`--${flag}`, flag]),
    ...files.flatMap((file) => ["--file", file]),
  ];
  const { terminal, ended } = await startRecord(args, folder, size);
  for (const line of lines) await typeLine(terminal, line);
  if (!lines.at(-1)?.endsWith("{C-d}")) terminal.write("\x1c");
  console.log(`${name}: status ${await ended}`);
}

async function main(names: string[]) {
  for (const name of names) await record(name);
}

void main(process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SESSIONS));
