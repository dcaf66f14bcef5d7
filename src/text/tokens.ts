import type { Span } from "../records.js";
import { ABBREVIATIONS, LEADING_ABBREVIATIONS, NUMBER_ABBREVIATIONS, PREFIXES } from "./word-lists.js";

const LETTERS = String.raw`[\p{L}\p{M}\p{N}\u00ad\u200c\u200d\u2060]`;
const WORD_END = String.raw`(?![\p{L}\p{N}])`;

/** Tried in order. Whatever may fail late is bounded, which keeps the time linear. */
const SPECIAL_FORMS = [
  String.raw`(?:https?://|www\.|[a-z]{1,12}\.[a-z]{2,3}/)[^\s<>"]{0,500}[^\s<>".,;:!?)\]'’”]`,
  String.raw`\w[\w.+-]{0,63}@\w[\w.-]{0,100}\w`,
  String.raw`(?:[A-Za-z]\.){2,8}(?![A-Za-z]${WORD_END})|[A-Z](?:\.[A-Z]){1,7}${WORD_END}|Ph\.D\.?|Yahoo!`,
  // Credit grades and the like keep their sign.
  String.raw`(?:A{1,3}|B{1,3}|C{1,3}|a{2,3}|b{2,3}|c{2,3})(?:[-−–](?![\p{L}\p{N}-])|\+\+?${WORD_END})|OPEC\+`,
  // Exchange tickers and web names.
  String.raw`[A-Z\d]{1,8}[a-z]?\.[A-Z]{1,2}${WORD_END}|\w{1,40}\.(?:com|org|net|gov|edu|io|doc|pdf|xls|html?)${WORD_END}`,
  String.raw`\d{1,4}/\d{1,2}/\d{2,4}${WORD_END}|(?:\d{3}-)?\d{3}-\d{4}${WORD_END}`,
  String.raw`\d{1,4}(?:st|nd|rd|th|['’]?s)${WORD_END}|\d{1,4}[A-Z]{1,2}\d{0,4}${WORD_END}`,
  String.raw`\d+(?:[.,:]\d+)*|(?<![\p{L}\p{N}.)”"’%])\.\d+`,
  String.raw`(?:US|AU|NZ|HK|CA|[ACSR])\$|Rs(?=\d)|b/d${WORD_END}|w/o?${WORD_END}`,
  String.raw`(?<=[\p{L}\p{N}.)])['’](?:[sSdDmM]|ll|re|ve|LL|RE|VE)${WORD_END}`,
];
const WORD = String.raw`[\p{L}\p{N}]${LETTERS}*(?:&(?=\p{Lu})${LETTERS}+|['’](?!(?:[sSdDmM]|ll|re|ve|LL|RE|VE)${WORD_END})\p{L}${LETTERS}*)*`;
const SYMBOLS = String.raw`[.!?]{2,}|[:;]-?[()](?!\S)|-{2,}|\*{2,}|={2,}|_{2,}|[^\s\p{Cf}][\p{M}\p{Emoji_Modifier}]*`;

const TOKEN = new RegExp(String.raw`([A-Za-z]+(?=[ \n]|, ))|${SPECIAL_FORMS.join("|")}|(${WORD})|${SYMBOLS}`, "gu");
const AFTER_PREFIX = /[-‐‑]\p{Ll}+/uy;
const TWO_WORDS = /^(?:(.+)n['’]t|(can)not|(gon|wan)na|(got)ta|(do|does|did|is|was|could|would)nt)$/i;

function isAbbreviation(word: string, text: string, stop: number): boolean {
  const lower = word.toLowerCase();
  if (ABBREVIATIONS.has(lower) || LEADING_ABBREVIATIONS.has(lower)) return true;
  if (NUMBER_ABBREVIATIONS.has(lower)) return /^ ?\d/.test(text.slice(stop + 1, stop + 3));
  return false;
}

/** "John F. Kennedy" holds an initial, while "to Terminal B. Prices rose" ends a sentence. */
function isInitial(word: string, before: Span | undefined, text: string, stop: number): boolean {
  if (!/^[A-Z]$/.test(word) || !/^\s?\p{Lu}/u.test(text.slice(stop + 1, stop + 3))) return false;
  return !/^(?:refinery|terminal|field|pipeline|plant|port|site|platform|line|train|block|unit|company|class|series|plan|to|at|from)$/i.test(
    before?.text ?? "",
  );
}

function wordEnd(word: string, end: number, text: string, before: Span | undefined): number {
  if (text[end] === ".") {
    const keepsStop = isAbbreviation(word, text, end) || isInitial(word, before, text, end);
    return keepsStop && text[end + 1] !== "." ? end + 1 : end;
  }
  AFTER_PREFIX.lastIndex = end;
  return AFTER_PREFIX.test(text) && PREFIXES.has(word.toLowerCase()) ? AFTER_PREFIX.lastIndex : end;
}

/** Cuts text into words as Universal Dependencies' English treebanks do. */
export function tokenize(text: string): Span[] {
  const tokens: Span[] = [];
  const add = (start: number, end: number): number => tokens.push({ text: text.slice(start, end), start, end });
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const [found, plainWord, otherWord] = match;
    if (otherWord) TOKEN.lastIndex = wordEnd(otherWord, TOKEN.lastIndex, text, tokens.at(-1));
    const parts = (plainWord ?? otherWord) && found.length < 12 ? TWO_WORDS.exec(found) : null;
    const cut = match.index + (parts?.slice(1).find(Boolean)?.length ?? 0);
    if (parts) add(match.index, cut);
    add(cut, TOKEN.lastIndex);
  }
  return tokens;
}
