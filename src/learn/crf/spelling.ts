/** Spelling features as hashes. Saved models hold these, so any change here needs a new model format. */
import { plain } from "../../text/plain.js";

const LONGEST_WORD = 40;

/** FNV-1a, cut to the 30 bits that V8 stores without boxing. */
function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  return (value ^ (value >>> 30)) & 0x3fffffff;
}

function shapeOf(word: string): string {
  return word
    .replace(/\p{Lu}/gu, "A")
    .replace(/[\p{Ll}\p{Lo}]/gu, "a")
    .replace(/\p{N}/gu, "0")
    .replace(/(.)\1{2,}/gu, "$1$1");
}

/** For each word: itself, its affixes and its shape, and the words and shapes around it. */
export function spellingFeatures(words: readonly string[]): number[][] {
  const spellings = words.map((word) => plain(word.slice(0, LONGEST_WORD)));
  const lowers = spellings.map((word) => word.toLowerCase());
  const shapes = spellings.map(shapeOf);
  return lowers.map((lower, at) => {
    const word = (step: number) => lowers[at + step] ?? "";
    const shape = (step: number) => shapes[at + step] ?? "";
    const features = [
      "bias",
      `word ${lower}`,
      `prefix ${lower.slice(0, 3)}`,
      `suffix2 ${lower.slice(-2)}`,
      `suffix3 ${lower.slice(-3)}`,
      `suffix4 ${lower.slice(-4)}`,
      `shape ${shape(0)}`,
      `shapes-1 ${shape(-1)} ${shape(0)}`,
      `shapes+1 ${shape(0)} ${shape(1)}`,
      `word-2 ${word(-2)}`,
      `word-1 ${word(-1)}`,
      `word+1 ${word(1)}`,
      `word+2 ${word(2)}`,
      `pair-1 ${word(-1)} ${lower}`,
      `pair+1 ${lower} ${word(1)}`,
    ];
    return features.map(hash);
  });
}
