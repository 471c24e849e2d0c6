import { readFileSync } from "node:fs";
import { join } from "node:path";
import { loadCatalogue, type Rule, type Scenario } from "../../harness/features/catalogue";
import { EDITIONS, type Edition } from "../../harness/features/editions";
import { sectionsOf, sectionTitle } from "../../harness/features/sections";
import { tagValues, TIERS } from "../../harness/features/tags";
import { packageRoot } from "../../harness/support/package";

const MARK = "<!-- The rest of this page is made from the features by `npm run docs`. -->\n";

const plain = (text: string): string => text.replace(/[\\`*_<>[\]|$~&]/g, "\\$&");
const link = ({ id, file }: Rule): string => `[${id}](../${file})`;
const table = (heading: string[], rows: string[][]): string =>
  [heading, heading.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

function editionsByRule(scenarios: Scenario[]): [Rule, Edition[]][] {
  const rules = [...new Set(scenarios.map(({ rule }) => rule))];
  return rules.map((rule) => {
    const own = scenarios.filter((scenario) => scenario.rule === rule);
    return [rule, EDITIONS.filter((edition) => own.some(({ editions }) => editions.includes(edition)))];
  });
}

function errata(scenarios: Scenario[]): string[] {
  const found = editionsByRule(scenarios.filter(({ tier }) => tier === "erratum"));
  return sectionsOf(found.map(([rule]) => rule)).flatMap((section) => [
    `## ${sectionTitle(section)}`,
    found
      .filter(([rule]) => rule.section === section)
      .map(
        ([rule, editions]) =>
          `- **${plain(rule.title)}** (${editions.join(", ")}; ${link(rule)}). ${plain(rule.description)}`,
      )
      .join("\n"),
  ]);
}

function editions(scenarios: Scenario[]): string[] {
  const of = (edition: Edition): Scenario[] => scenarios.filter((scenario) => scenario.editions.includes(edition));
  const counts = EDITIONS.map((edition) => [
    edition,
    ...TIERS.map((tier) => String(of(edition).filter((scenario) => scenario.tier === tier).length)),
    String(of(edition).length),
  ]);
  const required = (edition: Edition, kind: string): Set<string> =>
    new Set(of(edition).flatMap(({ tier, tags }) => (tier === "manual" ? tagValues(tags, kind) : [])));
  const arrivals = EDITIONS.slice(1).map((edition, previous) => [
    edition,
    ...["command", "variable"].map((kind) => {
      const earlier = required(EDITIONS[previous] ?? edition, kind);
      const names = [...required(edition, kind)].filter((name) => !earlier.has(name)).sort();
      return names.map((name) => `\`${name}\``).join(", ");
    }),
  ]);
  const ended = editionsByRule(scenarios).filter(([, own]) => own.at(-1) !== EDITIONS.at(-1));
  return [
    "## Scenarios",
    table(["Edition", "Conformance", "Fidelity", "Errata", "All"], counts),
    "## When each name is first required",
    "These names have a conformance scenario in this edition and none in the one before.",
    table(["Edition", "Commands", "Variables"], arrivals),
    "## Rules that no longer hold",
    table(
      ["Editions", "Rule", "Id"],
      ended.map(([rule, own]) => [own.join(", "), plain(rule.title), link(rule)]),
    ),
  ];
}

/** Each page's path, with what it should hold: its own text down to the mark, and then what the features say. */
export function generatedPages(): [path: string, text: string][] {
  const { scenarios } = loadCatalogue();
  return Object.entries({ editions, errata }).map(([name, blocksOf]) => {
    const path = join(packageRoot, "docs", `${name}.md`);
    const [head] = readFileSync(path, "utf8").split(MARK);
    return [path, `${head}${MARK}\n${blocksOf(scenarios).join("\n\n")}\n`];
  });
}
