// The reference's side of the page's player.
import { describeActions, isOrdinary } from "../../steps/data/action";
import type { Check } from "../../steps/data/check";
import { DEFAULT_PROMPT } from "../../steps/data/setup";
import { describeInput } from "../../steps/keys/key-names";
import type { Input } from "../findings/account";
import { isDrawnAsItIs, type Study } from "../findings/study";
import { pressesSpecialKey } from "../findings/uses";
import type { Beat, PageAccount } from "./page-data";

export function pageAccountOf(study: Study): PageAccount {
  const { inputs, moments, turns, script } = study;
  const { prompt = DEFAULT_PROMPT, size } = script.setup;
  const account = { prompt: isDrawnAsItIs(prompt) ? prompt : "", size };
  // A scenario of very many keys is not played.
  if (inputs.length === 0 && script.actions.length > 0) return { ...account, beats: [] };

  const trusted = countTrusted(study);
  const resizes = inputs.some(({ action }) => action.kind === "resize");
  let current = resizes ? size : undefined;
  const line = trusted > 0 ? turns[0]?.before : undefined;
  const start = { input: "", line, size: current, expects: expectedAfter(study, -1) };
  const beats = inputs.map((input, index): Beat => {
    const { action } = input;
    if (action.kind === "resize") current = { columns: action.columns, rows: action.rows };
    const moment = index < trusted ? moments[index] : undefined;
    return {
      input: describe(input),
      isWait: action.kind === "wait" || undefined,
      line: moment?.line,
      signs: moment?.signs.length ? moment.signs : undefined,
      size: current,
      expects: expectedAfter(study, index),
    };
  });
  return { ...account, beats: [start, ...beats] };
}

function describe({ action, bytes }: Input): string {
  return bytes && action.kind !== "paste" ? describeInput(bytes) : describeActions([action]);
}

/** How many inputs, from the first, the reference plays with no terminal just as it does in one. */
function countTrusted(study: Study): number {
  const { inputs, moments, turns, statements, script, firstDoubtfulStep } = study;
  if (script.setup.pipedInput !== undefined || script.setup.staysBusy) return 0;
  const lastSureStep = statements.findLastIndex(
    (statement, step) => step < firstDoubtfulStep && "check" in statement && statement.check.kind === "line",
  );
  const hasLeft = (index: number): boolean =>
    moments[index - 1]?.signs.some(({ kind }) => kind === "end" || kind === "signal") === true;
  const firstSpecial = turns.find((turn) => pressesSpecialKey(study, turn))?.first;
  const firstDoubtful = inputs.findIndex(
    ({ action, step }, index) =>
      !isOrdinary(action) ||
      hasLeft(index) ||
      index === firstSpecial ||
      (firstDoubtfulStep < Infinity && step > lastSureStep),
  );
  return firstDoubtful < 0 ? inputs.length : firstDoubtful;
}

/** What the checks between an input and the next say of the screen. */
function expectedAfter({ inputs, statements }: Study, index: number): Beat["expects"] {
  const between = statements.slice(inputs[index]?.step ?? 0, inputs[index + 1]?.step);
  const checks = between.flatMap((statement) => ("check" in statement ? statement.check : []));
  const [line, screen] = ["line", "screen"].map((kind) => {
    const check = checks.find((each) => each.kind === kind);
    return check && "text" in check ? check.text : undefined;
  });
  const styles = checks.flatMap(stylesIn);
  if (line === undefined && screen === undefined && styles.length === 0) return undefined;
  return { line, screen, styles: styles.length > 0 ? styles : undefined };
}

function stylesIn(check: Check): { text: string; style: string }[] {
  if (check.kind === "style") return [{ text: check.text, style: check.style.join(" ") }];
  return check.kind === "highlight" && check.text !== "" ? [{ text: check.text, style: "reverse" }] : [];
}
