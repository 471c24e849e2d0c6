import type { Key } from "../../text/bytes";

/** An argument that grows past this is dropped, with a bell. */
const MAX_ARGUMENT = 1_000_000;
const UNIVERSAL_FACTOR = 4;

/** The numeric argument of the next command. */
export class Argument {
  private magnitude = 1;
  private sign = 1;
  private explicit = false;
  private pending = false;
  private universal = false;

  get count(): number {
    return this.magnitude * this.sign || 0;
  }

  /** The count without its sign. */
  get size(): number {
    return this.magnitude;
  }

  /** The user gave it, as opposed to it being the default of 1. */
  get isExplicit(): boolean {
    return this.explicit;
  }

  /** It has been typed, and waits for the command that it is for. */
  get isPending(): boolean {
    return this.pending;
  }

  /** universal-argument started it. */
  get isUniversal(): boolean {
    return this.universal;
  }

  get isTooLarge(): boolean {
    return this.magnitude > MAX_ARGUMENT;
  }

  reset(): void {
    this.setCount(1);
    this.explicit = false;
    this.pending = false;
    this.universal = false;
  }

  setCount(count: number): void {
    this.magnitude = Math.abs(count);
    this.sign = Math.sign(count);
  }

  addDigit(digit: Key): void {
    this.magnitude = (this.explicit ? this.magnitude * 10 : 0) + Number(digit);
    this.explicit = true;
  }

  multiply(factor = UNIVERSAL_FACTOR): void {
    this.magnitude *= factor;
  }

  startUniversal(): void {
    this.multiply();
    this.universal = true;
  }

  /** Makes the next digit the first of a new number. */
  restartDigits(): void {
    this.explicit = false;
  }

  makeExplicit(): void {
    this.explicit = true;
  }

  /** Keeps it for the command that the next key starts. */
  hold(): void {
    this.pending = true;
  }

  /** Gives it to the command that is starting. */
  take(): void {
    this.pending = false;
  }
}
