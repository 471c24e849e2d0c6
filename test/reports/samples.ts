import { readFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "node:util";
import { Command } from "commander";
import { SaxesParser } from "saxes";
import { defineExplain } from "../../harness/cli/explain";
import { defineReport } from "../../harness/cli/report";
import { scratch } from "../support/cli";

/** Written by release 0.1.0. Never make it afresh: it shows that later releases still open that format. */
export const FORMAT_1 = join(__dirname, "format-1.json");

export const MARKUP =
  '</script><img src=x onerror="window.ran=1"><!-- ]]> &amp; | *b* _i_ `c` ``` [a](b) ~~d~~ \\ </details>';
export const CONTROLS = "\x1b[31m\0\x07\x7f\x9b\r\u202e\uffff\ud800";
export const CONTROLS_SHOWN = "␛[31m␀␇␡{U+009B}␍{U+202E}{U+FFFF}{U+D800}";

export function scenario(name: string, outcome = "passed", more = {}) {
  const failure = {
    message: "the line differs",
    keys: '"oak elm" C-w',
    expected: "oak ‸",
    actual: "oak elm‸",
    size: { columns: 80, rows: 24 },
    screen: ["> oak elm‸"],
  };
  const details = {
    failed: { failure, failedStep: 1 },
    untestable: { reason: "it has no init file" },
    error: { reason: "the worker ended" },
  }[outcome];
  const place = { rule: "kill.word", section: "killing-and-yanking", tier: "manual", file: "kill.feature", line: 4 };
  const steps = ['When I type "oak elm"', 'Then the line is "oak ‸"', "And the screen is:\n> oak ‸"];
  return { id: `kill.word: ${name}`, name, outcome, ...place, steps, ...details, ...more };
}

export function run(name: string, scenarios, more = {}) {
  return {
    format: 1,
    tool: "0.1.0",
    target: { name, version: "1.0" },
    edition: "8.2",
    startedAt: "2026-01-02T03:04:05.000Z",
    durationMs: 1500,
    complete: true,
    selection: {},
    rules: { "kill.word": "A word is killed" },
    scenarios,
    ...more,
  };
}

/** A run with this text in every field that a person or an editor fills. */
export function runFullOf(text: string) {
  const frames = [
    { input: text, screen: [text] },
    { input: "a", screen: [`${text}‸`] },
  ];
  const size = { columns: 200, rows: 24 };
  const failure = { message: text, keys: text, expected: text, actual: `${text}!`, size, screen: [`${text}‸`], frames };
  const common = { rule: text, section: text, file: text, steps: [`When ${text}\n${text}`] };
  const scenarios = [
    scenario(text, "failed", { ...common, failure, failedStep: 0 }),
    scenario("untestable", "untestable", { ...common, reason: text }),
    scenario("known", "passed", { ...common, known: { reason: text } }),
  ];
  return run(text, scenarios, {
    target: { name: text, version: text },
    rules: { [text]: text },
    selection: { name: text },
  });
}

/** A folder with each run as NAME/results.json. */
export function folderOf(runs: Record<string, unknown>): string {
  const files = Object.entries(runs).map(([name, results]) => [
    `${name}/results.json`,
    JSON.stringify(results, null, 1),
  ]);
  return scratch(Object.fromEntries(files));
}

export function printedBy(action: () => unknown) {
  const printed = { stdout: "", stderr: "" };
  const { log, error } = console;
  console.log = (...args) => (printed.stdout += `${format(...args)}\n`);
  console.error = (...args) => (printed.stderr += `${format(...args)}\n`);
  try {
    action();
  } finally {
    Object.assign(console, { log, error });
  }
  return printed;
}

/** A command in this process, which saves a start for each test. A refusal is thrown. */
function command(...words: string[]) {
  const program = new Command().exitOverride().configureOutput({ writeErr: () => undefined });
  defineReport(program);
  defineExplain(program);
  return printedBy(() => program.parse(words, { from: "user" }));
}

export const report = (...args: string[]) => command("report", ...args);
export const explain = (...args: string[]) => command("explain", ...args);

export function read(...parts: string[]): string {
  return readFileSync(join(...parts), "utf8");
}

/** Every element of a document, in order. It throws unless the XML is well formed. */
export function elementsOf(xml: string) {
  const elements: { name: string; attributes: Record<string, string>; text: string }[] = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => elements.push({ name, attributes: { ...attributes }, text: "" }));
  parser.on("text", (text) => elements.length > 0 && (elements[elements.length - 1].text += text));
  parser.write(xml).close();
  return elements;
}
