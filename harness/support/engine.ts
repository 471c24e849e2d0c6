import { constants, getPriority, setPriority } from "node:os";
import { setFlagsFromString } from "node:v8";
import { numberedEntries } from "./numbered-entries";

/** V8's flags for a run, each with the flag that undoes it. */
const FLAGS = {
  // Left alone, V8 lets the heap grow to four times what is in use, which a large suite makes many hundred megabytes.
  "--heap-growing-percent=50": "--heap-growing-percent=0",
  // A run is over before inlining has won back the processor time that compiling it takes from the editors.
  "--no-turbo-inlining": "--turbo-inlining",
  // In a long run V8 would drop the code of the start, which is what cli/launch.ts has to keep for the next run.
  "--no-flush-bytecode": "--flush-bytecode",
  // The frequent, small collections must not wait for threads that give way to everything else.
  "--no-parallel-scavenge": "--parallel-scavenge",
};
const BACKGROUND_NICENESS = 10;

/** Cached code is valid only under the usual flags, so this comes after the loading, and is undone for cli/launch.ts. */
export function tuneEngine(): void {
  for (const flag of Object.keys(FLAGS)) setFlagsFromString(flag);
  process.prependListener("exit", () => Object.values(FLAGS).forEach(setFlagsFromString));
  lowerBackgroundThreads();
}

/** V8 compiles on four threads, which would crowd out the main one. On Linux each thread has a priority of its own. */
function lowerBackgroundThreads(): void {
  const threads = numberedEntries("/proc/self/task");
  const priority = Math.min(getPriority() + BACKGROUND_NICENESS, constants.priority.PRIORITY_LOW);
  try {
    for (const thread of threads) if (thread !== process.pid) setPriority(thread, priority);
  } catch {
    // The run is only slower.
  }
}
