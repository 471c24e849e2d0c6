// What xterm reports of the mouse and of the focus, which is nothing until a program asks.
import type { PointingAction } from "../../steps/data/action";
import { MODE_NUMBERS, MOUSE_FORMS, MOUSE_TRACKING, type PrivateModes } from "./modes";
import type { Position } from "./screen";

const BUTTONS = { left: 0, released: 3, up: 64, down: 65 };
/** The older forms add this to each number, to make a character of it. */
const OFFSET = 32;
const LARGEST_BYTE = 0xff;

function mouseEvent(button: number, isRelease: boolean, { row, column }: Position, form?: number): Buffer {
  const [x, y] = [column + 1, row + 1];
  if (form === MOUSE_FORMS.sgr) return Buffer.from(`\x1b[<${button};${x};${y}${isRelease ? "m" : "M"}`);
  const code = OFFSET + (isRelease ? BUTTONS.released : button);
  if (form === MOUSE_FORMS.urxvt) return Buffer.from(`\x1b[${code};${x};${y}M`);
  const codes = [code, OFFSET + x, OFFSET + y];
  if (form === MOUSE_FORMS.utf8) return Buffer.from(`\x1b[M${String.fromCharCode(...codes)}`);
  return Buffer.from([...Buffer.from("\x1b[M"), ...codes.map((each) => (each > LARGEST_BYTE ? 0 : each))]);
}

/** The wheel is turned with the pointer on the `cursor`. */
export function reportOf(action: PointingAction, modes: PrivateModes, cursor: Position): Buffer | undefined {
  if (action.kind === "focus") {
    return modes.has(MODE_NUMBERS.focusReports) ? Buffer.from(action.isGained ? "\x1b[I" : "\x1b[O") : undefined;
  }
  const { mouseTracking, mouseForm } = modes;
  if (mouseTracking === undefined) return undefined;
  const hasPressesOnly = mouseTracking === MOUSE_TRACKING.pressesOnly;
  if (action.kind === "wheel") {
    return hasPressesOnly ? undefined : mouseEvent(BUTTONS[action.direction], false, cursor, mouseForm);
  }
  const place = { row: action.row - 1, column: action.column - 1 };
  const press = mouseEvent(BUTTONS.left, false, place, mouseForm);
  return hasPressesOnly ? press : Buffer.concat([press, mouseEvent(BUTTONS.left, true, place, mouseForm)]);
}
