import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileError } from "../input/file-error.js";

/** The file itself, or the YAML files in a folder and below it, in a fixed order. Hidden ones are left out. */
export function listYamlFiles(path: string): string[] {
  try {
    if (!statSync(path).isDirectory()) return [path];
    return readdirSync(path, { recursive: true, encoding: "utf8" })
      .filter((name) => /\.ya?ml$/i.test(name) && !/(^|[\\/])\./.test(name))
      .sort()
      .map((name) => join(path, name));
  } catch (error) {
    throw fileError(path, error);
  }
}
