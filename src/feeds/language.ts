import { wordSet } from "../collections.js";
import type { Feed } from "../input/formats/feed.js";

/** Words that other languages written in Latin letters don't share. */
const ENGLISH = wordSet(`the of and to with from by that this are were has have had been its their which who would could
  after over about says said not but at it he she they you your how why what when into out up new more than`);
/** Common in English, but as common in some other language, so they count only in long text. */
const SHARED = wordSet("a an in on is as was for be or will we i");

/** German, Dutch, the Nordic and Romance languages, Polish, Czech, Hungarian, Turkish, Finnish and Indonesian. */
const FOREIGN =
  wordSet(`der die das und ist nicht mit von für auf ein eine einen dem den im zu zum zur sich bei nach aus
  wird werden über auch gegen vor um wie het een voor niet naar zijn op aan og och att til till på som av ikke inte är
  för fra från le la les des du et est une pour dans sur avec au aux qui que de en el los las del una por para con se y
  il di che della dei nel sono não uma em os ao dos da na mais com foi się nie jest że dla oraz az és hogy nem egy ve bir
  için ile ja ei että yang dan untuk dengan și în`);

const INSIDE_A_NAME = /(?<=\p{Lu}\p{L}{1,20})(?: (?:de|del|la|los|da|dos|di|du|van|der))+(?= \p{Lu})/gu;

/**
 * Leans towards English, since a headline may be nothing but names, and losing a story costs more than reading a
 * foreign one. Statistical detectors misjudge such headlines. The language of the text around it breaks a tie.
 */
function isEnglish(text: string, amidForeign = false): boolean {
  const sample = text
    .slice(0, 3000)
    .replace(/https?:\S+/g, "")
    .replace(INSIDE_A_NAME, "");
  const count = (pattern: RegExp) => sample.match(pattern)?.length ?? 0;
  if (count(/\p{Script=Latin}/gu) < count(/\p{L}/gu) * 0.7) return false;
  const words = sample.match(/\p{L}+/gu) ?? [];
  const lower = words.filter((word) => word === word.toLowerCase());
  const english = words.filter((word) => ENGLISH.has(word.toLowerCase())).length;
  // Capitalised words are left out: "El Paso" and "Los Angeles" are names.
  const foreign = lower.filter((word) => FOREIGN.has(word) || /[^a-z]/.test(word)).length;
  const shared = lower.filter((word) => SHARED.has(word)).length;
  if (lower.length >= 25 && english + shared < lower.length * 0.06) return false;
  return amidForeign ? english > foreign : foreign < english + 2;
}

/** The test for one feed's items. A feed is foreign if it says so, or if its items together read so. */
export function englishTestFor({ items, language = "en" }: Feed): (text: string) => boolean {
  const together = items.map(({ document }) => document?.text.slice(0, 200) ?? "").join("\n");
  const isForeign = !/^en/i.test(language) || !isEnglish(together);
  return (text) => isEnglish(text, isForeign);
}
