import { foldName } from "./fold.js";
import { COUNTRIES, REGIONS } from "./place-table.js";

export interface Place {
  name: string;
  isCountry: boolean;
}

const byName = new Map<string, Place>();
const byNationality = new Map<string, Place>();

function addPlaces(table: string, isCountry: boolean): void {
  for (const entry of table.trim().split(/; |\n/)) {
    const [names, nationalities] = entry.split(": ").map((list) => list.split(", "));
    const place = { name: names![0]!, isCountry };
    for (const name of names!) byName.set(foldName(name), place);
    for (const word of nationalities ?? []) {
      byNationality.set(foldName(word), place);
      if (/(an|i)$/.test(word)) byNationality.set(foldName(`${word}s`), place);
    }
  }
}

addPlaces(COUNTRIES, true);
addPlaces(REGIONS, false);

/** The country or region with this name, in any of its spellings. Case is ignored, so "us" and "turkey" are found. */
export function placeNamed(name: string): Place | undefined {
  return byName.get(foldName(name));
}

/** "Russian", "South Korean" and "European" give their places. Case is ignored, so "polish" is found. */
export function placeOfNationality(words: string): Place | undefined {
  return byNationality.get(foldName(words));
}
