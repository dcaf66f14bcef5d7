import { unescaped } from "../input/escapes.js";
import { remembered } from "../text/remembered.js";

/** Letters that Unicode doesn't decompose into a plain letter and an accent. */
const PLAIN_LETTERS: Record<string, string> = {
  ø: "o",
  æ: "ae",
  œ: "oe",
  ß: "ss",
  đ: "d",
  ð: "d",
  þ: "th",
  ł: "l",
  ı: "i",
  ħ: "h",
};

/** The words of a name in lower case, without accents, possessives or punctuation. "S.p.A." is one word. */
export function foldWords(text: string): string[] {
  const plain = unescaped(text)
    .replace(/[™®℠]/g, "")
    .replace(/[’‘`´ʼʻ′]/g, "'")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f]|\p{Cf}/gu, "")
    .replace(/[øæœßđðþłıħ]/g, (letter) => PLAIN_LETTERS[letter]!)
    .replace(/'s(?![\p{L}\p{N}])|'/gu, "")
    .replace(/(?<![\p{L}\p{N}])(\p{L})[./](?=\p{L}(?![\p{L}\p{N}]))/gu, "$1")
    .replace(/&/g, " and ");
  return plain.match(/[\p{L}\p{M}\p{N}]+\+?/gu) ?? [];
}

/** A name as keys hold it. Spaces go too, as the news writes both "Exxon Mobil" and "ExxonMobil". */
export const foldName = remembered((text) => joinName(foldWords(text)), 10_000);

export function joinName(words: string[]): string {
  const name = words.length > 1 && words[0] === "the" ? words.slice(1) : words;
  return name.map((word) => (word === "saint" ? "st" : word)).join("");
}
