import { createHash } from "node:crypto";

/** Choices, each with its weight. */
export type Weighted<Choice> = readonly (readonly [number, Choice])[];

/** Random choices that depend on nothing but the seed, on any machine and in any order of work. */
export class Random {
  private block = Buffer.alloc(0);
  private blocks = 0;

  constructor(private readonly seed: string) {}

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    if (this.block.length === 0) this.block = createHash("sha512").update(`${this.blocks++} ${this.seed}`).digest();
    const value = this.block.readUInt32BE();
    this.block = this.block.subarray(4);
    return value / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  between(least: number, most: number): number {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  pick<Choice>(choices: readonly Choice[]): Choice {
    return choices[this.between(0, choices.length - 1)] as Choice;
  }

  weighted<Choice>(choices: Weighted<Choice>): Choice {
    let rest = this.fraction() * choices.reduce((sum, [weight]) => sum + weight, 0);
    return (choices.find(([weight]) => (rest -= weight) < 0) ?? this.pick(choices))[1];
  }

  several<Item>(least: number, most: number, make: () => Item): Item[] {
    return Array.from({ length: this.between(least, most) }, make);
  }
}
