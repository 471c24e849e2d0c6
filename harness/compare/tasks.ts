import type { Work } from "../runs/pool";
import { generate, type Recipe } from "./profiles";
import { isSafe } from "./sequence";
import { shrink } from "./shrink";
import { confirm, tryOut, type Finding, type Pair } from "./trial";

type Task = { pair: Pair } & ({ recipe: Recipe } | { toShrink: Finding });

/** The trying and shrinking of sequences, as work for the pool. */
export const COMPARING: Work<Task, Finding | undefined> = {
  perform: performTask,
  // The path also holds from harness/cli, into whose main.js the build bundles this file.
  worker: require.resolve("../compare/worker"),
  tasksPerProcess: 4,
};

async function performTask(task: Task): Promise<Finding | undefined> {
  const { pair } = task;
  const targets = pair.subjects.map(({ target }) => target);
  if ("recipe" in task) {
    const finding = await tryOut(generate(task.recipe, targets), pair);
    return finding && confirm(finding, pair);
  }
  const shrunk = await shrink(task.toShrink, async (sequence) =>
    isSafe(sequence, targets) ? tryOut(sequence, pair) : undefined,
  );
  const confirmed = await confirm(shrunk, pair);
  return confirmed.kind === task.toShrink.kind ? confirmed : task.toShrink;
}
