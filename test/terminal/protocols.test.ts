// The expected bytes were recorded from xterm 379 and kitty 0.26.5, with xdotool at the keys and the mouse.
// Both had a US keyboard. xterm had metaSendsEscape on and backarrowKey off.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { Emulator } from "../../harness/screen/emulator";
import type { PointingAction } from "../../steps/data/action";
import { parsePress } from "../../steps/keys/keystrokes";

const recorded = (name: string) =>
  Object.entries<string[]>(JSON.parse(readFileSync(join(__dirname, `${name}-keys.json`), "utf8")));

function after(output: string, setup = {}) {
  const replies: string[] = [];
  const emulator = new Emulator({ columns: 20, rows: 5 }, (bytes) => replies.push(bytes.toString())).setUp(setup);
  emulator.write(output);
  const sent = (name: string) => emulator.encode(parsePress(name)).toString();
  return { emulator, replies: replies.join(""), sent };
}

test("with no protocol each key sends what it does in xterm", () => {
  const { sent } = after("");
  // C-S-TAB and M-S-TAB lose their Meta in xterm.
  for (const [name, [bytes]] of recorded("xterm").filter(([name]) => name !== "M-S-TAB")) {
    assert.equal(sent(name), bytes, name);
  }
});

describe("the kitty keyboard protocol", () => {
  const kitty = (output: string) => after(output, { speaksKitty: true });

  for (const [index, flags] of [1, 5, 3, 31].entries()) {
    test(`sends what kitty does with the flags ${flags}`, () => {
      const { sent } = kitty(`\x1b[?1h\x1b[>${flags}u`);
      for (const [name, all] of recorded("kitty")) {
        // That release of kitty sends RET, TAB and DEL again as they come up, which would act twice.
        assert.equal(sent(name), all[index].replace(/^([\r\t\x7f])\1$/, "$1"), name);
      }
    });
  }

  test("keeps a stack of flags for each screen", () => {
    const answers = (...requests: string[]) =>
      kitty(requests.map((request) => `\x1b${request}\x1b[?u`).join(""))
        .replies.match(/\d+/g)
        .join(" ");
    assert.equal(answers("[>1u", "[>5u", "[<u", "[<9u"), "1 5 1 0");
    assert.equal(answers("[=5u", "[=2;2u", "[=1;3u", "[<u"), "5 7 6 0");
    assert.equal(answers("[>1u", "[?1049h", "[>2u", "[?1049l", "[?1049h"), "1 0 2 1 2");
    assert.equal(answers("[>1u", "[!p", "c"), "1 1 0");
  });

  test("is ignored by an xterm", () => {
    const { emulator, replies, sent } = after("\x1b[>1u\x1b[?u");
    assert.deepEqual([replies, sent("C-a"), emulator.modesOn], ["", "\x01", []]);
  });
});

describe("the mouse", () => {
  const ACTIONS: PointingAction[] = [
    { kind: "click", column: 5, row: 2 },
    { kind: "wheel", direction: "up" },
    { kind: "wheel", direction: "down" },
  ];
  const OLDEST_FORM = ['\x1b[M %"\x1b[M#%"', '\x1b[M`%"', '\x1b[Ma%"'];
  const REPORTS = {
    "9": ['\x1b[M %"', "", ""],
    "1000": OLDEST_FORM,
    "1002": OLDEST_FORM,
    "1003": OLDEST_FORM,
    "1000;1005": OLDEST_FORM,
    "1000;1006": ["\x1b[<0;5;2M\x1b[<0;5;2m", "\x1b[<64;5;2M", "\x1b[<65;5;2M"],
    "9;1006": ["\x1b[<0;5;2M", "", ""],
    "1000;1015": ["\x1b[32;5;2M\x1b[35;5;2M", "\x1b[96;5;2M", "\x1b[97;5;2M"],
    "1006": ["", "", ""],
    "1049": ["", "", ""],
  };

  test("is reported in the form that was asked for, and otherwise not at all", () => {
    for (const [modes, expected] of Object.entries(REPORTS)) {
      const { emulator } = after(`\x1b[?${modes}h\x1b[2;5H`);
      const reports = ACTIONS.map((action) => emulator.reportOf(action)?.toString() ?? "");
      assert.deepEqual(reports, expected, modes);
    }
  });

  test("is let go by turning off any kind of tracking", () => {
    assert.deepEqual(after("\x1b[?1002h").emulator.modesOn, ["mouse reports"]);
    assert.deepEqual(after("\x1b[?1002h\x1b[?1000l").emulator.modesOn, []);
  });
});
