import type { GherkinDocument, Pickle, Rule, Scenario, Step, Tag } from "@cucumber/messages";
import { sectionTitle } from "../features/sections";
import type { ScenarioResult } from "../model/results";
import { groupBy } from "../support/grouping";

export interface Rebuilt {
  document: GherkinDocument;
  pickles: [Pickle, ScenarioResult][];
}

/**
 * A feature file as far as results tell of it. Backgrounds and examples are already expanded there,
 * and steps and rules have no lines of their own, so they take their scenario's.
 */
export function rebuildFeature(
  uri: string,
  results: ScenarioResult[],
  ruleTitles: Map<string, string>,
  newId: () => string,
): Rebuilt {
  const pickles: Rebuilt["pickles"] = [];
  const scenarioOf = (result: ScenarioResult): Scenario => {
    const { name, line, rule, section, tier } = result;
    const location = { line };
    const labels = [`@section:${section}`, `@req:${rule}`, ...(tier === "manual" ? [] : [`@${tier}`])];
    const tags = labels.map((label): Tag => ({ id: newId(), location, name: label }));
    const steps = result.steps.map((written) => stepOf(written, line, newId()));
    const scenario = { id: newId(), location, keyword: "Scenario", name, description: "", tags, steps, examples: [] };
    pickles.push([pickleOf(scenario, uri, newId), result]);
    return scenario;
  };
  const rules = [...groupBy(results, ({ rule }) => rule)].map(([id, members]): Rule => ({
    id: newId(),
    location: { line: members[0]?.line ?? 1 },
    keyword: "Rule",
    name: ruleTitles.get(id) ?? id,
    description: "",
    tags: [],
    children: members.map((result) => ({ scenario: scenarioOf(result) })),
  }));
  const feature = {
    location: { line: 1 },
    language: "en",
    keyword: "Feature",
    name: sectionTitle(results[0]?.section ?? uri),
    description: "",
    tags: [],
    children: rules.map((rule) => ({ rule })),
  };
  return { document: { uri, feature, comments: [] }, pickles };
}

function stepOf(written: string, line: number, id: string): Step {
  const [, keyword = "", text = "", content] = /^([^ \n]* ?)([^\n]*)(?:\n([^]*))?$/.exec(written) ?? [];
  const docString = content === undefined ? undefined : { location: { line }, content, delimiter: '"""' };
  return { id, location: { line }, keyword, text, docString };
}

function pickleOf({ id, name, location, tags, steps }: Scenario, uri: string, newId: () => string): Pickle {
  return {
    id: newId(),
    uri,
    location,
    name,
    language: "en",
    astNodeIds: [id],
    tags: tags.map((tag) => ({ name: tag.name, astNodeId: tag.id })),
    steps: steps.map(({ id: stepId, text, docString }) => ({
      id: newId(),
      text,
      astNodeIds: [stepId],
      argument: docString && { docString: { content: docString.content } },
    })),
  };
}
