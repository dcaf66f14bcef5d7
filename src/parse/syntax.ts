import type { EncoderDescription, Encoding } from "../network/encoder.js";
import type { Span, TokenDetail } from "../records.js";
import { plain } from "../text/plain.js";
import { bestTree } from "./best-tree.js";
import type { WordRange } from "./sentence.js";

const LIKELY_HEADS = 3;
const RULED_OUT = -1000;

/** Makes each name a subtree: one of its words takes all arcs to and from the rest of the sentence. */
function bindNames(arcs: Float32Array, n: number, names: readonly WordRange[]): void {
  for (const { first, last } of names) {
    if (first === last) continue;
    const insideChance = (word: number): number =>
      arcs.subarray(word * (n + 1) + first + 1, word * (n + 1) + last + 2).reduce((sum, arc) => sum + Math.exp(arc), 0);
    let top = last;
    for (let word = last - 1; word >= first; word--) if (insideChance(word) < insideChance(top) - 0.3) top = word;
    for (let word = 0; word < n; word++) {
      const row = word * (n + 1);
      if (word < first || word > last) {
        const best = Math.max(...arcs.subarray(row + first + 1, row + last + 2));
        arcs.fill(RULED_OUT, row + first + 1, row + last + 2)[row + top + 1] = best;
      } else if (word !== top) {
        arcs.fill(RULED_OUT, row, row + first + 1).fill(RULED_OUT, row + last + 2, row + n + 1);
      }
    }
  }
}

/** Turns the network's scores into tags, lemmas and a dependency tree. */
export class SyntaxDecoder {
  readonly #tags: string[][];
  readonly #edits: { drop: number; add: string }[];
  readonly #labels: string[];

  constructor({ tags, lemmas, labels }: EncoderDescription) {
    this.#tags = tags.map((tag) => tag.split("|"));
    this.#edits = lemmas.map((edit) => ({ drop: Number.parseInt(edit, 10), add: edit.slice(edit.indexOf("|") + 1) }));
    this.#labels = labels;
  }

  decode(tokens: readonly Span[], encoding: Encoding, names: readonly WordRange[]): TokenDetail[] {
    bindNames(encoding.arcs, tokens.length, names);
    const heads = bestTree(encoding.arcs, tokens.length);
    const nameOf = new Int32Array(tokens.length).map((_, word) => word);
    for (const { first, last } of names) nameOf.fill(first, first, last + 1);
    return tokens.map(({ text, start, end }, word) => {
      const [upos, xpos] = this.#tags[encoding.tags[word]!] as [string, string];
      const head = heads[word]!;
      const lemma = this.#lemma(text, upos, encoding.lemmas[word]!);
      return { text, start, end, lemma, upos, xpos, head, dep: this.#label(word, head, encoding, nameOf) };
    });
  }

  #lemma(text: string, upos: string, edit: number): string {
    const word = plain(text);
    if (upos === "PROPN") return word;
    const { drop, add } = this.#edits[edit]!;
    const lower = word.toLowerCase();
    return (drop <= lower.length && lower.slice(0, lower.length - drop) + add) || lower;
  }

  #label(word: number, head: number, { likelyHeads, labels }: Encoding, nameOf: Int32Array): string {
    if (head < 0) return "root";
    const row = word * LIKELY_HEADS;
    let rank = 0;
    while (rank < LIKELY_HEADS && nameOf[likelyHeads[row + rank]! - 1] !== nameOf[head]) rank++;
    if (rank === LIKELY_HEADS && nameOf[word] === nameOf[head]) return word < head ? "compound" : "flat";
    const label = this.#labels[labels[row + (rank % LIKELY_HEADS)]!]!;
    return label === "root" ? "parataxis" : label;
  }
}
