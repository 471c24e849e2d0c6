// What the hosts of the input fields read of the host contract.
import { appendFileSync, readFileSync } from "node:fs";

export function contractOf(environment) {
  const { RLCONFORM_PROMPT = "> ", RLCONFORM_HISTORY, RLCONFORM_HISTORY_NUL, RLCONFORM_WORDS } = environment;
  const entriesOf = (path, end = "\n") => (path ? readFileSync(path, "utf8").split(end).slice(0, -1) : undefined);
  return {
    // These libraries find the invisible parts by themselves.
    prompt: RLCONFORM_PROMPT.replace(/[\x01\x02]/g, ""),
    history: entriesOf(RLCONFORM_HISTORY_NUL, "\0") ?? entriesOf(RLCONFORM_HISTORY) ?? [],
    words: entriesOf(RLCONFORM_WORDS),
    record: (line) => appendFileSync(environment.RLCONFORM_ACCEPTED ?? "/dev/null", `${line}\0`),
  };
}
