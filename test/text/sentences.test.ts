import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { MAX_SENTENCE_TOKENS, splitSentences } from "../../src/text/sentences.js";
import { tokenize } from "../../src/text/tokens.js";

const words = (text) => tokenize(text).map((token) => token.text);
const sentences = (text) => splitSentences(text).map((tokens) => text.slice(tokens[0].start, tokens.at(-1).end));

describe("tokens", () => {
  it.each([
    ["Norda Inc. sells U.S. crude.", "Norda|Inc.|sells|U.S.|crude|."],
    ["cut to BB+ from BBB-, not A-rated", "cut|to|BB+|from|BBB-|,|not|A|-|rated"],
    ["Norda (NRD.OL) and $VELL", "Norda|(|NRD.OL|)|and|$|VELL"],
    ["It doesn’t re-export Norda's $1.2bn", "It|does|n’t|re-export|Norda|'s|$|1.2|bn"],
    ["S&P and O'Dell & Yahoo! Japan", "S&P|and|O'Dell|&|Yahoo!|Japan"],
    ["a 300,000-bpd U.S.-Peru line", "a|300,000|-|bpd|U.S.|-|Peru|line"],
    ["see https://example.com/a?b=1.", "see|https://example.com/a?b=1|."],
    ["pipe\u00adline\u00a0at Ka\u030arstø 🛢️", "pipe\u00adline|at|Ka\u030arstø|🛢️"],
  ])("%s", (text, expected) => {
    expect(words(text).join("|")).toBe(expected);
  });
});

describe("sentences", () => {
  it.each([
    ["company suffixes", ["Norda Inc. Chief Executive spoke on Jan. 5.", "Vell Corp. agreed."]],
    ["an abbreviation that ends one", ["Cargoes went to the U.S.", "The rest went to Norda Inc.", "It paid."]],
    ["a letter that names a site", ["Oil went to Terminal B.", "Prices fell, Dr. J. Example said."]],
    ["a grade", ["It was cut to BBB-.", "Bonds fell 3.5%."]],
    ["quotes", ['"Why stop?" he asked.', "“We will not.”", "Talks ended."]],
    ["a dateline", ["ST. PETERSBURG, Russia, Sept. 18 (Reuters) -", "Exports rose."]],
    ["bullets and a byline before a dateline", ["* Exports up", "* Prices down", "OSLO (Reuters) -", "Flows rose."]],
    ["lower case", ["exports rose.", "prices fell."]],
  ])("handles %s", (_, expected) => {
    expect(sentences(expected.join(" "))).toEqual(expected);
  });

  it("splits where the space after a full stop is missing", () => {
    expect(sentences("Flows fell.The line shut in 2020.Norda paid.")).toEqual([
      "Flows fell.",
      "The line shut in 2020.",
      "Norda paid.",
    ]);
  });

  it.each(["\n", "\r\n", "\n\n"])("parts a headline from its story at %j", (lineEnd) => {
    const parts = ["Norda ships first crude cargo to Peru", "Norda said on Monday that it had shipped a cargo."];
    expect(sentences(parts.join(lineEnd))).toEqual(parts);
  });

  it.each(["\n", "\r\n"])("reads on across hard wrapping with %j", (lineEnd) => {
    const first = [
      "Norda said on Monday that it would send crude to the",
      "refinery that it bought last year from its rival Vell",
      "Energy.",
    ];
    expect(sentences(`${first.join(lineEnd)} Prices fell.`)).toEqual([first.join(lineEnd), "Prices fell."]);
  });

  it("reads on where narrow wrapping falls only within names", () => {
    const story =
      "Sisak refinery processes Siberian Light\nCrude piped to it along the Novi Sad\nOmisalj Oil Pipeline.";
    expect(sentences(story)).toEqual([story]);
    for (const headline of ["Sisak restarts", "Crude flows once more to plant at Sisak"]) {
      expect(sentences(`${headline}\n${story}`)).toEqual([headline, story]);
    }
  });

  it.each(["Prices fell sharply.", "Vell Corp. CEO quits"])("parts headlines of one length above %j", (last) => {
    const lines = ["Norda sells diesel to Halden Terminal", "Vell signs a gas deal with Centrica", last];
    expect(sentences(lines.join("\n")).slice(0, 2)).toEqual(lines.slice(0, 2));
  });

  it("reads a very long sentence in pieces that end at commas", () => {
    const pieces = splitSentences(Array.from({ length: 500 }, (_, n) => `Big Firm${n}`).join(", "));
    expect(pieces.flat()).toHaveLength(1499);
    expect(pieces.every((piece) => piece.length <= MAX_SENTENCE_TOKENS)).toBe(true);
    expect(pieces.slice(0, -1).every((piece) => piece.at(-1).text === ",")).toBe(true);
  });

  it("keeps every visible character, once, in order and at its offset", () => {
    const piece = fc.oneof(
      fc.string({ unit: "binary", maxLength: 4 }),
      fc.constantFrom(" ", ". ", "\n", "U.S.", "n't", "BB+", "(AP) -", "* "),
    );
    const visible = (text) => text.replace(/[\s\p{Cf}]/gu, "");
    const property = fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
      const text = pieces.join("");
      const tokens = splitSentences(text).flat();
      for (const token of tokens) expect(text.slice(token.start, token.end)).toBe(token.text || null);
      expect(visible(tokens.map((token) => token.text).join(""))).toBe(visible(text));
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});
