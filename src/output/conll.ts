import type { Entity, Span } from "../records.js";
import type { Writer } from "./writer.js";

/** Gives the IOB2 tag of each token, when asked in the order of the text. */
function tagger(entities: Entity[]): (token: Span) => string {
  const sorted = entities.toSorted((a, b) => a.start - b.start);
  let at = 0;
  let open: Entity | undefined;
  return (token) => {
    while (at < sorted.length && sorted[at]!.end <= token.start) at++;
    const entity = sorted[at];
    if (!entity || entity.start >= token.end) return "O";
    const tag = `${entity === open ? "I" : "B"}-${entity.type}`;
    open = entity;
    return tag;
  };
}

/** CoNLL-2003's four columns, which `offtake train` reads. There is no chunker, so the third is always O. */
export const conllWriter: Writer = {
  needsDetail: true,
  write({ extraction: { entities, sentences = [] } }) {
    const tagOf = tagger(entities);
    const blocks = sentences.map(({ tokens }) =>
      tokens.map((token) => `${token.text} ${token.xpos} O ${tagOf(token)}\n`).join(""),
    );
    return `${["-DOCSTART- -X- -X- O\n", ...blocks].join("\n")}\n`;
  },
};

const oneLine = (text: string) => text.replace(/\s+/g, " ");

export const conlluWriter: Writer = {
  needsDetail: true,
  write({ document, extraction: { entities, sentences = [] } }) {
    const tagOf = tagger(entities);
    const id = oneLine(document.id);
    const blocks = sentences.map(({ start, end, tokens }, index) => {
      const words = tokens.map((token, at) => {
        const tag = tagOf(token);
        const isJoined = /\S/.test(document.text[token.end] ?? " ");
        const misc = [
          tag !== "O" && `NER=${tag}`,
          isJoined && "SpaceAfter=No",
          `TokenRange=${token.start}:${token.end}`,
        ];
        const { text, lemma, upos, xpos, head, dep } = token;
        const columns = [
          at + 1,
          text,
          lemma || "_",
          upos,
          xpos,
          "_",
          head + 1,
          dep,
          "_",
          misc.filter(Boolean).join("|"),
        ];
        return `${columns.join("\t")}\n`;
      });
      const text = oneLine(document.text.slice(start, end));
      return `# sent_id = ${id.replaceAll(" ", "_")}-${index + 1}\n# text = ${text}\n${words.join("")}\n`;
    });
    return blocks.length ? `# newdoc id = ${id}\n${blocks.join("")}` : "";
  },
};
