import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileError } from "./file-error.js";

export const STANDARD_INPUT = "-";

export interface InputFile {
  path: string;
  /** Zero where it isn't known, as for a pipe. */
  bytes: number;
}

/** Hidden files, and what Windows, macOS and Office leave in folders. */
const LITTER = /^(\.|~\$|__MACOSX$|thumbs\.db$|desktop\.ini$)/i;
const PAGE = /\.x?html?$/i;

function filesIn(folder: string, visited: Set<string>): InputFile[] {
  const real = realpathSync(folder);
  if (visited.has(real)) return [];
  visited.add(real);
  const entries = readdirSync(folder);
  // A browser saves a page's scripts and pictures beside it.
  const pageParts = new Set(entries.flatMap((name) => (PAGE.test(name) ? name.replace(PAGE, "_files") : [])));
  const names = entries.filter((name) => !LITTER.test(name) && !pageParts.has(name));
  return names.sort().flatMap((name) => {
    const path = join(folder, name);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) return filesIn(path, visited);
    // A broken link is kept, to be reported in its turn.
    return !stats || stats.isFile() ? [{ path, bytes: stats?.size ?? 0 }] : [];
  });
}

/** The files in the order given, each folder's by name. A missing one is refused before any work is done. */
export function findFiles(paths: readonly string[]): InputFile[] {
  return paths.flatMap((path) => {
    if (path === STANDARD_INPUT) return [{ path, bytes: 0 }];
    try {
      const stats = statSync(path);
      return stats.isDirectory() ? filesIn(path, new Set()) : [{ path, bytes: stats.size }];
    } catch (error) {
      throw fileError((error as NodeJS.ErrnoException).path ?? path, error);
    }
  });
}
