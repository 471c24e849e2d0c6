// Finds the capabilities that an editor lacks, one at a time: the one that best divides the failures from the passes is
// taken, every scenario that uses it is set aside, and the search goes on among the rest.
import { groupBy } from "../support/grouping";
import { featureNamed, isOfInitFile, splitFacet } from "./capabilities";
import { bySimplicity, type Evidence } from "./evidence";
import { ARGUMENTS } from "./keystrokes";

/** A capability that is broken. */
export interface Fault {
  capability: string;
  /** The cause that its failures go to. */
  name: string;
  /** If it is a facet of a command, which. */
  way?: string;
  /** Hardly a scenario that needs it passes. */
  isMissing: boolean;
}

/** Failed and all scenarios, in conformance and then beyond the manual, where editors fail far more. */
type Counts = [failed: number, total: number, failedBeyond: number, totalBeyond: number];

const WITNESSES = 4;
/** The share of its users that must fail for a capability to be broken, in an editor that has many other failures. */
const MOSTLY = 0.75;
/** A smaller share will do if it is `LIFT` times that of the other scenarios. */
const OFTEN = 0.2;
const LIFT = 10;
/** In nats. Hundreds of capabilities are tried, so a smaller gain can be chance. */
const SIGNIFICANT_GAIN = 7;

export function findFaults(evidence: readonly Evidence[]): Fault[] {
  const faults: Fault[] = [];
  const remaining = new Remaining(evidence);
  for (let capability; (capability = nextFault(remaining)) !== undefined;) {
    const [name, way] = splitFacet(capability);
    const users = remaining.setAside(capability);
    const isMissing = way === undefined && mostlyFail(proofsOf(name, users)) && !countsSometimes(name, users);
    faults.push({ capability, name, way, isMissing });
    if (isMissing && ["init.binding", "init.set"].includes(name)) faults.push(...restOfInitFile(remaining));
  }
  const readsNoInitFile = faults.some(({ name, isMissing }) => isMissing && name === "init-file");
  return faults.map((fault) =>
    readsNoInitFile && fault.isMissing && isOfInitFile(fault.name) ? { ...fault, name: "init-file" } : fault,
  );
}

/** With bindings or variables missing, the other may be too. Many set a default and pass anyway, so tags decide. */
function restOfInitFile(remaining: Remaining): Fault[] {
  const users = [...(remaining.byCapability.get("init-file")?.users ?? [])];
  if (!mostlyFail(users.filter(({ tests }) => tests.length > 0))) return [];
  remaining.setAside("init-file");
  return [{ capability: "init-file", name: "init-file", isMissing: true }];
}

/** An argument is tested by typing with it, which an editor may not repeat although it heeds a count elsewhere. */
function countsSometimes(name: string, users: readonly Evidence[]): boolean {
  if (!ARGUMENTS.has(name)) return false;
  const claims = users
    .filter(({ result }) => result.tier === "manual")
    .flatMap(({ tests, hasFailed }) => tests.map((command) => ({ command, hasFailed })));
  const heeding = [...groupBy(claims, ({ command }) => command).values()].filter((own) => {
    const passes = own.filter(({ hasFailed }) => !hasFailed).length;
    return passes > 1 && passes * 2 > own.length;
  });
  // One or two may pass by chance.
  return heeding.length > 2;
}

function mostlyFail(scenarios: readonly Evidence[]): boolean {
  return scenarios.filter(({ hasFailed }) => hasFailed).length >= Math.max(1, scenarios.length * MOSTLY);
}

/** The users that show best whether it works: those that cannot pass without it, or else those that are about it. */
function proofsOf(name: string, users: Evidence[]): Evidence[] {
  const witness = featureNamed(name)?.witness;
  const manual = users.filter(({ result }) => result.tier === "manual");
  const choices = [manual, users].flatMap((some) => [
    some.filter(({ tests, passages }) => tests.includes(name) || (witness !== undefined && passages[0] === witness)),
    some.filter(({ subjects }) => subjects.includes(name)),
  ]);
  return choices.find(({ length }) => length > 0) ?? users;
}

/** The scenarios that no fault has touched, by what they use. */
class Remaining {
  readonly all: Counts = [0, 0, 0, 0];
  readonly byCapability = new Map<string, { users: Set<Evidence>; counts: Counts }>();

  constructor(evidence: readonly Evidence[]) {
    for (const each of evidence) this.count(each, 1);
  }

  setAside(capability: string): Evidence[] {
    const users = [...(this.byCapability.get(capability)?.users ?? [])];
    for (const user of users) this.count(user, -1);
    return users;
  }

  private count(evidence: Evidence, change: 1 | -1): void {
    add(this.all, evidence, change);
    for (const capability of evidence.uses) {
      const entry = this.byCapability.get(capability) ?? { users: new Set(), counts: [0, 0, 0, 0] };
      this.byCapability.set(capability, entry);
      add(entry.counts, evidence, change);
      if (change > 0) entry.users.add(evidence);
      else entry.users.delete(evidence);
    }
  }
}

function add(counts: Counts, { hasFailed, result }: Evidence, change: number): void {
  const isManual = result.tier === "manual";
  if (hasFailed) counts[isManual ? 0 : 2] += change;
  counts[isManual ? 1 : 3] += change;
}

function nextFault({ all, byCapability }: Remaining): string | undefined {
  const candidates = [...byCapability]
    .filter(([, { counts }]) => counts[0] + counts[2] > 0 && isOftenFailed(counts, all))
    .map(([capability, { users, counts }]) => ({ capability, users, gain: gainOf(counts, all) }));
  // Of two that the same scenarios use, the one that those are about is meant, and a whole command before a facet.
  const claim = ({ capability, users }: (typeof candidates)[number]): number =>
    [...users].filter(({ subjects, hasFailed }) => hasFailed && subjects.includes(capability)).length;
  return candidates
    .sort((a, b) => b.gain - a.gain || claim(b) - claim(a) || a.capability.length - b.capability.length)
    .find(({ capability, users, gain }) => isBorneOut(capability, [...users], gain))?.capability;
}

function isOftenFailed(own: Counts, all: Counts): boolean {
  const [failed, total] = [own[0] + own[2], own[1] + own[3]];
  const elsewhere = (all[0] + all[2] - failed) / (all[1] + all[3] - total);
  if (failed / total >= Math.max(OFTEN, elsewhere * LIFT)) return true;
  return (own[1] > 0 ? own[0] / own[1] : failed / total) >= MOSTLY;
}

/** How much likelier the outcomes are if the users of a capability fail more often than the others. */
function gainOf(own: Counts, all: Counts): number {
  const inTier = (failed: number, total: number, allFailed: number, allTotal: number): number => {
    const gain = fit(failed, total) + fit(allFailed - failed, allTotal - total) - fit(allFailed, allTotal);
    return failed * allTotal >= allFailed * total ? gain : -gain;
  };
  return inTier(own[0], own[1], all[0], all[1]) + inTier(own[2], own[3], all[2], all[3]);
}

/** The log-likelihood of so many failures at the rate that suits them best. */
function fit(failed: number, total: number): number {
  const term = (count: number): number => (count > 0 ? count * Math.log(count / total) : 0);
  return term(failed) + term(total - failed);
}

/** Whether the plainest scenarios of a capability fail, and it is no bystander that merely occurs in failures. */
function isBorneOut(capability: string, users: Evidence[], gain: number): boolean {
  const [name] = splitFacet(capability);
  const witnesses = proofsOf(name, users).toSorted(bySimplicity).slice(0, WITNESSES);
  if (witnesses.filter(({ hasFailed }) => hasFailed).length * 2 <= witnesses.length) return false;
  const failures = users.filter(({ hasFailed }) => hasFailed);
  if (failures.length === 1) return failures.some(({ tests }) => tests.includes(capability));
  const isAboutIt = failures.filter(({ subjects }) => subjects.includes(name)).length * 2 >= failures.length;
  const rules = new Set(failures.map(({ result }) => result.rule));
  return isAboutIt || (gain >= SIGNIFICANT_GAIN && rules.size > 1);
}
