import { setFlagsFromString } from "node:v8";

/** V8's flags for a run, each with the flag that undoes it. */
const FLAGS = {
  // Left alone, V8 lets the heap grow to four times what is in use, which a large suite makes many hundred megabytes.
  "--heap-growing-percent=50": "--heap-growing-percent=0",
  // A run is over before inlining has won back the processor time that compiling it takes from the editors.
  "--no-turbo-inlining": "--turbo-inlining",
  // In a long run V8 would drop the code of the start, which is what cli/launch.ts has to keep for the next run.
  "--no-flush-bytecode": "--flush-bytecode",
};

/** Cached code is valid only under the usual flags, so this comes after the loading, and is undone for cli/launch.ts. */
export function tuneEngine(): void {
  for (const flag of Object.keys(FLAGS)) setFlagsFromString(flag);
  process.prependListener("exit", () => Object.values(FLAGS).forEach(setFlagsFromString));
}
