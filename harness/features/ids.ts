import type * as messages from "@cucumber/messages";

/** A line of a scenario's description that gives the rule's id and the name that the scenario used to have. */
const FORMERLY = /^\s*Formerly: (.*\S)/gm;
/** One that gives what a cell of its examples used to hold. */
const FORMER_VALUE = /^\s*Formerly "(.*)" for "(.*)"\s*$/gm;

export interface Names {
  id: string;
  aliases: string[];
  name: string;
}

const oneLine = (text: string): string => text.replaceAll("\n", "\\n");
const listed = (cells: string[] | undefined): string => (cells ? ` [${cells.join(", ")}]` : "");

/** What a scenario, or one row of its examples, is called. `filledName` has the row's values for its placeholders. */
export function namesOf(
  ruleId: string,
  outline: messages.Scenario,
  example: messages.TableRow | undefined,
  filledName: string,
  takenIds: ReadonlySet<string>,
): Names {
  const cells = example?.cells.map(({ value }) => oneLine(value));
  const values = listed(cells);
  const rawName = `${ruleId}: ${outline.name}`;
  const filled = `${ruleId}: ${oneLine(filledName)}`;
  const [rawId, filledId] = [rawName + values, filled + values];
  // Two outlines may differ only in the names of their placeholders.
  const id = takenIds.has(filledId) ? rawId : filledId;
  const formerNames = [...outline.description.matchAll(FORMERLY)].map(([, former = ""]) => former);
  const formerCells = new Map([...outline.description.matchAll(FORMER_VALUE)].map(([, was, is]) => [is, was]));
  const formerValues = listed(cells?.map((cell) => formerCells.get(cell) ?? cell));
  const ownNames = id === rawId ? [rawName] : [rawName, filled];
  const formerIds = [...ownNames, ...formerNames].map((each) => each + formerValues);
  return {
    id,
    aliases: [...new Set([rawId, ...formerIds])].filter((alias) => alias !== id),
    name: filledName === outline.name ? outline.name + values : filledName,
  };
}
