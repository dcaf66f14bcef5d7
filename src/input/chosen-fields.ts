import { OfftakeError } from "../errors.js";
import type { FieldValues } from "./document.js";
import { listed } from "./fields.js";
import type { InputOptions } from "./options.js";

/** JSON has no header to check --id-field and --date-field against, so its records are watched as they pass. */
export function watchChosenFields({ idField, dateField }: InputOptions) {
  let firstKeys: string[] | undefined;
  let hasDate = false;
  return {
    onFields(values: FieldValues, keys: string[]): void {
      // Under a hash for an id, the document would be stored twice once the setting is mended.
      if (idField && values.id === undefined) {
        throw new OfftakeError(`There is no field "${idField}" (found: ${listed(keys)}): mend --id-field.`);
      }
      firstKeys ??= keys;
      hasDate ||= values.publishedAt !== undefined;
    },
    /** Any record may lack a date, so a mistyped name shows only at the end. */
    finalProblem(): string | undefined {
      if (!dateField || !firstKeys || hasDate) return undefined;
      return `No JSON record has a field "${dateField}" (found: ${listed(firstKeys)}), so all were read without a date: mend --date-field.`;
    },
  };
}
