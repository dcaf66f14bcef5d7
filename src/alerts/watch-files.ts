import { statSync } from "node:fs";
import { messageOf } from "../errors.js";

const POLL_MS = 500;

/**
 * Calls back once the files have changed and then stood still, since an editor empties a file before it writes it.
 * Polling also sees what file events miss: a replaced link, as Kubernetes makes, or a mounted folder.
 * Gives the function that stops it.
 */
export function watchFiles(list: () => string[], onChange: () => void): () => void {
  const look = () => {
    try {
      const stamp = (path: string, { size, mtimeMs, ino } = statSync(path)) => [path, size, mtimeMs, ino];
      return JSON.stringify(list().map((path) => stamp(path)));
    } catch (error) {
      return messageOf(error);
    }
  };
  let applied = look();
  let seen = applied;
  const timer = setInterval(() => {
    const before = seen;
    seen = look();
    if (seen !== before || seen === applied) return;
    applied = seen;
    onChange();
  }, POLL_MS).unref();
  return () => clearInterval(timer);
}
