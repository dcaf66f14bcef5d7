import { messageOf, OfftakeError } from "../errors.js";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such file or folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EISDIR: "it is a folder, and a file is needed",
  ELOOP: "its symbolic links form a loop",
};

/** A failure of the file system as one plain sentence. */
export function fileError(path: string, error: unknown, verb = "read"): OfftakeError {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
  return new OfftakeError(`Cannot ${verb} ${path}: ${cause}.`, { cause: error });
}
