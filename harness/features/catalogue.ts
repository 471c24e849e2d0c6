import { readdirSync, statSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import {
  AstBuilder,
  compile,
  GherkinClassicTokenMatcher,
  GherkinInMarkdownTokenMatcher,
  Parser,
} from "@cucumber/gherkin";
import * as messages from "@cucumber/messages";
import { causeOf, messageOf, UsageError } from "../support/errors";
import { readText } from "../support/files";
import { packageRoot } from "../support/package";
import { probeOf, type Probe } from "./everyday";
import { namesOf } from "./ids";
import { editionsOf, tagValues, tierOf, type Tier } from "./tags";
import type { Edition } from "./editions";

export const BUNDLED_FEATURES = join(packageRoot, "features");

/** A requirement: a Gherkin `Rule`, or the feature itself for scenarios that stand outside one. */
export interface Rule {
  id: string;
  title: string;
  description: string;
  section: string;
  tier: Tier;
  /** The ids, in `PASSAGES`, of what it rests on; the chief one first. */
  passages: string[];
  file: string;
  line: number;
}

export interface Step {
  keyword: string;
  text: string;
  docString?: string;
  hasTable: boolean;
  line: number;
}

export interface Scenario {
  /** The rule's id, the name, and the example's values. People keep it in baselines. */
  id: string;
  /** The ids that it had before, which baselines may still hold. */
  aliases: string[];
  name: string;
  rule: Rule;
  section: string;
  tier: Tier;
  editions: Edition[];
  tags: string[];
  probe?: Probe;
  steps: Step[];
  file: string;
  isBundled: boolean;
  /** The line of the scenario, or of its row of examples. */
  line: number;
}

export interface Catalogue {
  rules: Rule[];
  scenarios: Scenario[];
  /** The scenarios of the same files that a `FILE:LINE` did not keep. */
  leftOut: Scenario[];
  /** No feature was named, so these are all the bundled ones. */
  isWholeSuite: boolean;
}

/** Reads feature files and folders of them; the bundled ones when none is named. `FILE:LINE` keeps one scenario or rule. */
export function loadCatalogue(paths: readonly string[] = []): Catalogue {
  const catalogue: Catalogue = { rules: [], scenarios: [], leftOut: [], isWholeSuite: paths.length === 0 };
  const wanted = new Map<string, number[]>();
  for (const given of paths.length > 0 ? paths : [BUNDLED_FEATURES]) {
    const [, path = given, line] = /^(.+\.feature(?:\.md)?):(\d+)$/.exec(given) ?? [];
    for (const file of featureFiles(path)) wanted.set(file, [...(wanted.get(file) ?? []), Number(line ?? 0)]);
  }
  for (const [path, lines] of wanted) {
    const isBundled = isBundledFeature(path);
    const file = relative(isBundled ? packageRoot : process.cwd(), path);
    readFeature(file, readText(isBundled ? path : file), lines, catalogue, isBundled);
  }
  return catalogue;
}

export function isBundledFeature(path: string): boolean {
  return resolve(path).startsWith(BUNDLED_FEATURES + sep);
}

export function featureFiles(path: string): string[] {
  try {
    if (!statSync(path).isDirectory()) return [resolve(path)];
    const names = readdirSync(path, { recursive: true, encoding: "utf8" }).filter((name) =>
      /\.feature(\.md)?$/.test(name),
    );
    return names.sort().map((name) => resolve(path, name));
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${causeOf(error)}`);
  }
}

function parse(file: string, source: string, newId: messages.IdGenerator.NewId): messages.GherkinDocument {
  const matcher = file.endsWith(".md") ? new GherkinInMarkdownTokenMatcher() : new GherkinClassicTokenMatcher();
  try {
    return new Parser(new AstBuilder(newId), matcher).parse(source);
  } catch (error) {
    const [, line = "1", cause = messageOf(error)] = /\((\d+):-?\d+\): (.*)/.exec(messageOf(error)) ?? [];
    const plain = cause.replace(/^expected: .*, got (.*)/s, "did not expect $1 here");
    throw new UsageError(`${file}:${line}: not valid Gherkin: ${plain}`);
  }
}

function readFeature(file: string, source: string, lines: number[], catalogue: Catalogue, isBundled: boolean): void {
  const newId = messages.IdGenerator.incrementing();
  const document = parse(file, source, newId);
  const { feature } = document;
  if (!feature) return;
  // A pickle's last node is its row of examples, or else its scenario.
  const pickles = new Map(compile(document, file, newId).map((pickle) => [pickle.astNodeIds.at(-1), pickle]));
  const groups = [feature, ...feature.children.flatMap(({ rule }) => rule ?? [])];
  const written = groups.flatMap(({ children }) =>
    children.flatMap((child) => child.scenario ?? child.background ?? []),
  );
  const writtenSteps = new Map(written.flatMap(({ steps }) => steps).map((step) => [step.id, step]));

  const ids = new Set<string>();
  for (const group of groups) {
    const outlines = group.children.flatMap(({ scenario }) => scenario ?? []);
    if (group === feature && outlines.length === 0) continue;
    const rule = ruleOf(group, feature, file);
    catalogue.rules.push(rule);
    for (const outline of outlines) {
      const examples = outline.examples.flatMap(({ tableBody }) => tableBody);
      if (outline.examples.length > 0 && examples.length === 0) {
        throw new UsageError(
          `${file}:${outline.location.line}: this outline has no row of examples, so it would never run`,
        );
      }
      for (const example of outline.examples.length > 0 ? examples : [undefined]) {
        const {
          id,
          location: { line },
        } = example ?? outline;
        const pickle = pickles.get(id);
        if (!pickle) continue;
        const isKept = [0, rule.line, outline.location.line, line].some((candidate) => lines.includes(candidate));
        const names = namesOf(rule.id, outline, example, pickle.name, ids);
        ids.add(names.id);
        const tags = pickle.tags.map(({ name }) => name);
        (isKept ? catalogue.scenarios : catalogue.leftOut).push({
          ...names,
          rule,
          section: rule.section,
          tier: tierOf(tags),
          editions: editionsOf(tags, `${file}:${line}`),
          tags,
          probe: probeOf(tags, outline.description),
          steps: pickle.steps.map((step) => stepOf(step, writtenSteps.get(step.astNodeIds[0] ?? ""))),
          file,
          isBundled,
          line,
        });
      }
    }
  }
}

function ruleOf(group: messages.Rule | messages.Feature, feature: messages.Feature, file: string): Rule {
  const tags = [...feature.tags, ...group.tags].map(({ name }) => name);
  const slug = (title: string): string => (title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join("-");
  const fallbackId = group === feature ? slug(feature.name) : `${slug(feature.name)}.${slug(group.name)}`;
  return {
    id: tagValues(tags, "req").at(-1) ?? fallbackId,
    title: group.name,
    description: group.description.replace(/\s+/g, " ").trim(),
    section: tagValues(tags, "section").at(-1) ?? feature.name,
    tier: tierOf(tags),
    passages: [...new Set(tagValues(tags, "passage"))],
    file,
    line: group.location.line,
  };
}

function stepOf({ text, argument }: messages.PickleStep, written: messages.Step | undefined): Step {
  return {
    keyword: written?.keyword.trim() ?? "*",
    text,
    docString: argument?.docString?.content,
    hasTable: argument?.dataTable !== undefined,
    line: written?.location.line ?? 0,
  };
}
