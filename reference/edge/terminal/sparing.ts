// As `system` does in C, this leaves C-c and C-\ to a child process that has the terminal.
import { signalsDelivered } from "./turns";

/**
 * The key signals the child and this process at once. But any of Node's threads may be given the signal, and one that
 * has to wait for a core reports it after the child's death. Nothing tells that such a signal is under way.
 */
const LATE_SIGNAL_MS = 500;

const ignore = (): void => undefined;
/** The latest call of `sparedFromKeys`, for as long as it has effect. */
let sparing: symbol | undefined;

export async function sparedFromKeys<Result>(action: () => Result | PromiseLike<Result>): Promise<Result> {
  if (!sparing) process.on("SIGINT", ignore).on("SIGQUIT", ignore);
  const own = (sparing = Symbol());
  const end = (): void => {
    if (sparing === own) stopSparing();
  };
  try {
    return await action();
  } finally {
    await signalsDelivered();
    setTimeout(() => void signalsDelivered().then(end), LATE_SIGNAL_MS).unref();
  }
}

export function isSpared(): boolean {
  return sparing !== undefined;
}

/** For a signal key that the editor has read itself, and that is therefore not the child's. */
export function stopSparing(): void {
  sparing = undefined;
  process.off("SIGINT", ignore).off("SIGQUIT", ignore);
}
