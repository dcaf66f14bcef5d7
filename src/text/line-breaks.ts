import { ABBREVIATIONS, LINKING_WORDS, SENTENCE_OPENERS } from "./word-lists.js";

/** No program wraps text wider than this, so a longer line is a paragraph. */
const WIDEST_WRAP = 135;
const NARROWEST_WRAP = 30;
const LIST_ITEM = /^(?:[-*•·>]\s|#{1,6}\s|\d{1,2}[.)]\s)/;

interface Line {
  text: string;
  end: number;
}

const firstWord = (line: Line): string => line.text.split(/\s/, 1)[0]!;

function plainlyContinues(line: Line, next: Line): boolean {
  const lastWord = line.text.slice(-12).split(/\s/).at(-1)!;
  const startsLower = /^[("“]?\p{Ll}+(?!\p{L})/u.test(next.text) && /\p{Lu}|[.,]/u.test(line.text + next.text);
  return startsLower || LINKING_WORDS.has(lastWord) || /[,-]$/.test(lastWord);
}

/** Capitals on both sides of the break, in running text. A story, unlike a name, repeats a word of its headline. */
function maySplitName(line: Line, next: Line): boolean {
  const words = line.text.split(/\s/);
  const isRunning = words.some((word) => /^\p{Ll}{4}/u.test(word));
  return (
    isRunning &&
    /^\p{Lu}[\p{L}-]*$/u.test(words.at(-1)!) &&
    /^\p{Lu}/u.test(next.text) &&
    !words.includes(firstWord(next))
  );
}

/** The end of a sentence that could be neither a sentence nor a headline by itself: "Oil Pipeline on Monday." */
function opensWithNameTail({ text }: Line): boolean {
  const words = /^((?:\S+ ){0,5}?\S*\p{Ll})\.(?: |$)/u.exec(text)?.[1]?.split(" ");
  if (!words || ABBREVIATIONS.has(words.at(-1)!.toLowerCase())) return false;
  return words.every((word) => /^\p{Lu}/u.test(word) || LINKING_WORDS.has(word));
}

function breaksInBlock(lines: Line[]): number[] {
  const width = lines.reduce((widest, line) => Math.max(widest, line.text.length), 0);
  const continues = lines.map((line, index) => index + 1 < lines.length && plainlyContinues(line, lines[index + 1]!));
  const isWrapped = width <= WIDEST_WRAP && continues.includes(true);
  const isFull = (line: Line, next: Line) =>
    width <= WIDEST_WRAP && line.text.length + 1 + firstWord(next).length > width * 0.95;
  // Where every break falls within a name, only the sentence's last line shows the wrapping.
  const leadsToTail = lines.map(() => false);
  for (let index = lines.length - 2; index >= 0 && width >= NARROWEST_WRAP; index--) {
    const [line, next] = [lines[index]!, lines[index + 1]!];
    leadsToTail[index] =
      isFull(line, next) && maySplitName(line, next) && (leadsToTail[index + 1] || opensWithNameTail(next));
  }

  const goesOn = (line: Line, next: Line, index: number): boolean => {
    if (LIST_ITEM.test(next.text) || line.text.startsWith("#")) return false;
    if (continues[index]) return true;
    const word = firstWord(next);
    if (!isFull(line, next) || (/^\p{Lu}\p{Ll}*$/u.test(word) && SENTENCE_OPENERS.has(word.toLowerCase())))
      return false;
    // A headline holds no full stop, and is followed by more than the tail of a sentence.
    return (
      isWrapped ||
      leadsToTail[index] ||
      /\p{Ll}{3}\. /u.test(line.text) ||
      (width >= 40 && /^(?:\S+ ){0,3}\S+\.(?: |$)/.test(next.text))
    );
  };
  return lines
    .filter((line, index) => !lines[index + 1] || !goesOn(line, lines[index + 1]!, index))
    .map(({ end }) => end);
}

/** Offsets, rising, of the line ends that close a paragraph, headline or list item and aren't just hard wrapping. */
export function hardBreaks(text: string): number[] {
  const blocks: Line[][] = [[]];
  for (const match of text.matchAll(/([^\r\n\u2028\u2029]*)(?:\r\n|[\r\n\u2028\u2029]|$)/g)) {
    const content = match[1]!;
    if (content.trim()) blocks.at(-1)!.push({ text: content.trim(), end: match.index + content.length });
    else if (blocks.at(-1)!.length) blocks.push([]);
  }
  return blocks.flatMap(breaksInBlock);
}
