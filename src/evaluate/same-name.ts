const ARTICLES = new Set(["the", "a", "an", "s"]);
const WORD = /[\p{L}\p{N}_]+(?:[+-](?![\p{L}\p{N}_]))?/gu;
/** What sets "Iranian" and "Iran", or "cargoes" and "cargo", apart. */
const ENDING = /(?<=[\p{L}\p{N}_]{4})(?:ian|ese|an|ia|[aeinsy])$/u;
const MOST_EXTRA_WORDS = 3;

function stemsOf(name: string): string[] {
  const words = name.toLowerCase().replaceAll(".", "").match(WORD) ?? [];
  return words.filter((word) => !ARTICLES.has(word)).map((word) => word.replace(ENDING, ""));
}

const GENERIC = new Set(
  stemsOf("of and refinery pipeline terminal field oilfield port plant system inc corp co ltd company group"),
);

/** Equal but for case, articles and endings. */
export function sameWords(a: string, b: string): boolean {
  return stemsOf(a).join(" ") === stemsOf(b).join(" ");
}

/** The same words, or one name inside the other with a few words more, as "Arzew" is in "the Arzew refinery". */
export function sameName(a: string, b: string): boolean {
  if (sameWords(a, b)) return true;
  const [shorter, longer] = [stemsOf(a), stemsOf(b)].sort((x, y) => x.length - y.length) as [string[], string[]];
  return (
    longer.length - shorter.length <= MOST_EXTRA_WORDS &&
    shorter.some((stem) => !GENERIC.has(stem)) &&
    ` ${longer.join(" ")} `.includes(` ${shorter.join(" ")} `)
  );
}
