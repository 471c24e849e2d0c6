import { testBaseline } from "../targets/hosts";

const CURRENT = ["libedit-current", "node-current", "prompt-toolkit-current", "reline-current"];

for (const target of ["deno", "fish", "jline", "nushell", "powershell", "python-repl", ...CURRENT])
  testBaseline(target);
