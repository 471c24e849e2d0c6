import type { Bytes } from "../text/bytes";
import {
  initialValue,
  VARIABLE_NAMES,
  type FlagName,
  type NumberName,
  type TextName,
  type VariableName,
} from "./variables";

type Value = boolean | number | Bytes | undefined;

/** The values of the init-file variables. */
export class Settings {
  private readonly values = new Map(VARIABLE_NAMES.map((name) => [name, initialValue(name)]));

  flag(name: FlagName): boolean {
    return this.values.get(name) === true;
  }

  number(name: NumberName): number {
    return this.values.get(name) as number;
  }

  text(name: TextName): Bytes | undefined {
    return this.values.get(name) as Bytes | undefined;
  }

  get(name: VariableName): Value {
    return this.values.get(name);
  }

  /** Sets a variable, and those that follow it. */
  set(name: VariableName, value: Value): void {
    const { values } = this;
    values.set(name, value);
    if (name === "meta-flag") values.set("input-meta", value);
    if (name === "input-meta") values.set("meta-flag", value);
    if (name === "enable-bracketed-paste") values.set("enable-active-region", value);
    if (name === "prefer-visible-bell") values.set("bell-style", value ? "visible" : "audible");
  }
}
