import assert from "node:assert/strict";
import { test } from "node:test";
import { once, open, page, pageOf, press, shows, textsOf } from "../../reports/browser";
import { folderOf, run, scenario } from "../../reports/samples";

const SIZE = { columns: 80, rows: 24 };

/** A failure at the last step, with a frame for each `[input, line, more]`. */
function failing(name: string, steps: string[], shown: [string, string, object?][], more = {}) {
  const frames = [["", "‸"] as const, ...shown].map(([input, line, rest]) => {
    return { input, line, screen: [`> ${line}`], ...rest };
  });
  const { line, screen } = frames[frames.length - 1];
  const failure = { message: "the line differs", keys: "", actual: line, size: SIZE, screen, frames, ...more };
  return scenario(name, "failed", { steps, failedStep: steps.length - 1, failure });
}

const PARTS = ['When I type "a-b"', 'And I press "C-w"', 'And I type "c"', 'Then the line is "c‸"'];
const typing: [string, string][] = [
  ["a", "a‸"],
  ["-", "a-‸"],
  ["b", "a-b‸"],
];
const PAINTED = [
  { row: 0, column: 2, text: "山", style: "bold red" },
  { row: 0, column: 4, text: "a", style: "underline colour-46 on-#102030" },
  { row: 0, column: 6, text: " ", style: "reverse" },
];

export const played = once(() => {
  const scenarios = [
    failing("Parts", PARTS, [...typing, ["C-w", "a-‸"], ["c", "a-c‸"]], { expected: "c‸", note: "it was set aside" }),
    failing("Untraced", PARTS, [["c", "a-c‸"]], { frames: undefined }),
    failing(
      "Waits",
      ['When I type "a"', "And I wait 10 ms", 'And I press "RET C-g"', 'And I type "b"', 'Then the line is "b‸"'],
      [typing[0], ["RET", "‸"], ["C-g", "‸"], ["b", "‸"]],
    ),
    failing(
      "Highlights",
      ['When I paste "a"', 'And I paste "a"', 'Then the highlighted text is "a"'],
      [typing[0], ["paste", "山a‸", { styled: PAINTED, line: undefined }]],
      { message: "the highlighted text differs", expected: "a", actual: "" },
    ),
    failing(
      "Resizes",
      ['When I type "a"', "And I resize the terminal to 20 columns by 24 rows", 'Then the line is "a‸"'],
      [typing[0], ["(resize 20x24)", "‸"]],
      { size: { ...SIZE, columns: 20 } },
    ),
  ];
  return pageOf(folderOf({ elm: run("elm", scenarios) }));
});

async function play(name: string) {
  await open(played(), { scenario: `kill.word: ${name}` });
  await page.waitForSelector(".player");
}

const showsLines = (reference: string, editor: string) => shows(".reference pre, .screen pre", reference, editor);

function stylesOf(selector: string) {
  return page.locator(selector).evaluateAll((cells) =>
    cells.map((cell) => {
      const style = cell.ownerDocument.defaultView.getComputedStyle(cell);
      return [cell.textContent, style.color, style.backgroundColor, style.fontWeight, style.textDecorationLine];
    }),
  );
}

export function player() {
  test("it opens at the key where the editor parts from the reference, and steps both", async () => {
    await play("Parts");
    await shows("[aria-current=step].parting, output", "5 of 6", "C-w");
    await showsLines(">", "> a-");
    await shows(".happening", "At this key elm parts from the reference.");
    await press("ArrowRight", "ArrowRight");
    await showsLines("> c", "> a-c");
    await press("ArrowLeft", "ArrowLeft");
    await showsLines("> a-b", "> a-b");
    assert.equal((await textsOf(".actual .differs")).join(""), "a-");
    await shows(".decisive", 'Then the line is "c‸"');
    await shows(".headline .note", "Note: it was set aside");
  });

  test("the two stay in step over a wait, and it tells what the reference does besides its line", async () => {
    await play("Waits");
    await showsLines("> b", ">");
    await press("ArrowLeft");
    await shows(".happening", "The reference rings the bell.");
    await press("ArrowLeft");
    await shows(".happening", 'The reference accepts the line "a".');
    await press("ArrowLeft");
    await showsLines("> a", "> a");
  });

  test("a run with no traces has the reference at each key, and the editor at the last", async () => {
    await play("Untraced");
    await showsLines("> c", "> a-c");
    await press("ArrowLeft");
    await shows(".screen .glass", "This run kept only the last screen.");
  });

  test("both sides have their styles, and an empty text says that it is", async () => {
    await play("Highlights");
    const [ink, glass, none] = ["rgb(223, 229, 239)", "rgb(11, 15, 22)", "rgba(0, 0, 0, 0)"];
    assert.deepEqual(await stylesOf(".screen [title]"), [
      ["山", "rgb(240, 115, 106)", none, "700", "none"],
      ["a", "rgb(0, 255, 0)", "rgb(16, 32, 48)", "400", "underline"],
      [" ", glass, ink, "400", "none"],
    ]);
    assert.deepEqual(await stylesOf(".reference [title]:has(+ .cursor)"), [["a", glass, ink, "400", "none"]]);
    await shows(".expected .glass, .actual .glass", "a", "(nothing)");
  });

  test("before a resize the size is the earlier one, even in results whose frames have no sizes", async () => {
    await play("Resizes");
    await shows(".screen figcaption", "elm 20 × 24");
    await press("ArrowLeft");
    await shows(".screen figcaption", "elm 80 × 24");
  });
}
