import type { ParsedSentence, Word, WordRange } from "../../parse/sentence.js";
import { childOf, conjunctsOf } from "../../simplify/tree.js";
import { follow, phraseAround } from "./paths.js";
import type { AnchoredPattern, BuiltIn, PathStep, Pattern } from "./pattern.js";
import type { Direction } from "./word-list.js";

/** What the built-in elements need to know of a sentence. Positions lie between words. */
export interface Phrases {
  readonly sentence: ParsedSentence;
  readonly trigger: number;
  /** The position past the element that touches this position, if one does. */
  past(element: BuiltIn, at: number, direction: Direction): number | undefined;
}

type Accept = (to: number) => boolean;

/** Stops a pattern that backtracks without end. The shipped ones stay far below. */
const MOST_STEPS = 20_000;

/** One attempt of one pattern, by backtracking. */
class Attempt {
  readonly captured: WordRange[] = [];
  readonly #words: Word[];
  #steps = 0;

  constructor(readonly phrases: Phrases) {
    this.#words = phrases.sentence.words;
  }

  match(pattern: Pattern, at: number, direction: Direction, accept: Accept): boolean {
    if (++this.#steps > MOST_STEPS) return false;
    const word = this.#words[direction > 0 ? at : at - 1];
    switch (pattern.kind) {
      case "words":
        return pattern.list.match(this.#words, at, direction, accept);
      case "builtIn": {
        const to = this.phrases.past(pattern.name, at, direction);
        return to !== undefined && accept(to);
      }
      case "entity": {
        const entity = word?.entity;
        if (entity?.type !== pattern.name) return false;
        return direction > 0
          ? at === entity.first && accept(entity.last + 1)
          : at === entity.last + 1 && accept(entity.first);
      }
      case "tag":
        return (word?.upos === pattern.name || word?.xpos === pattern.name) && accept(at + direction);
      case "choice":
        return pattern.parts.some((part) => this.match(part, at, direction, accept));
      case "sequence":
        return this.#sequence(pattern.parts, 0, at, direction, accept);
      case "repeat":
        return this.#repeat(pattern, 0, at, direction, accept);
      case "not":
        return word !== undefined && !this.holds(pattern.part, at, direction) && accept(at + direction);
      case "ending":
        return this.match(
          pattern.part,
          at,
          direction,
          (to) => this.holds(pattern.ending, Math.max(at, to), -1) && accept(to),
        );
      case "capture":
        return this.match(pattern.part, at, direction, (to) => {
          const range = { first: Math.min(at, to), last: Math.max(at, to) - 1 };
          return this.#keeping(to === at ? [] : [range], () => accept(to));
        });
      case "path": {
        // A path starts from its neighbour on the trigger's side.
        const from = this.#words[direction > 0 ? at - 1 : at];
        const ranges = from ? this.#reach(from, pattern.steps) : [];
        return ranges.length > 0 && this.#keeping(pattern.captures ? ranges : [], () => accept(at));
      }
    }
  }

  holds(pattern: Pattern, at: number, direction: Direction): boolean {
    const kept = this.captured.length;
    const matches = this.match(pattern, at, direction, () => true);
    if (this.captured.length > kept) this.captured.length = kept;
    return matches;
  }

  #sequence(parts: Pattern[], done: number, at: number, direction: Direction, accept: Accept): boolean {
    if (done === parts.length) return accept(at);
    const part = parts[direction > 0 ? done : parts.length - 1 - done]!;
    return this.match(part, at, direction, (to) => this.#sequence(parts, done + 1, to, direction, accept));
  }

  #repeat(
    repeat: Pattern & { kind: "repeat" },
    done: number,
    at: number,
    direction: Direction,
    accept: Accept,
  ): boolean {
    if (repeat.isLazy && accept(at)) return true;
    const again: Accept = (to) => (to === at ? accept(to) : this.#repeat(repeat, done + 1, to, direction, accept));
    if (done < repeat.most && this.match(repeat.part, at, direction, again)) return true;
    return !repeat.isLazy && accept(at);
  }

  #keeping(ranges: WordRange[], rest: () => boolean): boolean {
    this.captured.push(...ranges);
    if (rest()) return true;
    this.captured.length -= ranges.length;
    return false;
  }

  /** The first phrase at the path's end, and those joined to it by "and". */
  #reach(from: Word, steps: PathStep[]): WordRange[] {
    const { sentence } = this.phrases;
    const fits = (word: Word, ending: Pattern | undefined) =>
      !ending || this.holds(ending, (word.entity?.last ?? word.index) + 1, -1);
    let reached = [from];
    for (const { labels, ending } of steps) {
      const next = reached.flatMap((word) => labels.flatMap((label) => follow(sentence, word, label)));
      reached = [...new Set(next)].filter((word) => fits(word, ending));
    }
    const heads = reached[0] ? conjunctsOf(reached[0]) : [];
    // "Norda, Tulsa, Oklahoma," is no list.
    const hasConjunction = heads.some((head) => childOf(head, "cc"));
    return heads
      .filter(
        (head) => head === reached[0] || (hasConjunction && head.upos !== "VERB" && !head.children.some(isPreposition)),
      )
      .map((head) => phraseAround(sentence, head));
  }
}

const isPreposition = (word: Word) => word.dep === "case" && word.xpos !== "POS";

/** Whether the pattern matches around the trigger, in a way whose captured words `accept` takes. */
export function matchesAround(
  { before, suffixes, after }: AnchoredPattern,
  phrases: Phrases,
  accept?: (captured: WordRange[]) => boolean,
): boolean {
  const { sentence, trigger } = phrases;
  if (!suffixes.some((suffix) => sentence.words[trigger]!.lower.endsWith(suffix))) return false;
  const attempt = new Attempt(phrases);
  if (!attempt.holds(after, trigger + 1, 1) || !attempt.holds(before, trigger, -1)) return false;
  if (!accept) return true;
  const finish = () => accept(attempt.captured.toSorted((a, b) => a.first - b.first));
  return attempt.match(after, trigger + 1, 1, () => attempt.match(before, trigger, -1, finish));
}

/** Whether the pattern matches from this word on. */
export function matchesAt(pattern: Pattern, phrases: Phrases, index: number): boolean {
  return new Attempt(phrases).holds(pattern, index, 1);
}
