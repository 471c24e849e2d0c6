export const EXIT_STATUS = { asExpected: 0, failed: 1, couldNotRun: 2 } as const;

/** The run cannot be made, for a reason that the user can mend. It is shown without a stack trace. */
export class UsageError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `ENOENT`-style code of a failed system call. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of the path is not a folder",
  EEXIST: "a file is in the way",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it would be larger than the system allows",
  ENAMETOOLONG: "the name is too long",
  EMFILE: "too many files are open; raise the limit with `ulimit -n`",
  EROFS: "the file system is read-only",
};

/** Why a file operation failed, in words. */
export function causeOf(error: unknown): string {
  return CAUSES[codeOf(error) ?? ""] ?? messageOf(error);
}

export function isOutOfDescriptors(error: unknown): boolean {
  return codeOf(error) === "EMFILE";
}

export function isDiskFull(error: unknown): boolean {
  const code = codeOf(error);
  return code === "ENOSPC" || code === "EDQUOT" || (error instanceof Error && isDiskFull(error.cause));
}
