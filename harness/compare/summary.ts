import { describeActions } from "../../steps/data/action";
import { printStatement } from "../../steps/vocabulary";
import { joinKeys } from "../model/joining-keys";
import { textTable } from "../reports/table";
import { describeSides, labelled } from "../traces/sides";
import { withoutIdlePaths } from "../traces/to-scenario";
import { originOf, titleOf } from "./feature";
import type { Case, Group } from "./groups";
import type { ProfileName } from "./profiles";
import { actionsOf, keysOf, setupOf } from "./sequence";
import type { Finding } from "./trial";

const MAX_SETUP_WIDTH = 200;

export function describeGroup(group: Group, [a, b]: [string, string]): string {
  const { kind, sequence, seen, aspects } = group.example;
  const headings = {
    differs: titleOf(group.example),
    broke: `${a} crashed or hung`,
    unsteady: `${a} does not repeat itself`,
    misdrew: `${a} misdraws: asked to draw afresh, it has the same line as ${b}`,
  };
  const sides: Parameters<typeof describeSides>[0] = [[a, seen[0]]];
  if (kind !== "broke") sides.push([kind === "unsteady" ? "then" : b, seen[1]]);
  const given = printStatement({ setup: withoutIdlePaths(setupOf(sequence), "") }).map(({ text, docString }) => {
    const whole = docString === undefined ? text : `${text} ${docString.replaceAll("\n", " ⏎ ")}`;
    return whole.length > MAX_SETUP_WIDTH ? `${whole.slice(0, MAX_SETUP_WIDTH)}…` : whole;
  });
  return [
    `${headings[kind]}   (${originOf(group)})`,
    ...labelled("given", given),
    ...labelled("keys", [describeActions(joinKeys(keysOf(sequence).flatMap(actionsOf))) || "(none)"]),
    ...describeSides(sides, aspects),
  ].join("\n");
}

/** Rounded down, so that 100% means all. */
function share(part: number, whole: number): string {
  return whole === 0 ? "-" : `${(Math.floor((part * 1000) / whole) / 10).toFixed(1)}%`;
}

/** A row for each profile. The agreement leaves out the sequences on which A gave nothing to agree with. */
export function agreementTable(tried: ReadonlyMap<ProfileName, number>, cases: readonly Case[], a: string): string {
  const rowOf = (label: string, total: number, own: readonly Case[]): string[] => {
    const count = (kind: Finding["kind"]): number => own.filter(({ finding }) => finding.kind === kind).length;
    const agreeing = total - own.length;
    const counts = [total, agreeing, count("differs"), count("broke"), count("unsteady"), count("misdrew")];
    return [label, ...counts.map(String), share(agreeing, agreeing + count("differs")), share(agreeing, total)];
  };
  const rows = [...tried].map(([profile, total]) =>
    rowOf(
      profile,
      total,
      cases.filter(({ recipe }) => recipe.profile === profile),
    ),
  );
  const total = [...tried.values()].reduce((sum, count) => sum + count, 0);
  const heading = [
    "profile",
    "sequences",
    "agree",
    "differ",
    `${a} broke`,
    `${a} unsteady`,
    `${a} misdrew`,
    "agreement",
    "of all",
  ];
  return textTable([heading, ...rows, ...(rows.length > 1 ? [rowOf("all", total, cases)] : [])], "right");
}
