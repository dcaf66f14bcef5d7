import { OfftakeError } from "../errors.js";
import { DATE_ORDERS } from "./dates.js";
import { isEncoding } from "./decode.js";
import { INPUT_FORMATS } from "./detect-format.js";
import type { InputOptions } from "./options.js";

function checkChoice(option: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new OfftakeError(`The option ${option} can't be "${value}": give one of ${choices.join(", ")}.`);
}

/** For the library's callers, whose options no flag parser has seen. */
export function checkInputOptions(options: InputOptions & { inputFormat?: string } = {}): void {
  checkChoice("inputFormat", options.inputFormat, INPUT_FORMATS);
  checkChoice("dateOrder", options.dateOrder, DATE_ORDERS);
  if (options.encoding !== undefined && !isEncoding(options.encoding)) {
    throw new OfftakeError(`The encoding "${options.encoding}" is unknown: give one such as windows-1251.`);
  }
}
