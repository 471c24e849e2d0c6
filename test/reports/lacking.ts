import { run, scenario } from "./samples";

const type = 'When I type "oak elm"';
const press = (keys: string) => `And I press "${keys}"`;
const check = 'Then the line is "oak"';

/** Each rule's passages, what its scenarios test, what else they need, and their steps. */
const RULES = {
  "move.start": [["beginning-of-line", "movement.line"], "beginning-of-line", [], [type, press("C-a"), check]],
  "kill.line": [["kill-line"], "kill-line", [], [type, press("C-a C-k"), check]],
  "yank.top": [["yank", "killing.yanking"], "yank", [], [type, press("C-w C-y"), check]],
  "kill.whole": [
    ["kill-whole-line"],
    "kill-whole-line",
    ["yank", "init file"],
    ['Given "C-o" is bound to kill-whole-line', type, press("C-o C-y"), check],
  ],
  "init.bind": [["init.binding"], "", ["init file"], [`Given the init file has '"\\C-o": "oak"'`, press("C-o"), check]],
  "misc.comment": [
    ["comment-begin"],
    "comment-begin",
    ["init file"],
    ['Given the init file has "set comment-begin //"', type, press("M-#"), check],
  ],
} as const;

/** The run of a small suite, four scenarios a rule, on an editor that lacks these commands, or an "init file". */
export function runLacking(name: string, ...lacks: string[]) {
  const rules = Object.entries(RULES);
  const scenarios = rules.flatMap(([rule, [, tested, needs, steps]], position) => {
    const outcome = [tested, ...needs].some((need) => lacks.includes(need)) ? "failed" : "passed";
    const shared = {
      rule,
      steps,
      tests: tested ? [tested] : [],
      failedStep: outcome === "failed" ? steps.length - 1 : undefined,
    };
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
