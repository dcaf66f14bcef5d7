import type { StoredFact } from "../sink/store.js";

/** Outlets trim a wire story's sentence, or add a dateline, but leave most of its wording. */
const SHARED_WORDING = 0.8;

/** A hash of each pair of adjacent words. Outlets differ in quotes and dashes, so only letters and digits count. */
function wordPairs(sentence: string): Set<number> {
  const pairs = new Set<number>();
  const text = `${sentence.toLowerCase()} `;
  for (let at = 0, previous = 0, word = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if ((code >= 97 && code <= 122) || (code >= 48 && code <= 57)) word = (Math.imul(word, 31) + code) | 0;
    else if (word !== 0) {
      if (previous !== 0) pairs.add((Math.imul(previous, 0x01000193) ^ word) >> 2);
      [previous, word] = [word, 0];
    }
  }
  return pairs;
}

function isCopy(a: Set<number>, b: Set<number>): boolean {
  const [shorter, longer] = a.size < b.size ? [a, b] : [b, a];
  // Any report of a link is likely to hold the whole of a very short one.
  if (longer.size > 2 * shorter.size) return false;
  let spare = shorter.size * (1 - SHARED_WORDING);
  for (const pair of shorter) if (!longer.has(pair) && --spare < 0) return false;
  return true;
}

/** Documents are one story where they share a sentence of evidence, or nearly so. */
export function countStories(facts: StoredFact[]): number {
  if (facts.length < 2) return facts.length;
  const storyOf = new Map(facts.map(({ documentId }) => [documentId, documentId]));
  const sentences = facts.map(({ documentId, status, evidence }) => ({
    documentId,
    status,
    pairs: wordPairs(evidence.text),
  }));
  for (const [index, a] of sentences.entries()) {
    for (const b of sentences.slice(0, index)) {
      const [kept, merged] = [storyOf.get(b.documentId)!, storyOf.get(a.documentId)!];
      if (kept === merged || a.status !== b.status || !isCopy(a.pairs, b.pairs)) continue;
      for (const [id, story] of storyOf) if (story === merged) storyOf.set(id, kept);
    }
  }
  return new Set(storyOf.values()).size;
}
