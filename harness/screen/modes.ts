/** The numbers of the private modes that the harness follows. */
export const MODE_NUMBERS = {
  applicationKeypad: 1,
  reverseScreen: 5,
  showCursor: 25,
  focusReports: 1004,
  eightBitMeta: 1034,
  bracketedPaste: 2004,
  synchronizedOutput: 2026,
};
/** Which events of the mouse are reported. */
export const MOUSE_TRACKING = { pressesOnly: 9, buttons: 1000, dragging: 1002, motion: 1003 };
/** In which form they are. */
export const MOUSE_FORMS = { utf8: 1005, sgr: 1006, urxvt: 1015 };

const TRACKING_MODES = Object.values(MOUSE_TRACKING);
const FORM_MODES = Object.values(MOUSE_FORMS);
const FOLLOWED_MODES = [...Object.values(MODE_NUMBERS), ...TRACKING_MODES, ...FORM_MODES];

/** The private modes that are on. */
export class PrivateModes {
  private readonly on = new Set([MODE_NUMBERS.showCursor]);

  has(mode: number): boolean {
    return this.on.has(mode);
  }

  /** The answer to a query for the mode; nothing for one that is not followed here. */
  reportOn(mode: number): string | undefined {
    return FOLLOWED_MODES.includes(mode) ? `\x1b[?${mode};${this.has(mode) ? 1 : 2}$y` : undefined;
  }

  /** Even a full reset leaves the meta key as it is. */
  reset(isFull: boolean): void {
    const ended = isFull ? [...this.on] : [MODE_NUMBERS.applicationKeypad];
    for (const mode of ended) if (mode !== MODE_NUMBERS.eightBitMeta) this.on.delete(mode);
    this.on.add(MODE_NUMBERS.showCursor);
  }

  get mouseTracking(): number | undefined {
    return TRACKING_MODES.find((mode) => this.has(mode));
  }

  get mouseForm(): number | undefined {
    return FORM_MODES.find((mode) => this.has(mode));
  }

  /** The mouse has one kind of tracking and one form at a time, and turning off any kind ends the tracking. */
  switch(mode: number, isOn: boolean): void {
    const rivals = TRACKING_MODES.includes(mode) ? TRACKING_MODES : isOn && FORM_MODES.includes(mode) ? FORM_MODES : [];
    for (const rival of rivals) this.on.delete(rival);
    if (isOn) this.on.add(mode);
    else this.on.delete(mode);
  }
}
