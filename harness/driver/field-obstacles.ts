// What cannot be asked of an input field, or of an editor that is gone once it has a line.
import { writesOf, type Action } from "../../steps/data/action";
import { expectsExit, type Check } from "../../steps/data/check";
import { scriptOf, type Script, type Statement } from "../../steps/data/script";
import { DEFAULT_PROMPT } from "../../steps/data/setup";
import { DEFAULT_TERM } from "../../steps/keys/keys";
import { paintsCursor, type Field } from "../screen/field/field";
import type { Target } from "../targets/target";

const OWN_LAYOUT = "it is about Readline's own layout, and this is a field with another";
const PAINTED_CURSOR = "it is about the terminal's cursor, and this field paints its own";
const OTHER_COLOURS = "it changes TERM, and this field's cursor is found by a colour that may change with that";
const REPAINTS = "it prints over the screen, which this field repaints by itself";
const EXITS = "it goes on after a line is accepted, and this editor then exits";
const CLEARS = "it looks for an accepted line on the screen, and this field clears it";

/** A frame needs room, so a smaller terminal shows only how that is drawn. */
const LEAST_SIZE = { columns: 20, rows: 6 };
const CHECKS_OF_ROWS: Check["kind"][] = ["screen", "rows", "empty-scrollback"];
const CHECKS_AFTER_EXIT: Check["kind"][] = ["accepted", "accepted-repeats", "restored", "file", "bell", "bells"];

const isAcceptKey = (key: Buffer): boolean => key.length === 1 && "\r\n".includes(key.toString());
const keysOf = (action: Action): readonly Buffer[] => (action.kind === "paste" ? [] : writesOf(action));

export const pressesAcceptKey = (action: Action): boolean => keysOf(action).some(isAcceptKey);

function layoutObstacle({ setup, actions, checks }: Script, field: Field, ownPrompt?: string): string | undefined {
  const sizes = [setup.size, ...actions.filter((action) => action.kind === "resize")];
  const isTiny = sizes.some(({ columns, rows }) => columns < LEAST_SIZE.columns || rows < LEAST_SIZE.rows);
  const readsLayout = (check: Check): boolean =>
    CHECKS_OF_ROWS.includes(check.kind) ||
    (ownPrompt === "" && check.kind === "shows" && check.text.includes(DEFAULT_PROMPT));
  if (isTiny || setup.printed !== undefined || checks.some(readsLayout)) return OWN_LAYOUT;
  const repaints = field.animated ?? field.blinks;
  if (repaints && actions.some(({ kind }) => kind === "print")) return REPAINTS;
  const { TERM = DEFAULT_TERM } = setup.environment;
  if (TERM !== DEFAULT_TERM && field.cursorStyle?.startsWith("on-")) return OTHER_COLOURS;
  const leaving = checks.findIndex((check) => expectsExit(check) || check.kind === "stopped");
  const whileEditing = leaving < 0 ? checks : checks.slice(0, leaving);
  const readsCursor = ({ kind }: Check): boolean => kind === "cursor-shape" || kind === "cursor-visible";
  return paintsCursor(field) && whileEditing.some(readsCursor) ? PAINTED_CURSOR : undefined;
}

function goesOnAfterAccepting(statements: readonly Statement[]): boolean {
  const index = statements.findIndex((statement) => "action" in statement && pressesAcceptKey(statement.action));
  if (index < 0) return false;
  const { actions, checks } = scriptOf(statements.slice(index));
  const keys = actions.flatMap(keysOf);
  const hasMoreToDo = actions.length > 1 || keys.findIndex(isAcceptKey) < keys.length - 1;
  return hasMoreToDo || checks.some(({ kind }) => !CHECKS_AFTER_EXIT.includes(kind));
}

function looksForAcceptedLine(statements: readonly Statement[]): boolean {
  let hasJustAccepted = false;
  return statements.some((statement) => {
    if ("action" in statement) hasJustAccepted = keysOf(statement.action).slice(-1).some(isAcceptKey);
    return hasJustAccepted && "check" in statement && statement.check.kind === "shows" && statement.check.wanted;
  });
}

export function fieldObstacle(statements: readonly Statement[], target: Target): string | undefined {
  const { field, onAccept, ownPrompt } = target;
  if (onAccept === "exits" && scriptOf(statements).setup.pipedInput !== undefined) return EXITS;
  if (onAccept === "exits" && goesOnAfterAccepting(statements)) return EXITS;
  if (onAccept === "clears" && looksForAcceptedLine(statements)) return CLEARS;
  return field && layoutObstacle(scriptOf(statements), field, ownPrompt);
}
