// The reference editor behind the host contract. It works in bytes, as the contract does, so it uses the layer below
// the library's public API.
import { appendFileSync, readFileSync } from "node:fs";
import { EDITION_NAMES, editionNamed, type Edition } from "../../reference/editions";
import { applyDefaults, StandardEditor as Editor } from "../../reference/edge/start";
import { TerminalDriver } from "../../reference/edge/terminal/driver";
import { nodeSystem } from "../../reference/edge/terminal/node-system";
import { USUAL_SETTINGS } from "../../reference/parts/terminal/stty";
import { encode, type Bytes } from "../../reference/text/bytes";
import { host, isWarm, type Streams } from "../warm";

declare const PACKAGE_VERSION: string;

function linesOf(path: string | undefined, terminator = "\n"): Bytes[] | undefined {
  if (!path) return undefined;
  const lines = readFileSync(path, "latin1").split(terminator);
  return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
}

function editionOf(env: NodeJS.ProcessEnv): Edition {
  const name = EDITION_NAMES.find((each) => each === (env.RLCONFORM_EDITION || "8.2"));
  if (!name) throw new Error(`RLCONFORM_EDITION must be one of ${EDITION_NAMES.join(", ")}`);
  return editionNamed(name);
}

export function createHostEditor(env: NodeJS.ProcessEnv): Editor {
  const edition = editionOf(env);
  const words = linesOf(env.RLCONFORM_WORDS);
  const editor = new Editor(
    {
      name: encode(env.RLCONFORM_APP ?? "other"),
      complete: ({ word }) => words?.filter((each) => each.startsWith(word)),
    },
    nodeSystem(env),
    edition,
  );
  applyDefaults(editor);
  const history = linesOf(env.RLCONFORM_HISTORY_NUL, "\0") ?? linesOf(env.RLCONFORM_HISTORY);
  for (const entry of history ?? []) editor.history.add(entry);
  return editor;
}

export async function serve(editor: Editor, env: NodeJS.ProcessEnv, { input, output }: Streams): Promise<void> {
  const hasUsualSettings = isWarm && !env.RLCONFORM_UNUSUAL_SETTINGS;
  const settings = hasUsualSettings ? USUAL_SETTINGS : undefined;
  const driver = new TerminalDriver(editor, { input, output, settings, isLocal: true });
  const prompt = encode(env.RLCONFORM_PROMPT ?? "> ");
  let text = encode(env.RLCONFORM_TEXT ?? "");
  for (let line; (line = await driver.read(prompt, { text })) !== undefined; text = "") {
    if (env.RLCONFORM_ACCEPTED) appendFileSync(env.RLCONFORM_ACCEPTED, `${line}\0`, "latin1");
    if (line !== "") editor.history.add(line);
  }
}

async function run(): Promise<void> {
  if (process.argv[2] === "--version") return console.log(PACKAGE_VERSION);
  // Node writes coverage only at an orderly exit.
  if (process.env.NODE_V8_COVERAGE && !isWarm) process.on("SIGHUP", () => process.exit(1));
  await host((env, streams) => serve(createHostEditor(env), env, streams));
}

export function main(): void {
  run().catch((error: unknown) => {
    console.error(`rlconform-editor: ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 2;
  });
}
