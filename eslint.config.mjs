import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import noImportCircle from "./scripts/no-import-circle.mjs";

/** Data flows one way: features → steps → terminal → target, then results → reports. */
function forbid(files, regex, message) {
  return { files, rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] } };
}

const from = (...folders) => `^\\.\\.?/(.*/)?(${folders.join("|")})(/|$)`;

export default defineConfig(
  { ignores: ["dist", "coverage", "reports"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["**/*.{ts,tsx}"], extends: [typescript.configs.strict] },
  {
    files: ["{harness,steps,reference,targets}/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/unbound-method": "off",
    },
  },
  {
    files: ["{harness,steps,reference}/**/*.{ts,tsx}"],
    plugins: { local: { rules: { "no-import-circle": noImportCircle } } },
    rules: { "local/no-import-circle": "error", "no-sequences": ["error", { allowInParentheses: false }] },
  },
  // Control characters are this project's subject.
  { rules: { "no-control-regex": "off" } },
  forbid(
    ["reference/**"],
    `${from("harness", "steps", "targets")}|^(node-pty|@xterm|@cucumber)`,
    "The reference is a library of its own.",
  ),
  forbid(["steps/**"], from("harness", "reference", "targets"), "The language imports nothing else of the project."),
  forbid(["harness/**"], from("reference"), "The harness knows no editor."),
  forbid(
    ["harness/findings/**"],
    `^\\.\\.?/(.*/)?reference(?!/headless$)|${from("targets", "driver", "runs", "terminal/\\w+")}`,
    "Findings rest on results, and on the reference by its public entry with no terminal.",
  ),
  forbid(["harness/screen/**"], `${from("reference", "process")}|^node-pty`, "The screen knows no processes."),
  forbid(["harness/process/**"], `${from("reference", "screen")}|^@xterm`, "Processes know no screen."),
  forbid(
    ["harness/reports/**"],
    `${from("reference", "targets", "driver", "runs", "terminal/terminal", "process/pty")}|^node-pty`,
    "Reports are made from results alone.",
  ),
);
