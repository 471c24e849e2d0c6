import type { Key } from "../../steps/keys/keys";
import { keystrokeOf } from "../../steps/keys/keystrokes";
import { ALL_KITTY_FLAGS, sentByKitty } from "../../steps/keys/kitty";
import { sentAsOtherKey } from "../../steps/keys/other-keys";

/** How `CSI = flags ; mode u` changes the flags. */
const KITTY_MODES = { add: 2, remove: 3 };
/** Of xterm's options for modified keys, this one is modifyOtherKeys. */
const OTHER_KEYS = 4;

/** The control sequences of both protocols. */
export const KEY_REQUESTS = [
  ...[..."<=>?"].map((prefix) => ({ prefix, final: "u" })),
  { prefix: ">", final: "m" },
  { prefix: ">", final: "n" },
  { prefix: "?", final: "m" },
];
export type KeyRequest = (typeof KEY_REQUESTS)[number];

/** The extended forms of keys that a program has asked the terminal for. */
export class KeyProtocols {
  /** An xterm does not, and ignores the requests. */
  speaksKitty = false;
  private otherKeysLevel = 0;
  /** The main screen and the alternate one each have a stack of flags. */
  private kittyStacks = { main: [] as number[], alternate: [] as number[] };

  constructor(private readonly isOnAlternateScreen: () => boolean) {}

  get isOn(): boolean {
    return this.kittyFlags > 0 || this.otherKeysLevel > 0;
  }

  /** What the key sends now. `usual` is what it would send with no protocol. */
  encode({ name }: Key, usual: Buffer): Buffer {
    const keystroke = this.isOn ? keystrokeOf(name) : undefined;
    if (!keystroke) return usual;
    if (this.kittyFlags > 0) return Buffer.from(sentByKitty(keystroke, this.kittyFlags, usual.toString()));
    const sent = sentAsOtherKey(keystroke, this.otherKeysLevel);
    return sent === undefined ? usual : Buffer.from(sent);
  }

  /** Follows a control sequence, and gives the answer if it is a query. */
  request({ prefix, final }: KeyRequest, parameters: readonly number[]): string | undefined {
    if (final === "u") return this.requestKitty(prefix, parameters);
    const [option, level = 0] = parameters;
    if (option !== OTHER_KEYS) return undefined;
    if (prefix === "?") return `\x1b[>${OTHER_KEYS};${this.otherKeysLevel}m`;
    this.otherKeysLevel = final === "m" ? level : 0;
    return undefined;
  }

  private requestKitty(prefix: string, [first = 0, mode]: readonly number[]): string | undefined {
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
    this.otherKeysLevel = 0;
    if (isFull) this.kittyStacks = { main: [], alternate: [] };
  }

  private get kittyStack(): number[] {
    return this.kittyStacks[this.isOnAlternateScreen() ? "alternate" : "main"];
  }

  private get kittyFlags(): number {
    return this.kittyStack.at(-1) ?? 0;
  }
}
