import { generate, type Recipe } from "./profiles";
import { isSafe } from "./sequence";
import { shrink } from "./shrink";
import { confirm, tryOut, type Finding, type Pair } from "./trial";

/** What a worker process is asked to do. */
export type Task = { pair: Pair } & ({ recipe: Recipe } | { toShrink: Finding });

export async function performTask(task: Task): Promise<Finding | undefined> {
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
