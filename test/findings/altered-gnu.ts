// The real GNU Readline with some lines read before each scenario's init file.
import assert from "node:assert/strict";
import { findDefinition } from "../../harness/targets/definitions";
import { prepare } from "../../harness/targets/prepare";
import { keySequence } from "../../steps/keys/keys";
import { rlconform, scratch } from "../support/cli";

const START = `{ cat "$1"; echo "\\$include \${INPUTRC:-~/.inputrc}"; } > "$TMPDIR/altered"
INPUTRC="$TMPDIR/altered" exec "$2"
`;

/** What `rlconform keys` reports of it that does not simply work, by key or feature. */
export async function reportedWith(...lines: string[]) {
  const { command, timing, decoration } = prepare(findDefinition("gnu"));
  const folder = scratch({
    "start.sh": START,
    // Otherwise the terminal's erase, kill and word-erase characters are bound again for each line.
    "first.inputrc": ["set bind-tty-special-chars off", ...lines, ""].join("\n"),
    "target.json": JSON.stringify({
      name: "altered",
      command: ["sh", "start.sh", "first.inputrc", ...command],
      timing,
      decoration,
    }),
  });
  const { status, stdout, stderr } = await rlconform(["keys", "--json", folder]);
  assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
  const { keys, features } = JSON.parse(stdout);
  const others = [...keys, ...features].filter((each) => each.status !== "works");
  return Object.fromEntries(others.map(({ key, name, status, note }) => [key ?? name, `${status}: ${note}`]));
}

/** GNU Readline binds a cursor key again if it is left with nothing, so those get a macro that is empty. */
export function unbound(key: string): string {
  const sequence = keySequence([key]);
  return `"${sequence}":${sequence.includes("[") ? ' ""' : ""}`;
}

export const bound = (key: string, action: string) => `"${keySequence([key])}": ${action}`;
