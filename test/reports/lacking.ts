import { dead, verdictOn } from "../findings/imitation";
import { run, scenario } from "./samples";

const type = 'When I type "oak elm"';
const press = (keys: string) => `And I press "${keys}"`;
const check = (line: string) => `Then the line is "${line}"`;

/** Each rule's passages, what its scenarios test, and their steps. */
const RULES = {
  "move.start": [["beginning-of-line", "movement.line"], "beginning-of-line", [type, press("C-a"), check("‸oak elm")]],
  "kill.line": [["kill-line"], "kill-line", [type, press("C-a C-k"), check("‸")]],
  "yank.top": [["yank", "killing.yanking"], "yank", [type, press("C-w C-y"), check("oak elm‸")]],
  "kill.whole": [
    ["kill-whole-line"],
    "kill-whole-line",
    ['Given "C-t" is bound to kill-whole-line', type, press("C-w C-y"), check("oak elm‸"), press("C-t"), check("‸")],
  ],
  "init.bind": [["init.binding"], "", [`Given the init file has '"\\C-o": "oak"'`, press("C-o"), check("oak‸")]],
  "misc.comment": [
    ["comment-begin"],
    "comment-begin",
    ['Given the init file has "set comment-begin //"', type, press("M-# C-p"), check("//oak elm‸")],
  ],
} as const;

const KEYS = { yank: "\\C-y", "kill-line": "\\C-k" };

/** The run of a small suite, four scenarios a rule, on an editor that lacks these commands, or an "init file". */
export function runLacking(name: string, ...lacks: string[]) {
  const rules = Object.entries(RULES);
  const isHeeded = (line: string) => !lacks.includes("init file") && !lacks.some((each) => line.endsWith(`: ${each}`));
  const oddity = {
    builtIn: dead(...lacks.flatMap((each) => KEYS[each] ?? [])),
    heeds: ({ initFile }) => ({ initFile: initFile.split("\n").filter(isHeeded).join("\n") }),
  };
  const scenarios = rules.flatMap(([rule, [, tested, steps]], position) => {
    const { outcome, ...details } = verdictOn([...steps], oddity);
    const shared = { rule, steps, tests: tested ? [tested] : [], ...details };
    return [1, 2, 3, 4].map((number) =>
      scenario(`${rule} ${number}`, outcome, {
        ...shared,
        id: `${rule}: ${rule} ${number}`,
        line: position * 10 + number,
      }),
    );
  });
  return run(name, scenarios, {
    rules: Object.fromEntries(rules.map(([rule]) => [rule, rule])),
    passages: Object.fromEntries(rules.map(([rule, [passages]]) => [rule, passages])),
    again: ["--target", name],
  });
}
