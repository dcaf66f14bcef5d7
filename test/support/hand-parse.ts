import { assembleSentence, type ParsedDocument } from "../../src/parse/sentence.js";

const WORD = /^(?<text>.+?)(?:=(?<lemma>[^/]+))?\/(?<xpos>[A-Z$]+)\/(?<dep>[a-z:]+)(?:>(?<head>.+))?$/;
const UPOS_BY_DEP = { aux: "AUX", "aux:pass": "AUX", cop: "AUX", mark: "SCONJ", punct: "PUNCT" };
const UPOS_BY_XPOS: [RegExp, string][] = [
  [/^NNP/, "PROPN"],
  [/^NN/, "NOUN"],
  [/^VB/, "VERB"],
  [/^JJ/, "ADJ"],
  [/^W?RB/, "ADV"],
  [/^(PRP|WP|WDT|EX)/, "PRON"],
  [/^(IN|RP)/, "ADP"],
  [/^(TO|POS)/, "PART"],
  [/^DT/, "DET"],
  [/^CC/, "CCONJ"],
  [/^CD/, "NUM"],
];

/**
 * A document from parses written by hand, one string a sentence, so that a rule's test can't fail for the parser.
 *
 *     [ORG Norda Oil/NNP/nsubj>ships] ships=ship/VBZ/root [PROD crude/NN/obj>ships] .
 *
 * A word is `text=lemma/XPOS/dep>head`, and the lemma may be left out. The head is the nearest word so spelled, or
 * `word#2` for the second. A bare word inside an entity is a compound of its annotated word, and elsewhere punctuation.
 * The document's text is the words joined by spaces.
 */
export function handParse(...sentences: string[]): ParsedDocument {
  let text = "";
  const parsed = sentences.map((sentence) => {
    const { words, entities } = readWords(sentence);
    const tokens = words.map((word, index) => {
      text += text ? ` ${word.text}` : word.text;
      const { xpos, dep } = word;
      return {
        text: word.text,
        start: text.length - word.text.length,
        end: text.length,
        lemma: word.lemma ?? (xpos.startsWith("NNP") ? word.text : word.text.toLowerCase()),
        upos: UPOS_BY_DEP[dep] ?? UPOS_BY_XPOS.find(([pattern]) => pattern.test(xpos))?.[1] ?? "X",
        xpos,
        dep,
        head: headOf(words, index),
      };
    });
    const spans = entities.map((entity) => {
      const [start, end] = [tokens[entity.first].start, tokens[entity.last].end];
      return { ...entity, start, end, text: text.slice(start, end), confidence: 1 };
    });
    return assembleSentence(tokens, spans);
  });
  return { id: "hand-parsed", text, sentences: parsed };
}

function readWords(sentence: string) {
  const words = [];
  const entities = [];
  let open: { type: string; first: number } | undefined;
  for (const piece of sentence.trim().split(/\s+/)) {
    if (/^\[[A-Z_]+$/.test(piece)) {
      open = { type: piece.slice(1), first: words.length };
      continue;
    }
    const closes = open && piece.endsWith("]");
    const written = closes ? piece.slice(0, -1) : piece;
    const bare = open ? { xpos: "NNP", dep: "compound" } : { xpos: written, dep: "punct" };
    words.push({ entity: open, ...(WORD.exec(written)?.groups ?? { text: written, isBare: true, ...bare }) });
    if (closes) {
      entities.push({ ...open, last: words.length - 1 });
      open = undefined;
    }
  }
  return { words, entities };
}

function headOf(words, index: number): number {
  const word = words[index];
  if (word.dep === "root") return -1;
  const [spelling, nth] = word.head?.split(/#(?=\d+$)/) ?? [];
  const isHead = word.isBare
    ? (other) => (word.entity ? other.entity === word.entity && !other.isBare : other.dep === "root")
    : (other) => other.text === spelling;
  const candidates = words.flatMap((other, at) => (isHead(other) && (nth || at !== index) ? [at] : []));
  const head = nth ? candidates[nth - 1] : candidates.sort((a, b) => Math.abs(a - index) - Math.abs(b - index))[0];
  if (head === undefined) throw new Error(`"${word.text}" has no head in its sentence`);
  return head;
}
