import { press as pressOf } from "../../steps/data/action";
import { setupWith } from "../../steps/data/setup";
import type { Size } from "../../steps/data/terminal";
import { keyName } from "../../steps/keys/key-names";
import { keySequence } from "../../steps/keys/keys";
import { spell } from "../../steps/keys/notation";
import type { Random, Weighted } from "./random";
import { QUICK_ESCAPE, type Sequence } from "./sequence";

/** Adds a few keys that a person presses for one purpose. */
export type KeyGenerator = (draft: Draft) => void;

export interface Profile {
  description: string;
  /** Chooses the set-up, and gives the generator that is repeated until there are enough keys. */
  begin(draft: Draft): KeyGenerator;
}

// Neither set has a key that is the start of another binding, so no editor waits for more after one.
const SPARE_EMACS_KEYS = [..."abcdfghijklnopqrstuwxyz"].map((letter) => `C-x ${letter}`);
const SPARE_VI_KEYS = ["", "C-", "M-"].flatMap((modifier) => ["F5", "F6", "F7", "F8"].map((key) => modifier + key));

/** A sequence while a profile writes it. */
export class Draft implements Sequence {
  readonly setup = setupWith();
  vi = false;
  init: string[] = [];
  actions: Sequence["actions"] = [];
  /** This sequence may have an ESC on its own, which costs a real wait. Few do. */
  readonly isPatient: boolean;
  private readonly bindings = new Map<string, string>();

  constructor(readonly random: Random) {
    this.isPatient = random.chance(0.04);
  }

  press(keys: string): void {
    for (const name of keys.split(" ")) this.actions.push(pressOf(name));
  }

  type(text: string): void {
    for (const character of text) this.press(keyName(Buffer.from(character)) ?? character);
  }

  paste(text: string): void {
    this.actions.push({ kind: "paste", text: spell(Buffer.from(text)) });
  }

  resize(size: Size): void {
    this.actions.push({ kind: "resize", ...size });
  }

  escape(): void {
    this.actions.push(this.isPatient && this.random.chance(0.4) ? pressOf("ESC") : QUICK_ESCAPE);
  }

  /** Presses keys, or for `:command` binds a spare key to the command and presses that. */
  invoke(keysOrCommand: string, keymap?: string): void {
    if (!/^:./.test(keysOrCommand)) return this.press(keysOrCommand);
    const command = keysOrCommand.slice(1);
    const spare = this.vi ? SPARE_VI_KEYS : SPARE_EMACS_KEYS;
    const known = this.bindings.get(`${keymap} ${command}`);
    const keys = known ?? spare[this.bindings.size];
    if (keys === undefined) return;
    if (!known) {
      this.bindings.set(`${keymap} ${command}`, keys);
      const binding = `"${keySequence(keys.split(" "))}": ${command}`;
      this.init.unshift(keymap ? `set keymap ${keymap}\n${binding}\nset keymap vi-insert` : binding);
    }
    this.press(keys);
  }

  /** Adds each `set` line with the probability that stands before it. */
  vary(settings: Weighted<string | readonly string[]>): void {
    for (const [probability, setting] of settings) {
      if (this.random.chance(probability)) this.init.push(`set ${this.random.pick([setting].flat())}`);
    }
  }
}

export function oneOf(generators: Weighted<KeyGenerator>): KeyGenerator {
  return (draft) => draft.random.weighted(generators)(draft);
}

export function inTurn(...generators: KeyGenerator[]): KeyGenerator {
  return (draft) => generators.forEach((generator) => generator(draft));
}

export function repeated(least: number, most: number, generator: KeyGenerator): KeyGenerator {
  return (draft) => void draft.random.several(least, most, () => generator(draft));
}

export function sometimes(probability: number, generator: KeyGenerator): KeyGenerator {
  return (draft) => (draft.random.chance(probability) ? generator(draft) : undefined);
}

/** One of the keys or `:commands` of a table that gives each its weight. */
export function keys(table: Record<string, number>, keymap?: string): KeyGenerator {
  const choices = Object.entries(table).map(([name, weight]) => [weight, name] as const);
  return (draft) => draft.invoke(draft.random.weighted(choices), keymap);
}

export function press(names: string): KeyGenerator {
  return (draft) => draft.invoke(names);
}
