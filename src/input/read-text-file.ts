import { readFileSync } from "node:fs";
import { messageOf, OfftakeError } from "../errors.js";
import { decodeText } from "./decode.js";
import { fileError } from "./file-error.js";

/** Reads a whole text file in any of the usual encodings. Every failure names the file. */
export function readTextFile(path: string): string {
  try {
    return decodeText(readFileSync(path));
  } catch (error) {
    throw error instanceof OfftakeError ? new OfftakeError(`${path}: ${messageOf(error)}`) : fileError(path, error);
  }
}
