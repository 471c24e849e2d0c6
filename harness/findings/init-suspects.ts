// What a scenario's init file may have to do with its failure.
import { differsIn, type Scene } from "./scene";
import { isTyping } from "./uses";

export interface InitSuspicion {
  suspects: string[];
  /** The variable, or the kind of line, that the failure is most likely about. */
  likeliest?: string;
  /** The editor did just what the reference does with that variable unset. */
  isIgnored: boolean;
}

export function initSuspicionOf(scene: Scene): InitSuspicion {
  const { case: each, comparison, hasParted, turn } = scene;
  const { study, subjects } = each;
  if (!study.hasOwnInitFile) return { suspects: [], isIgnored: false };
  const isNeeded = !hasParted || differsIn(study.withoutInitFile(), scene);
  const acting = [...study.settings.keys()].filter((name) => isNeeded && differsIn(study.withoutVariable(name), scene));
  // What a variable does to the drawing is beyond the reference with no terminal.
  const mayBeDrawing = !hasParted || !turn || isTyping(turn);
  const variables = subjects.variables.filter(
    (name) => study.settings.has(name) && (mayBeDrawing || acting.includes(name)),
  );
  const ignored = acting.find((name) => hasParted && turn && comparison.matches(turn, study.withoutVariable(name)));
  // An editor that misreads a line may bind a key which the reference leaves alone.
  const [construct] = subjects.constructs;
  const likeliest = subjects.isAboutSyntax
    ? construct
    : (ignored ?? variables[0] ?? (isNeeded ? construct : undefined));
  const others = subjects.isAboutSyntax ? [] : [...variables, ...acting];
  const suspects = isNeeded || variables.length > 0 ? ["init-file", ...subjects.constructs, ...others] : [];
  return { suspects, likeliest, isIgnored: ignored !== undefined && ignored === likeliest };
}
