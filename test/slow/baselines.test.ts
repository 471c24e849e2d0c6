import { testBaseline } from "../targets/hosts";

const CURRENT = ["jline-current", "libedit-current", "node-current", "prompt-toolkit-current", "reline-current"];
const FIELDS = ["bubbles", "clack", "fzf", "ink-reference", "ink-text-input", "inquirer", "pi-tui", "textual"];
const OTHERS = ["deno", "fish", "jline", "nushell", "powershell", "python-repl"];

for (const target of [...OTHERS, ...CURRENT, ...FIELDS]) testBaseline(target);
