import { keyOf, press, type Action } from "../../steps/data/action";
import { setupWith, type Setup } from "../../steps/data/setup";
import type { Sequence } from "./sequence";
import type { Finding } from "./trial";

export type Attempt = (sequence: Sequence) => Promise<Finding | undefined>;

const MAX_ATTEMPTS = 250;
/** Beyond this many keys, any difference that is shorter will do. */
const FEW_KEYS = 10;

/** Leaving keys out can bring digits together. */
function hasHugeArgument({ actions }: Sequence): boolean {
  const digits = actions.map((action) => (/^(M-)?\d$/.test(keyOf(action) ?? "") ? "9" : " "));
  return digits.join("").includes("9999");
}

const lastKey = ({ sequence }: Finding): string => {
  const action = sequence.actions.at(-1);
  return keyOf(action) ?? action?.kind ?? "";
};

/** Takes away from a sequence all that its finding does not need. Every trial starts both editors, so it makes few. */
class Shrinker {
  /** Without this, most findings would slide into the same trivial one. */
  keepsLastKey = true;
  private readonly tried = new Set<string>();

  constructor(
    public best: Finding,
    private readonly attempt: Attempt,
  ) {}

  async round(): Promise<void> {
    const { setup, actions } = this.best.sequence;
    const bare = { setup: setupWith(), init: [] };
    if (!(await this.adopt({ ...bare, actions: actions.slice(-1) }))) await this.adopt(bare);
    await this.thin(
      ({ actions }) => actions,
      (actions) => ({ actions }),
      1,
    );
    await this.thin(
      ({ init }) => init,
      (init) => ({ init }),
    );
    await this.adopt({ vi: false });
    for (const part of ["size", "prompt", "environment", "contents", "words"] as const) {
      if (setup[part]) await this.adopt(this.withSetup({ [part]: setupWith()[part] }));
    }
    await this.thin(
      ({ setup }) => setup.files,
      (files) => this.withSetup({ files }),
    );
    await this.thin(
      ({ setup }) => setup.words ?? [],
      (words) => this.withSetup({ words: words.length > 0 ? words : undefined }),
    );
    await this.thin(
      ({ setup }) => setup.history,
      (history) => this.withSetup({ history }),
    );
    await this.shortenTexts();
  }

  private async shortenTexts(): Promise<void> {
    const wordsOf = (text = ""): string[] => text.split(/(?<= )/);
    for (const index of this.best.sequence.setup.history.keys()) {
      const replace = (words: string[]): Partial<Sequence> =>
        this.withSetup({ history: this.best.sequence.setup.history.with(index, words.join("") || "a") });
      await this.thin(({ setup }) => (setup.history[index] === "a" ? [] : wordsOf(setup.history[index])), replace);
    }
    for (const [index, { kind }] of this.best.sequence.actions.entries()) {
      if (kind !== "paste") continue;
      const replace = (...others: Action[]): Partial<Sequence> => ({
        actions: this.best.sequence.actions.toSpliced(index, 1, ...others),
      });
      const pasted = ({ actions }: Sequence): string[] => {
        const action = actions[index];
        return action?.kind === "paste" ? wordsOf(action.text) : [];
      };
      if (pasted(this.best.sequence).length === 0 || (await this.adopt(replace(press("a"))))) continue;
      await this.thin(pasted, (words) => (words.length > 0 ? replace({ kind, text: words.join("") }) : {}));
    }
  }

  /** Leaves out ever smaller stretches of a list, save its last `kept` items. */
  private async thin<Item>(
    listOf: (sequence: Sequence) => Item[],
    change: (list: Item[]) => Partial<Sequence>,
    kept = 0,
  ): Promise<void> {
    const removable = (): number => listOf(this.best.sequence).length - kept;
    for (let size = removable(); size > 0; size = size > 4 ? Math.ceil(size / 2) : size - 1) {
      // Short stretches start at every item, since a command may be two or three keys.
      const stride = size <= 2 && kept > 0 ? 1 : size;
      for (let end = removable(); end > 0;) {
        const start = Math.max(0, end - size);
        const isAdopted = await this.adopt(change(listOf(this.best.sequence).toSpliced(start, end - start)));
        end = Math.min(isAdopted ? start : end - stride, removable());
      }
    }
  }

  private withSetup(change: Partial<Setup>): Partial<Sequence> {
    return { setup: { ...this.best.sequence.setup, ...change } };
  }

  private async adopt(change: Partial<Sequence>): Promise<boolean> {
    const candidate = { ...this.best.sequence, ...change };
    const id = JSON.stringify([candidate, this.keepsLastKey]);
    const isNew = !this.tried.has(id) && JSON.stringify(candidate) !== JSON.stringify(this.best.sequence);
    if (!isNew || this.tried.size >= MAX_ATTEMPTS || hasHugeArgument(candidate)) return false;
    this.tried.add(id);
    const found = await this.attempt(candidate);
    if (found?.kind !== this.best.kind) return false;
    const isAlike = lastKey(found) === lastKey(this.best) && found.aspects[0] === this.best.aspects[0];
    if (this.keepsLastKey && !isAlike) return false;
    this.best = found;
    return true;
  }
}

export async function shrink(finding: Finding, attempt: Attempt): Promise<Finding> {
  const shrinker = new Shrinker(finding, attempt);
  for (;;) {
    const before = shrinker.best;
    await shrinker.round();
    if (shrinker.best !== before) continue;
    if (!shrinker.keepsLastKey || before.sequence.actions.length <= FEW_KEYS) return before;
    shrinker.keepsLastKey = false;
  }
}
