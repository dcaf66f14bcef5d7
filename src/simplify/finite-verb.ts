import { createRequire } from "node:module";
import type nlp from "compromise";
import type { Word } from "../parse/sentence.js";

let compromise: typeof nlp | undefined;

export interface Agreement {
  isPlural: boolean;
  isPast: boolean;
}

export function formOfBe({ isPlural, isPast }: Agreement): string {
  if (isPast) return isPlural ? "were" : "was";
  return isPlural ? "are" : "is";
}

/** A participle or infinitive as a sentence's own verb: "carrying" becomes "carries". */
export function finiteForm(verb: Word, agreement: Agreement): string {
  if (verb.lower === "being" || verb.lower === "be") return formOfBe(agreement);
  // Loading compromise takes longer than most runs do, so it waits until a verb needs it.
  compromise ??= createRequire(import.meta.url)("compromise") as typeof nlp;
  const phrase = compromise(verb.lower);
  phrase.tag(verb.xpos === "VBG" ? "Gerund" : "Infinitive");
  const [forms] = phrase.verbs().conjugate() as Record<string, string | undefined>[];
  return forms?.[agreement.isPast ? "PastTense" : agreement.isPlural ? "Infinitive" : "PresentTense"] || verb.text;
}
