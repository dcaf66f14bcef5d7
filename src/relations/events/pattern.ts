import { OfftakeError } from "../../errors.js";
import { WordList } from "./word-list.js";

const BUILT_INS = ["PARTY", "NAME", "MONEY", "NUMBER", "WORD", "TICKER", "START", "END", "HEADLINE", "PROSE"] as const;
export type BuiltIn = (typeof BUILT_INS)[number];

export interface PathStep {
  labels: string[];
  /** What the phrase reached must end with. */
  ending: Pattern | undefined;
}

export type Pattern =
  | { kind: "words"; list: WordList }
  | { kind: "builtIn"; name: BuiltIn }
  | { kind: "entity" | "tag"; name: string }
  | { kind: "sequence" | "choice"; parts: Pattern[] }
  | { kind: "repeat"; part: Pattern; most: number; isLazy: boolean }
  | { kind: "not" | "capture"; part: Pattern }
  | { kind: "ending"; part: Pattern; ending: Pattern }
  | { kind: "path"; steps: PathStep[]; captures: boolean };

/** A pattern is matched outwards from its trigger. */
export interface AnchoredPattern {
  source: string;
  before: Pattern;
  /** The trigger must end with one of these, as in "@ed" or "@s|ing". */
  suffixes: string[];
  after: Pattern;
}

export type Lookup = (name: string) => Pattern;

const MOST_REPEATS = 12;
const PIECE = /\s\|\s|@[a-z|]*|[()[\]{}|?*!/]|[^\s()[\]{}|?*!/]+/g;
const CLOSERS = new Set([")", "]", "}", " | "]);

class PatternReader {
  readonly #pieces: string[];
  #next = 0;

  constructor(
    source: string,
    readonly lookup: Lookup,
  ) {
    this.#pieces = source.replace(/\s+/g, " ").match(PIECE) ?? [];
  }

  get ahead(): string | undefined {
    return this.#pieces[this.#next];
  }

  take(piece: string | undefined): boolean {
    if (this.ahead !== piece) return false;
    this.#next++;
    return true;
  }

  expect(piece: string | undefined): void {
    const show = (found: string | undefined) => (found ? `"${found.trim()}"` : "the end");
    if (!this.take(piece)) throw new OfftakeError(`has ${show(this.ahead)} where ${show(piece)} should be`);
  }

  choice(): Pattern {
    const parts = [this.sequence()];
    while (this.take(" | ")) parts.push(this.sequence());
    return joined("choice", parts);
  }

  sequence(): Pattern {
    const parts: Pattern[] = [];
    while (this.ahead && !CLOSERS.has(this.ahead) && !this.ahead.startsWith("@")) {
      const part = this.#alternatives();
      if (this.take("?")) parts.push({ kind: "repeat", part, most: 1, isLazy: false });
      else if (this.take("*")) parts.push({ kind: "repeat", part, most: MOST_REPEATS, isLazy: !this.take("*") });
      else parts.push(part);
    }
    return joined("sequence", parts);
  }

  #alternatives(): Pattern {
    const parts: Pattern[] = [];
    const words: string[] = [];
    do {
      if (/^[^A-Z$#()[\]{}|?*!/]/.test(this.ahead ?? "$") && !this.ahead!.startsWith("..")) words.push(this.#piece());
      else parts.push(this.#withEnding(this.#atom()));
    } while (this.take("|"));
    return joined("choice", words.length ? [...parts, { kind: "words", list: new WordList(words) }] : parts);
  }

  #withEnding(part: Pattern): Pattern {
    return this.take("/") ? { kind: "ending", part, ending: this.#atom() } : part;
  }

  #piece(): string {
    const piece = this.#pieces[this.#next++];
    if (piece === undefined) throw new OfftakeError("ends too soon");
    return piece;
  }

  #atom(): Pattern {
    const piece = this.#piece();
    if (piece === "(" || piece === "{") {
      const part = this.choice();
      this.expect(piece === "(" ? ")" : "}");
      if (piece === "(") return part;
      return part.kind === "path" ? { ...part, captures: true } : { kind: "capture", part };
    }
    if (piece === "[") return this.#path();
    if (piece === "!") return { kind: "not", part: this.#atom() };
    if (piece === "..") {
      return { kind: "repeat", part: { kind: "not", part: this.lookup("break") }, most: MOST_REPEATS, isLazy: true };
    }
    if (piece === "...") return { kind: "repeat", part: { kind: "builtIn", name: "WORD" }, most: 150, isLazy: true };
    if (/^\$./.test(piece)) return this.lookup(piece.slice(1));
    if (/^#./.test(piece)) return { kind: "tag", name: piece.slice(1) };
    if (piece === "GRADE") return this.lookup(piece);
    if (BUILT_INS.includes(piece as BuiltIn)) return { kind: "builtIn", name: piece as BuiltIn };
    if (/^[A-Z][A-Z_]+$/.test(piece)) return { kind: "entity", name: piece };
    if (/^[)\]}|?*/@ ]/.test(piece)) throw new OfftakeError(`has "${piece.trim()}" where a word should be`);
    return { kind: "words", list: new WordList([piece]) };
  }

  #path(): Pattern {
    const steps: PathStep[] = [];
    while (this.ahead && !CLOSERS.has(this.ahead)) {
      const labels = [this.#piece()];
      while (this.take("|")) labels.push(this.#piece());
      steps.push({ labels, ending: this.take("/") ? this.#atom() : undefined });
    }
    this.expect("]");
    return { kind: "path", steps, captures: false };
  }
}

export function joined(kind: "sequence" | "choice", parts: Pattern[]): Pattern {
  return parts.length === 1 ? parts[0]! : { kind, parts };
}

/** A fault is an OfftakeError whose message continues "The pattern ...". */
export function parsePattern(source: string, lookup: Lookup): Pattern {
  const reader = new PatternReader(source, lookup);
  const pattern = reader.choice();
  reader.expect(undefined);
  return pattern;
}

export function parseAnchoredPattern(source: string, lookup: Lookup): AnchoredPattern {
  const reader = new PatternReader(source, lookup);
  const before = reader.sequence();
  const anchor = reader.ahead;
  if (!anchor?.startsWith("@")) throw new OfftakeError('needs one "@" for its trigger, outside all brackets');
  reader.expect(anchor);
  const after = reader.sequence();
  reader.expect(undefined);
  return { source, before, suffixes: anchor.slice(1).split("|"), after };
}
