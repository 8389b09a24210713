/** A fault in what the user gave. The command line prints its message alone, and exits 2. */
export class InputError extends Error {
  override readonly name: string = "InputError";
}

/** The first line of what was thrown, which need not be an Error. */
export function messageOf(thrown: unknown): string {
  const text = thrown instanceof Error ? thrown.message : String(thrown);
  return text.split("\n")[0].slice(0, 300);
}

const FILE_FAULTS: Record<string, string> = {
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would pass the size limit",
  ENOENT: "no such file or folder",
  ENOTDIR: "a part of the path is a file",
  EEXIST: "a file has that name",
  EISDIR: "it is a folder",
};

/** Words a failed file operation as "cannot ACTION: cause". */
export function fileError(action: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const cause = FILE_FAULTS[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
  return new InputError(`cannot ${action}: ${cause}`);
}

export function onFiles<T>(action: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    throw fileError(action, error);
  }
}
