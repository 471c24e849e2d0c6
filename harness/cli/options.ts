import { InvalidArgumentError, Option } from "commander";
import { EDITIONS } from "../features/editions";
import type { Shard } from "../features/selection";

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

export function parseShard(text: string): Shard {
  const [, index = 0, count = 0] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (index < 1 || index > count) throw new InvalidArgumentError("It must be I/N with I from 1 to N, such as 2/4.");
  return { index, count };
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function editionOption(meaning: string): Option {
  return new Option("--edition <edition>", meaning).choices(EDITIONS);
}

export function jobsOption(meaning: string): Option {
  return new Option("--jobs <n>", `${meaning} (default: enough to keep every core at work)`).argParser(
    wholeNumber(1, 256),
  );
}
