import { create, type XMLElement } from "xmlbuilder";
import { sectionTitle } from "../features/sections";
import { isUnexpected, type Results, type ScenarioResult } from "../model/results";
import { groupBy } from "../support/grouping";
import { baselineNote, describeWithBaseline } from "./failure";
import { visible, visibleLine } from "../support/text";

type Remark = { element: "failure" | "error" | "skipped"; message: string } | undefined;

function remarkOn(result: ScenarioResult): Remark {
  const { outcome, failure, reason } = result;
  const note = baselineNote(result);
  // As in the run's exit status, a known failure is no failure, and a pass against the baseline is one.
  if (note) return { element: isUnexpected(result) ? "failure" : "skipped", message: note };
  if (outcome === "passed") return undefined;
  if (outcome === "untestable") return { element: "skipped", message: `untestable: ${reason ?? "no reason given"}` };
  return { element: outcome === "failed" ? "failure" : "error", message: failure?.message ?? reason ?? outcome };
}

/** A suite for each section, and a case for each scenario. */
export function junitXml(results: Results): string {
  const { target, edition, scenarios, durationMs, complete } = results;
  const root = create("testsuites", { encoding: "UTF-8" });
  const suites = [...groupBy(scenarios, ({ section }) => section)].map(([section, members]) => {
    const suite = add(root, "testsuite", { name: `${target.name}: ${sectionTitle(section)}` });
    const properties = suite.ele("properties");
    for (const [name, value] of Object.entries({ target: target.name, version: target.version, edition })) {
      add(properties, "property", { name, value });
    }
    const remarks = members.map((result) => addCase(suite, result, results));
    suite.att(countsOf(remarks));
    return remarks;
  });
  if (!complete) suites.push([addIncompleteness(root, target.name)]);
  root.att({ name: visibleLine(target.name), ...countsOf(suites.flat()), time: (durationMs / 1000).toFixed(3) });
  return `${root.end({ pretty: true })}\n`;
}

function addCase(suite: XMLElement, result: ScenarioResult, run: Results): Remark {
  const { name, rule, file, line } = result;
  const testCase = add(suite, "testcase", { classname: `${run.target.name}.${rule}`, name, file, line: String(line) });
  const remark = remarkOn(result);
  if (remark) {
    const element = add(testCase, remark.element, { message: remark.message });
    if (result.outcome !== "untestable")
      element.txt(`${describeWithBaseline(result, run)}\n\n${visible(result.steps.join("\n"))}`);
  }
  return remark;
}

/** Without this, a run that was cut short would look green. */
function addIncompleteness(root: XMLElement, target: string): Remark {
  const remark = { element: "error", message: "the run was interrupted, or some of its shards are missing" } as const;
  const suite = add(root, "testsuite", { name: `${target}: the run` }).att(countsOf([remark]));
  add(suite, "testcase", { classname: target, name: "The run is complete" }).ele("error", { message: remark.message });
  return remark;
}

function add(parent: XMLElement, name: string, attributes: Record<string, string>): XMLElement {
  return parent.ele(
    name,
    Object.fromEntries(Object.entries(attributes).map(([key, text]) => [key, visibleLine(text)])),
  );
}

function countsOf(remarks: Remark[]): Record<string, number> {
  const count = (element: string): number => remarks.filter((remark) => remark?.element === element).length;
  return { tests: remarks.length, failures: count("failure"), errors: count("error"), skipped: count("skipped") };
}
