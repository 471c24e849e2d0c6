import type { Bytes, Key } from "../../text/bytes";

/** What a whole key sequence does: it runs the command of this name, or types the macro. */
export type Action = string | { macro: Bytes };
export type Binding = Action | Keymap;

const KEY_COUNT = 256;

export class Keymap {
  /** What the sequence that leads here does by itself, when no longer one follows. */
  fallback: Action | undefined;
  /** By the key's code. With a Map, filling the keymaps was half the cost of making an editor. */
  private bindings = new Array<Binding | undefined>(KEY_COUNT);

  get(key: Key): Binding | undefined {
    return key.length === 1 ? this.bindings[key.charCodeAt(0)] : undefined;
  }

  set(key: Key, binding: Binding | undefined): void {
    this.bindings[key.charCodeAt(0)] = binding;
  }

  copy(): Keymap {
    const copy = new Keymap();
    copy.bindings = this.bindings.slice();
    return copy;
  }

  /** Binds a sequence, or unbinds it. A shorter or longer sequence that overlaps it keeps its own binding. */
  bind(keys: Bytes, action: Action | undefined): void {
    const key = keys.charAt(0);
    const present = this.get(key);
    if (keys.length === 1 && !(present instanceof Keymap)) return this.set(key, action);
    // A capital that becomes a prefix no longer stands for its small letter.
    const fallback = present === "do-lowercase-version" ? undefined : present;
    const next = present instanceof Keymap ? present : Object.assign(new Keymap(), { fallback });
    this.set(key, next);
    if (keys.length === 1) next.fallback = action;
    else next.bind(keys.slice(1), action);
    // A prefix whose last sequence is unbound goes too, but not the prefixes that lead to it, nor one with a macro.
    const isEmptied = action === undefined && keys.length === 2 && !next.bindings.some(Boolean);
    if (isEmptied && typeof next.fallback !== "object") this.set(key, next.fallback);
  }

  /** What the sequence, or the first part of it that is not a prefix, is bound to. */
  lookUp(keys: Bytes): Binding | undefined {
    const binding = this.get(keys.charAt(0));
    return binding instanceof Keymap && keys.length > 1 ? binding.lookUp(keys.slice(1)) : binding;
  }

  /** Every bound sequence, in the order of its bytes. A prefix that is bound by itself comes after its longer forms. */
  *entries(prefix: Bytes = "", path: Keymap[] = []): Generator<{ keys: Bytes; action: Action; isPrefix: boolean }> {
    // prefix-meta can lead a keymap back to itself.
    if (path.includes(this)) return;
    for (const [code, binding] of this.bindings.entries()) {
      const key = String.fromCharCode(code);
      if (binding instanceof Keymap) yield* binding.entries(prefix + key, [...path, this]);
      else if (binding !== undefined) yield { keys: prefix + key, action: binding, isPrefix: false };
    }
    if (this.fallback !== undefined) yield { keys: prefix, action: this.fallback, isPrefix: true };
  }
}
