import type { OfferCheck } from "../../steps/data/check";
import type { Mismatch } from "./mismatch";
import type { Offers } from "./offers";

const NO_OFFERS: Offers = { suggestion: "", menu: [] };

const quoted = (text: string | undefined): string => (text ? `"${text}"` : "none");

function compare(message: string, expected: string, actual: string | undefined): Mismatch | undefined {
  return expected === (actual ?? "") ? undefined : { message, expected: quoted(expected), actual: quoted(actual) };
}

export function judgeOffers(check: OfferCheck, { suggestion, menu, selected } = NO_OFFERS): Mismatch | undefined {
  if (check.kind === "suggestion") return compare("the suggestion differs", check.text, suggestion);
  if (check.kind === "selected") return compare("the selected item differs", check.text, selected);
  const actual = menu.join("\n");
  if (check.items.length === 0) return menu.length > 0 ? { message: "there is a menu", actual } : undefined;
  if (menu.length === 0) return { message: "there is no menu" };
  const missing = check.items.filter((item) => !menu.some((row) => ` ${row} `.includes(` ${item} `)));
  return missing.length > 0
    ? { message: `the menu does not show ${missing.map(quoted).join(", ")}`, actual }
    : undefined;
}
