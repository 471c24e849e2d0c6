import type { Command } from "commander";
import { loadCatalogue, type Rule, type Scenario } from "../features/catalogue";
import type { Edition } from "../features/editions";
import { lintRules } from "../features/lint";
import { sectionsOf, sectionTitle } from "../features/sections";
import { select } from "../features/selection";
import { UsageError } from "../support/errors";
import { plural } from "../support/words";
import { requireSound } from "./features";
import { editionOption } from "./options";

interface Options {
  edition?: Edition;
  tags?: string;
  json?: boolean;
}

interface Requirement extends Rule {
  scenarios: Scenario[];
}

export function defineRequirements(program: Command): void {
  program
    .command("requirements")
    .description("list each rule with its section, tier and scenarios, and check the features for mistakes")
    .argument("[FEATURE...]", "feature files or folders (default: the bundled features)")
    .addOption(editionOption("only the rules of this edition (default: all)"))
    .option("--tags <expression>", "only scenarios with these tags")
    .option("--json", "print JSON")
    .action((features: string[], options: Options) => {
      const requirements = requirementsOf(features, options);
      console.log(options.json ? asJson(requirements) : asText(requirements));
    });
}

function requirementsOf(features: string[], options: Options): Requirement[] {
  const catalogue = loadCatalogue(features);
  requireSound(catalogue.scenarios);
  const problems = lintRules(catalogue);
  if (problems.length > 0) throw new UsageError(problems.join("\n"));
  const selected = select(catalogue.scenarios, options);
  if (selected.length === 0) throw new UsageError("no scenario is selected");
  const requirements = new Map<Rule, Requirement>(catalogue.rules.map((rule) => [rule, { ...rule, scenarios: [] }]));
  for (const scenario of selected) requirements.get(scenario.rule)?.scenarios.push(scenario);
  return [...requirements.values()].filter(({ scenarios }) => scenarios.length > 0);
}

function asJson(requirements: Requirement[]): string {
  const plain = requirements.map(({ scenarios, ...rule }) => ({
    ...rule,
    scenarios: scenarios.map(({ id, name, tier, editions, tags, line }) => ({ id, name, tier, editions, tags, line })),
  }));
  return JSON.stringify(plain, null, 2);
}

function asText(requirements: Requirement[]): string {
  const lines = sectionsOf(requirements).flatMap((id) => [
    `${sectionTitle(id)} (@section:${id})`,
    ...requirements.filter(({ section }) => section === id).flatMap(describeRequirement),
    "",
  ]);
  const scenarioCount = requirements.reduce((sum, { scenarios }) => sum + scenarios.length, 0);
  return [...lines, `${plural(requirements.length, "rule")}, ${plural(scenarioCount, "scenario")}`].join("\n");
}

function describeRequirement({ id, tier, title, scenarios }: Requirement): string[] {
  const names = scenarios.map(
    (scenario) => `    - ${scenario.name}${scenario.tier === tier ? "" : ` [${scenario.tier}]`}`,
  );
  return [`  ${id} [${tier}] ${title}`, ...names];
}
