import assert from "node:assert/strict";
import { test } from "node:test";
import { generate, PROFILE_NAMES } from "../../harness/compare/profiles";
import { actionsOf, keysOf, QUICK_ESCAPE } from "../../harness/compare/sequence";
import { shrink } from "../../harness/compare/shrink";
import { joinKeys } from "../../harness/model/joining-keys";
import { bytesOf, describeActions, keyOf, press } from "../../steps/data/action";
import { setupWith } from "../../steps/data/setup";

const host = { lacks: [] };
const sequences = (target, count = 60, seed = "1") =>
  PROFILE_NAMES.flatMap((profile) =>
    Array.from({ length: count }, (_, index) => generate({ seed, profile, number: index + 1, length: 40 }, [target])),
  );
const keys = (names: string) => names.split(" ").map((name) => (name === "esc" ? QUICK_ESCAPE : press(name)));
const sent = (sequence) => keysOf(sequence).flatMap(actionsOf);
const sequenceOf = (names: string, init: string[] = []) => ({
  setup: setupWith(),
  vi: false,
  init,
  actions: keys(names),
});

test("a seed gives the same sequences, and another seed gives others", () => {
  assert.deepEqual(sequences(host, 3), sequences(host, 3));
  assert.notDeepEqual(sequences(host, 3), sequences(host, 3, "2"));
});

test("sequences have their length, no signal key, and few pauses", () => {
  const all = sequences(host);
  for (const sequence of all) {
    assert.ok([40, 41].includes(sequence.actions.length));
    assert.doesNotMatch(bytesOf(sent(sequence)).toString(), /[\x03\x1a\x1c]/);
  }
  const pauses = all.flatMap(keysOf).filter(({ pauseMs }) => pauseMs).length;
  assert.ok(pauses > 0 && pauses < all.length / 10, `${pauses} pauses`);
});

test("a program that may not accept lines is sent no key that would, and no history", () => {
  for (const sequence of sequences({ lacks: [], plain: { allowAccept: false, startsInEmacsMode: true } }, 10)) {
    assert.doesNotMatch(bytesOf(sent(sequence)).toString(), /[\r\n\x0f#]/);
    assert.doesNotMatch(sequence.init.join("\n"), /accept-line|\\r"/);
    assert.deepEqual(sequence.setup.history, []);
  }
});

test("an ESC is joined to the next key, or else waited for, as a blinking parenthesis is", () => {
  const shown = (names: string, init?: string[]) => describeActions(joinKeys(sent(sequenceOf(names, init))));
  assert.equal(shown("esc h esc Left"), 'M-h (send "{ESC}{ESC}[D")');
  assert.equal(shown("esc [ ESC esc"), 'ESC (wait 650 ms) "[" ESC (wait 650 ms) ESC (wait 650 ms)');
  assert.equal(shown("( ) a"), '"()a"');
  assert.equal(shown("( ) a", ["set blink-matching-paren on"]), '"()" (wait 650 ms) "a"');
});

test("shrinking keeps just the keys and the set-up that a difference needs", async () => {
  const attempt = async (sequence) => {
    const names = sequence.actions.map(keyOf);
    const end = names.indexOf("C-y", names.indexOf("C-k"));
    const isSetUp = sequence.init.includes("set b") && sequence.setup.history.some((entry) => entry.includes("elm"));
    if (!names.includes("C-k") || end < 0 || !isSetUp) return undefined;
    return {
      kind: "differs",
      aspects: ["screen"],
      sequence: { ...sequence, actions: sequence.actions.slice(0, end + 1) },
    };
  };
  const long = sequenceOf("a b C-a c C-k d e f M-b g h C-y i", ["set a", "set b", "set c"]);
  Object.assign(long.setup, { history: ["oak", "ash elm fir", "yew"], files: ["x"], size: { columns: 9, rows: 9 } });
  const { sequence } = await shrink(await attempt(long), attempt);
  assert.deepEqual(sequence, { ...sequenceOf("C-k C-y", ["set b"]), setup: { ...setupWith(), history: ["elm "] } });
});
