// The example Ink field behind the host contract. Its editing is known to be right, so it tests the reading of fields.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { render, useApp, useStdout } from "ink";
import { createElement as h } from "react";
import { ReadlineField, useReadline } from "../../examples/ink-field.mjs";
import { contractOf } from "../npm/contract.mjs";
import { untilExit } from "../npm/ink.mjs";
import { host } from "../warm";

function orNothing(read) {
  try {
    return read();
  } catch {
    return undefined;
  }
}

const readText = (path) => orNothing(() => readFileSync(path, "utf8"));

function listFolder(folder) {
  const withSlash = (name) => (orNothing(() => statSync(join(folder, name)).isDirectory()) ? `${name}/` : name);
  return orNothing(() => readdirSync(folder || ".").map(withSlash));
}

function Host({ env, contract: { prompt, history, words, record }, initText }) {
  const { exit } = useApp();
  const { write } = useStdout();
  const editor = useReadline({
    env,
    history,
    initText,
    name: env.RLCONFORM_APP,
    readInclude: readText,
    listFolder,
    complete: ({ word }) => words?.filter((each) => each.startsWith(word)),
    onAccept(line) {
      record(line);
      write(`${line.replace(/[\0-\t\v-\x1f]/g, "")}\n`);
    },
    onEnd: () => exit(),
    onInterrupt: () => undefined,
  });
  return h(ReadlineField, { editor, prompt, placeholder: "Say something" });
}

await host((env, { input, output }) => {
  // UNBOUND_KEYS knocks a command out, to show that a missing key is noticed.
  const unbinding = env.UNBOUND_KEYS ? `"${env.UNBOUND_KEYS}": ""\n` : "";
  const initText = unbinding + (readText(env.INPUTRC || join(env.HOME ?? "", ".inputrc")) ?? "");
  const element = h(Host, { env, contract: contractOf(env), initText });
  return untilExit(render(element, { stdin: input, stdout: output, exitOnCtrlC: false, patchConsole: false }), input);
});
