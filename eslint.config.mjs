import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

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
  // Control characters are this project's subject.
  { rules: { "no-control-regex": "off" } },
  forbid(
    ["reference/**"],
    `${from("harness", "steps", "targets")}|^(node-pty|@xterm|@cucumber)`,
    "The reference is a library of its own.",
  ),
  forbid(["steps/**"], from("reference", "cli"), "Steps do not know which editor they drive."),
  forbid(
    ["harness/**"],
    from("reference", "steps", "cli"),
    "The harness knows no editor, and only its command line knows the steps.",
  ),
  forbid(["harness/cli/**"], from("reference"), "The harness knows no editor."),
  forbid(
    ["harness/terminal/**", "harness/support/**"],
    from("reference", "steps", "cli", "features", "session", "targets", "runs", "reports", "traces"),
    "The terminal is the lowest layer.",
  ),
  forbid(
    ["harness/reports/**"],
    `${from("reference", "steps", "cli", "targets", "session/session", "terminal/(terminal|pty)", "runs/(run|cucumber)")}|^node-pty`,
    "Reports are made from results alone.",
  ),
);
