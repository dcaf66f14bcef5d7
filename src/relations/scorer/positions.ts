import { addTo } from "../../collections.js";
import type { ParsedSentence, Word, WordRange } from "../../parse/sentence.js";
import type { Mention } from "../flow.js";

/** A word, or a whole name, which the scorer knows by its type and its head word. */
export interface Position extends WordRange {
  word: Word;
  /** The position above it in the tree; its own at the root. */
  parent: number;
  kind: string;
  isName: boolean;
  mention: Mention | undefined;
}

export interface SentenceView {
  positions: Position[];
  /** The position of each word. */
  positionOf: number[];
  /** For each named party, the positions that mention it. */
  parties: number[][];
}

const PARTY_TYPES = new Set(["REF", "PIPE", "TERM", "OFI", "ORG", "LOC"]);

/** A user's own types are read as the nearest shipped ones. */
function kindOf(word: Word, mention: Mention | undefined): string {
  if (!mention) return word.entity ? (word.entity.type === "PER" ? "PER" : "PROD") : "word";
  if (mention.form === "nationality") return "nationality";
  const type = PARTY_TYPES.has(mention.party.type) ? mention.party.type : "ORG";
  return mention.form === "anaphor" ? `anaphor ${type}` : type;
}

export function viewSentence({ words, entities }: ParsedSentence, mentions: readonly Mention[]): SentenceView {
  const named = mentions.filter(({ party }) => party.named);
  const mentionAt = new Map(named.map((mention) => [mention.head, mention]));
  const names = [...entities, ...named.filter(({ form }) => form !== "anaphor")];
  const nameAt = new Map(names.map((name) => [name.first, name]));
  const positions: Position[] = [];
  const positionOf: number[] = [];
  while (positionOf.length < words.length) {
    const first = positionOf.length;
    const { last, head } = nameAt.get(first) ?? { last: first, head: first };
    const word = words[head]!;
    const mention = mentionAt.get(head);
    const kind = kindOf(word, mention);
    while (positionOf.length <= last) positionOf.push(positions.length);
    positions.push({ first, last, word, parent: 0, kind, isName: nameAt.has(first) && kind !== "PROD", mention });
  }

  const parties = new Map<string, number[]>();
  positions.forEach((position, index) => {
    let above = position.word.head;
    while (above >= 0 && positionOf[above] === index) above = words[above]!.head;
    position.parent = positionOf[above] ?? index;
    const key = position.mention?.party.key;
    if (key !== undefined) addTo(parties, key, index);
  });
  return { positions, positionOf, parties: [...parties.values()] };
}

/** The words by which a sentence is judged worth scoring. */
export function cuesOf({ positions, parties }: SentenceView): string[] {
  const cues = positions.map(({ word, kind }) => (kind === "word" ? word.lemma.toLowerCase() : `<${kind}>`));
  return [...new Set(cues), `<${Math.min(parties.length, 4)} parties>`];
}
