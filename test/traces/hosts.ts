import { join } from "node:path";
import { findDefinition } from "../../harness/targets/definitions";
import { prepare } from "../../harness/targets/prepare";
import { scratch } from "../support/cli";

function targetFile(name: string, script: string, files = {}, more = {}): string {
  const [host] = prepare(findDefinition("gnu")).command;
  const target = { name, command: ["sh", "{dir}/host.sh", "{dir}", host], ...more };
  return join(scratch({ "target.json": JSON.stringify(target), "host.sh": script, ...files }), "target.json");
}

/** GNU Readline with a known flaw: these init-file lines come before all others. */
export function flawedGnu(name: string, lines: string): string {
  return targetFile(name, 'cat "$1/flaw" "$INPUTRC" > ../flawed; INPUTRC=../flawed exec "$2"', { flaw: `${lines}\n` });
}

/** GNU Readline as a plain program with a banner. It notes the lines that it accepts in `log`. */
export function plainGnu(log: string): string {
  const script = `echo "Welcome"; RLCONFORM_PROMPT="tree> " RLCONFORM_ACCEPTED="${log}" exec "$2"`;
  return targetFile("plain", script, {}, { plain: {} });
}

/** A shell script as a host; `$1` is a folder of its own, and `$2` the host of `gnu`. */
export function scripted(name: string, script: string): string {
  return targetFile(name, script);
}
