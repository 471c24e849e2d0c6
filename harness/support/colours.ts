import { createColors } from "picocolors";

const { NO_COLOR, FORCE_COLOR, TERM } = process.env;

const isForced = Boolean(FORCE_COLOR) && !["0", "false"].includes(FORCE_COLOR ?? "");

/** A log stays plain, even in CI, where picocolors by itself would colour it. */
export const colours = createColors(!NO_COLOR && (isForced || (process.stdout.isTTY === true && TERM !== "dumb")));
