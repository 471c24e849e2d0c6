import type { Key } from "../../steps/keys/keys";
import { keystrokeOf } from "../../steps/keys/keystrokes";
import { ALL_KITTY_FLAGS, sentByKitty } from "../../steps/keys/kitty";

/** How `CSI = flags ; mode u` changes the flags. */
const KITTY_MODES = { add: 2, remove: 3 };

/** The extended forms of keys that a program has asked the terminal for. */
export class KeyProtocols {
  /** An xterm does not, and ignores the requests. */
  speaksKitty = false;
  /** The main screen and the alternate one each have a stack of flags. */
  private kittyStacks = { main: [] as number[], alternate: [] as number[] };

  constructor(private readonly isOnAlternateScreen: () => boolean) {}

  get isOn(): boolean {
    return this.kittyFlags > 0;
  }

  /** What the key sends now. `usual` is what it would send with no protocol. */
  encode({ name }: Key, usual: Buffer): Buffer {
    const keystroke = this.isOn ? keystrokeOf(name) : undefined;
    if (!keystroke) return usual;
    return Buffer.from(sentByKitty(keystroke, this.kittyFlags, usual.toString()));
  }

  /** Follows `CSI PREFIX … u`, and gives the answer if that is a query. */
  requestKitty(prefix: string, [first = 0, mode]: readonly number[]): string | undefined {
    if (!this.speaksKitty) return undefined;
    const { kittyStack: stack, kittyFlags: current } = this;
    const flags = first & ALL_KITTY_FLAGS;
    if (prefix === "?") return `\x1b[?${current}u`;
    if (prefix === ">") stack.push(flags);
    if (prefix === "<") stack.splice(-Math.max(first, 1));
    if (prefix === "=") {
      const changed =
        mode === KITTY_MODES.add ? current | flags : mode === KITTY_MODES.remove ? current & ~flags : flags;
      stack.splice(-1, 1, changed);
    }
    return undefined;
  }

  reset(isFull: boolean): void {
    if (isFull) this.kittyStacks = { main: [], alternate: [] };
  }

  private get kittyStack(): number[] {
    return this.kittyStacks[this.isOnAlternateScreen() ? "alternate" : "main"];
  }

  private get kittyFlags(): number {
    return this.kittyStack.at(-1) ?? 0;
  }
}
