import { press } from "../../steps/data/action";
import { setupWith } from "../../steps/data/setup";
import { DEFAULT_EDITION } from "../features/editions";
import { accountOf, inputsOf } from "./account";
import type { Study } from "./study";

const dumps = new Map<string, string>();

/** What `dump-variables` prints after this line of an init file. */
function dumpAfter(setting: string, locale: string | null): string {
  const id = `${locale} ${setting}`;
  const known = dumps.get(id);
  if (known !== undefined) return known;
  const setup = setupWith({ initFile: `${setting}\n"\\C-o": dump-variables\n`, environment: { LANG: locale } });
  const [moment] = accountOf(setup, inputsOf([{ action: press("C-o") }], setup), DEFAULT_EDITION).moments;
  const dump = moment?.signs.map(({ text }) => text).join() ?? "";
  dumps.set(id, dump);
  return dump;
}

/** An editor may do what a variable's default does, and know nothing of the variable. */
export function changesDefault(study: Study, variable: string): boolean {
  const setting = study.settings.get(variable);
  if (setting === undefined) return false;
  const locale = study.script.setup.environment.LANG ?? null;
  const defaults = dumpAfter("", locale);
  return !defaults.includes(variable) || dumpAfter(setting, locale) !== defaults;
}
