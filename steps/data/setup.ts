import { z } from "zod";
import { bindingSchema } from "./bindings";
import { WIDTHS, type Size } from "./terminal";

export const DEFAULT_PROMPT = "> ";
export const DEFAULT_SIZE: Readonly<Size> = { columns: 80, rows: 24 };
export const SIZE_LIMITS = { columns: { least: 2, most: 1000 }, rows: { least: 1, most: 1000 } };

/** Vi mode is asked for in both of the ways that a host may heed. */
export const VI_MODE = { initFile: "set editing-mode vi\n", environment: { RLCONFORM_MODE: "vi" } };

/** The usual home and init file, by paths that are the same for every editor. Tildes and warnings show them. */
export const STABLE_PATHS: Readonly<Record<string, string>> = { HOME: "../home", INPUTRC: "../inputrc" };

const isInside = (name: string): boolean => name !== "" && !name.startsWith("/") && !name.split("/").includes("..");

/** A name, or `link -> target`, that does not reach outside a scenario's folders. */
export const fileName = z.string().refine((entry) => entry.split(" -> ").every(isInside), {
  error: ({ input }) => `"${String(input)}" must be a path inside the working folder, or start with "~/"`,
});

const within = ({ least, most }: { least: number; most: number }): z.ZodNumber => z.number().int().min(least).max(most);
export const sizeSchema = z.object({ columns: within(SIZE_LIMITS.columns), rows: within(SIZE_LIMITS.rows) });

export const setupSchema = z.object({
  initFile: z.string().default(""),
  /** For an editor that reads no init file. The init file has them too. */
  bindings: z.array(bindingSchema).optional(),
  /** As `ls -F` would show them: `folder/`, `program*`, `pipe|`, `link -> target` or a plain name. */
  files: z.array(fileName).default([]),
  /** The files that are not empty. */
  contents: z.record(fileName, z.string()).default({}),
  /** Absent when the prompt does not matter, so that a program with one of its own will do. */
  prompt: z.string().optional(),
  history: z.array(z.string()).default([]),
  words: z.array(z.string()).optional(),
  /** On top of the pinned environment; null unsets a variable. */
  environment: z.record(z.string().regex(/^[^=\0]+$/), z.string().nullable()).default({}),
  /** The terminal's special characters, by their stty names; null disables one. */
  specialKeys: z.record(z.string().regex(/^[a-z]+$/), z.number().int().min(0).max(0xff).nullable()).default({}),
  widths: z.enum(WIDTHS).optional(),
  echo: z.boolean().optional(),
  flowControl: z.boolean().optional(),
  /** The system gives the size as zero, as on a serial line. */
  isSizeUnknown: z.boolean().optional(),
  /** What is on the screen when the editor starts. */
  printed: z.string().optional(),
  /** The terminal grants requests for the kitty keyboard protocol. */
  speaksKitty: z.boolean().optional(),
  /** How late the terminal answers queries; null if it never does. */
  replyDelayMs: z.number().int().min(0).nullable().optional(),
  /** What the first line holds before any key. */
  startingText: z.string().optional(),
  /** Keys that are waiting in the terminal when the editor starts. */
  typedAhead: z.string().optional(),
  /** The editor's input is a pipe with this in it. Its output is still the terminal. */
  pipedInput: z.string().optional(),
  /** The application does not ask for a second line until an action lets it. */
  staysBusy: z.boolean().optional(),
  /** A stopped editor waits to be resumed. Otherwise that happens at once. */
  staysStopped: z.boolean().optional(),
});

/**
 * The world that an editor starts in. Its text is as `bytesToText` gives it, with `{home}`, `{work}` and `{inputrc}`
 * for the temporary paths.
 */
export type Setup = z.output<typeof setupSchema> & { size: Size };

/** The default set-up with each change made in turn. The init file, bindings, files and variables add up; the rest is replaced. */
export function setupWith(...changes: Partial<Setup>[]): Setup {
  return changes.reduce<Setup>(
    (setup, change) => ({
      ...setup,
      ...change,
      initFile: setup.initFile + (change.initFile ?? ""),
      ...(change.bindings && { bindings: [...(setup.bindings ?? []), ...change.bindings] }),
      files: [...setup.files, ...(change.files ?? [])],
      contents: { ...setup.contents, ...change.contents },
      environment: { ...setup.environment, ...change.environment },
      specialKeys: { ...setup.specialKeys, ...change.specialKeys },
    }),
    { initFile: "", files: [], contents: {}, history: [], environment: {}, specialKeys: {}, size: { ...DEFAULT_SIZE } },
  );
}

export function startsInViMode({ environment }: Partial<Setup>): boolean {
  return environment?.RLCONFORM_MODE === VI_MODE.environment.RLCONFORM_MODE;
}

export function hasMultiLineHistory({ history }: Setup): boolean {
  return history.some((entry) => entry.includes("\n"));
}

/** The names of the files and folders that the set-up makes, as paths. */
export function pathsOf({ files, contents }: Setup): string[] {
  return [...files.map((entry) => entry.replace(/ -> .*|[/*|]$/s, "")), ...Object.keys(contents)];
}

/** The words that completion can offer. */
export function candidatesOf(setup: Setup): string[] {
  return setup.words ?? pathsOf(setup).flatMap((path) => path.split("/"));
}
