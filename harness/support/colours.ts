import { createColors } from "picocolors";

const { NO_COLOR, FORCE_COLOR, TERM } = process.env;

/** A log stays plain, even in CI, where picocolors by itself would colour it. */
export const colours = createColors(
  !NO_COLOR && (Boolean(FORCE_COLOR) || (process.stdout.isTTY === true && TERM !== "dumb")),
);
