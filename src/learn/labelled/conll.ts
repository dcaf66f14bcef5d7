import { OfftakeError } from "../../errors.js";
import type { Label, TaggedSentence } from "./tagged-sentence.js";

const SPACE = /[ \t]+/;
const COMMENT = /^# ?(?:newdoc|newpar|[\w.]+(?: id)? = )/;
/** B begins, I and M are inside, E and L end, and S and U stand alone. */
const PREFIXED = /^([BIMELSU])-(.+)$/;
const BARE_TYPE = /^(?![A-Z]-|[BIo]$).*\p{L}/u;

interface Row {
  line: number;
  text: string;
  /** Whether a sentence starts here. */
  isFirst: boolean;
}

function rowsOf(lines: readonly string[]): Row[] {
  const rows: Row[] = [];
  let isFirst = true;
  for (const [index, given] of lines.entries()) {
    const text = given.replace(/^[ \t\ufeff]+/, "").trimEnd();
    if (!text || text.startsWith("-DOCSTART-")) isFirst = true;
    else if (!isFirst || !COMMENT.test(text)) {
      rows.push({ line: index + 1, text, isFirst });
      isFirst = false;
    }
  }
  return rows;
}

/** Most lines decide, so that the broken line is blamed even when it is the first. */
function usualWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { text } of rows) {
    const width = text.split(SPACE).length;
    if (width > 1) counts.set(width, (counts.get(width) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 2;
}

/** Reads a word from each line's first column and a tag from its last: IOB1, IOB2, BIOES, BILOU or bare types. */
export function readConll(lines: readonly string[], file: string): TaggedSentence[] {
  const rows = rowsOf(lines);
  const width = usualWidth(rows);
  const hasPrefixes = rows.some(({ text }) => PREFIXED.test(text.split(SPACE).at(-1)!));
  const sentences: TaggedSentence[] = [];
  let open: Label | undefined;
  for (const { line, text, isFirst } of rows) {
    const fault = (message: string) => new OfftakeError(`${file}:${line}: ${message}`);
    // Between tabs, a word may hold a space.
    const columns = [text.split(SPACE), text.split(/ *\t[ \t]*/)].find(({ length }) => length === width);
    if (!columns) {
      const found = text.split(SPACE).length;
      throw fault(
        `"${text.slice(0, 60)}" has ${found} of the ${width} columns expected: give the word first and its tag last.`,
      );
    }
    if (isFirst) sentences.push({ line, words: [], labels: [] });
    const { words, labels } = sentences.at(-1)!;
    const index = words.push(columns[0]!) - 1;
    const tag = columns.at(-1)!;
    if (isFirst || tag === "O") open = undefined;
    if (tag === "O") continue;

    const [, prefix = "I", type = tag] = PREFIXED.exec(tag) ?? [];
    if (type === tag && (hasPrefixes || !BARE_TYPE.test(tag))) {
      throw fault(`"${tag.slice(0, 60)}" is no tag: give O, or B-, I-, E- or S- and a type, as in B-METAL.`);
    }
    if (open?.type === type && "IMEL".includes(prefix)) open.last = index;
    else {
      open = { type, first: index, last: index };
      labels.push(open);
    }
    if ("ELSU".includes(prefix)) open = undefined;
  }
  if (rows.length > 0 && !hasPrefixes && !rows.some(({ text }) => /[ \t]O$/.test(text))) {
    throw new OfftakeError(`${file}:${rows[0]!.line}: No line ends in a tag such as O or B-METAL: is this CoNLL?`);
  }
  return sentences;
}
