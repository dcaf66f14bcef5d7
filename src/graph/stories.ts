import { searchWords } from "../sink/index-terms.js";
import type { StoredFact } from "../sink/store.js";

/** Outlets trim a wire story's sentence, or add a dateline, but leave most of its wording. */
const SHARED_WORDING = 0.8;

function wordPairs(words: string): Set<string> {
  return new Set(words.split(" ").map((word, index, all) => `${word} ${all[index + 1] ?? ""}`));
}

function isCopy(a: Set<string>, b: Set<string>): boolean {
  const [shorter, longer] = a.size < b.size ? [a, b] : [b, a];
  // Any report of a link is likely to hold the whole of a very short one.
  if (longer.size > 2 * shorter.size) return false;
  let spare = (shorter.size - 1) * (1 - SHARED_WORDING) + 1;
  for (const pair of shorter) if (!longer.has(pair) && --spare < 0) return false;
  return true;
}

/** Documents are one story where they share a sentence of evidence, or nearly so. */
export function countStories(facts: StoredFact[]): number {
  if (facts.length < 2) return facts.length;
  const storyOf = new Map(facts.map(({ documentId }) => [documentId, documentId]));
  const sentences = facts.map((fact) => ({ ...fact, pairs: wordPairs(searchWords(fact.evidence.text)) }));
  for (const [index, a] of sentences.entries()) {
    for (const b of sentences.slice(0, index)) {
      const [kept, merged] = [storyOf.get(b.documentId)!, storyOf.get(a.documentId)!];
      if (kept === merged || a.status !== b.status || !isCopy(a.pairs, b.pairs)) continue;
      for (const [id, story] of storyOf) if (story === merged) storyOf.set(id, kept);
    }
  }
  return new Set(storyOf.values()).size;
}
