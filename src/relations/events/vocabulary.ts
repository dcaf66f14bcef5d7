import { OfftakeError } from "../../errors.js";
import type { RuleFile } from "../../rules/rule-files.js";
import type { YamlPath } from "../../yaml/describe-issue.js";
import {
  type AnchoredPattern,
  joined,
  type Lookup,
  type Pattern,
  parseAnchoredPattern,
  parsePattern,
} from "./pattern.js";
import type { EventFile } from "./schema.js";
import { WordList } from "./word-list.js";

/** Where in the rule files something is written. */
export interface Place {
  file: RuleFile<EventFile>;
  path: YamlPath;
}

export const below = ({ file, path }: Place, ...steps: PropertyKey[]): Place => ({ file, path: [...path, ...steps] });

/** A fault that already names its place. */
class PlacedFault extends OfftakeError {}

/** The word lists and named patterns of all the rule files, compiled on first use. */
export class Vocabulary {
  readonly #compiled = new Map<string, Pattern | "compiling">();

  constructor(
    readonly files: RuleFile<EventFile>[],
    grades: string[],
  ) {
    this.#compiled.set("GRADE", { kind: "words", list: new WordList(grades) });
    for (const { value } of files)
      for (const name of Object.keys({ ...value.words, ...value.patterns })) this.lookup(name);
  }

  readonly lookup: Lookup = (name) => {
    const known = this.#compiled.get(name);
    if (known === "compiling") throw new OfftakeError(`uses $${name} inside itself: write it out, or repeat it with *`);
    if (known) return known;
    this.#compiled.set(name, "compiling");
    const parts = this.files.flatMap((file) =>
      this.parts(own(file.value.patterns, name), { file, path: ["patterns", name] }),
    );
    const words = this.#wordsOf(name, [name]);
    if (words.length) parts.push({ kind: "words", list: new WordList(words) });
    if (!parts.length) throw new OfftakeError(`uses $${name}, which is not under "words" or "patterns" in any file`);
    const pattern = joined("choice", parts);
    this.#compiled.set(name, pattern);
    return pattern;
  };

  /** The entries, with each "$list" among them spelled out. */
  spelledOut(entries: string[], { file, path }: Place, within: string[] = []): string[] {
    return entries.flatMap((entry) => {
      if (!/^\$[A-Za-z]/.test(entry)) return entry ? [entry] : [];
      const name = entry.slice(1);
      const words = within.includes(name) ? [] : this.#wordsOf(name, [...within, name]);
      if (words.length) return words;
      throw new PlacedFault(file.fault(path, `${entry} must be another list under "words".`).message);
    });
  }

  #wordsOf(name: string, within: string[]): string[] {
    return this.files.flatMap((file) =>
      this.spelledOut(own(file.value.words, name), { file, path: ["words", name] }, within),
    );
  }

  parts(sources: string[] | undefined, place: Place): Pattern[] {
    return this.#parsed(sources, place, parsePattern);
  }

  anchored(sources: string[] | undefined, place: Place): AnchoredPattern[] {
    return this.#parsed(sources, place, parseAnchoredPattern);
  }

  #parsed<T>(sources: string[] | undefined, { file, path }: Place, parse: (source: string, lookup: Lookup) => T): T[] {
    return (sources ?? []).map((source, index) => {
      try {
        return parse(source, this.lookup);
      } catch (error) {
        if (!(error instanceof OfftakeError) || error instanceof PlacedFault) throw error;
        throw new PlacedFault(file.fault([...path, index], `The pattern "${source}" ${error.message}.`).message);
      }
    });
  }
}

function own(lists: Record<string, string[]> | undefined, name: string): string[] {
  return lists && Object.hasOwn(lists, name) ? lists[name]! : [];
}
