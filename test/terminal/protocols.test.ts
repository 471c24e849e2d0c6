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

for (const level of [0, 1, 2]) {
  test(`with modifyOtherKeys at ${level}, each key sends what it does in xterm`, () => {
    const { sent } = after(`\x1b[>4;${level}m`);
    // Below level 2 xterm drops the Meta of this one key. Ours keeps the ESC, as it always has in a step.
    const keys = recorded("xterm").filter(([name]) => name !== "M-S-TAB" || level === 2);
    for (const [name, all] of keys) assert.equal(sent(name), all[level], name);
  });
}

test("queries get the answers of xterm", () => {
  const FULL_ROW = "a".repeat(20);
  const ANSWERS = [
    ["\x1b[c", "\x1b[?64;1;2;6;9;15;16;17;18;21;22;28c"],
    ["\x1bZ", "\x1b[?64;1;2;6;9;15;16;17;18;21;22;28c"],
    ["\x1b[1c", ""],
    ["\x1b[>c", "\x1b[>41;379;0c"],
    ["\x1b[=c", "\x1bP!|00000000\x1b\\"],
    ["\x1b[5n", "\x1b[0n"],
    ["\x1b]4;1;?\x07", "\x1b]4;1;rgb:cdcd/0000/0000\x07"],
    ["\x07\x1b]4;1;?\x1b\\", "\x1b]4;1;rgb:cdcd/0000/0000\x1b\\"],
    [`${FULL_ROW}\x1b[6n`, "\x1b[1;20R"],
    [`${FULL_ROW}\x1b[?6n`, "\x1b[?1;20;1R"],
    ...["K", "1K", "2K", "?K", "J", "1J", "2J", "X"].map((erase) => [`${FULL_ROW}\x1b[${erase}b\x1b[6n`, "\x1b[1;20R"]),
    ...["3J", "m"].map((other) => [`${FULL_ROW}\x1b[${other}b\x1b[6n`, "\x1b[2;2R"]),
    ["e\x1b[m\u0301\x1b[6n", "\x1b[1;2R"],
    ["\x1b[?1034h\x1b[?1034$p", "\x1b[?1034;1$y"],
    ["\x1b[?1034l\x1b[?1034$p", "\x1b[?1034;2$y"],
    ["\x1b[?1000h\x1b[?1002h\x1b[?1000$p", "\x1b[?1000;2$y"],
    ["\x1b[?2004h\x1b[!p\x1b[?2004$p", "\x1b[?2004;1$y"],
    ["\x1b[>4;2m\x1b[?4m", "\x1b[>4;2m"],
    ["\x1b[>4;2m\x1b[>m\x1b[?4m", "\x1b[>4;2m"],
    ...["[>4m", "[!p", "c"].map((ending) => [`\x1b[>4;2m\x1b${ending}\x1b[?4m`, "\x1b[>4;0m"]),
  ];
  for (const [output, answer] of ANSWERS) assert.equal(after(output).replies, answer, JSON.stringify(output));
});

test("erasing after a full row takes its last character, and a mark joins its letter across a sequence", () => {
  const firstRow = (output: string) => after(output).emulator.screen().cells[0];
  assert.equal(firstRow(`${"a".repeat(20)}\x1b[K`).join(""), `${"a".repeat(19)} `);
  assert.deepEqual(firstRow("e\x1b[m\u0301\u0323木\x1b[m\u0301x").slice(0, 4), ["e\u0301\u0323", "木\u0301", "", "x"]);
});

test("a soft reset ends the modes for keys, and a full one the rest too", () => {
  const stateAfter = (reset: string) => {
    const { emulator } = after(`\x1b[?1;1000;1004;1049;2004h\x1b[>4;2m\x1b[?25l\x1b[6 q${reset}`);
    return [emulator.isCursorVisible, emulator.cursorShape, ...emulator.modesOn];
  };
  const lasting = ["bracketed paste", "mouse reports", "focus reports", "alternate screen"];
  assert.deepEqual(stateAfter("\x1b[!p"), [true, "block", ...lasting]);
  assert.deepEqual(stateAfter("\x1bc"), [true, "block"]);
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
