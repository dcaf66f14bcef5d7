import { z } from "zod";
import { foldWords } from "../names/fold.js";
import { loadRuleFiles } from "../rules/rule-files.js";

const text = z.string().trim().min(1);

export const productsSchema = z
  .array(
    z.strictObject({
      name: text,
      aliases: z.array(text).default([]),
      /** The wider product. */
      kindOf: text.optional(),
      /** Narrower products that need no entry of their own. */
      kinds: z.array(text).default([]),
    }),
  )
  .default([]);

export interface Product {
  name: string;
  /** The wider product. */
  kindOf: string | null;
}

interface Meaning {
  /** The product that the text names exactly, or else the text's own words. */
  identity: string;
  /** All that it is a kind of, itself included. */
  lineage: Set<string>;
}

const SPELLINGS = new Map(Object.entries({ sulphur: "sulfur", aluminium: "aluminum", fibre: "fiber", gase: "gas" }));
/** "Urals cargoes" are Urals. */
const TRAILING = /( (cargo|cargoe|supply|shipment|delivery|export|import|volume|grade|barrel|flow|feedstock))+$/;
const MAX_WORDS = 12;
const MAX_REMEMBERED = 50_000;

function singular(word: string): string {
  const one = word === "gas" ? word : word.replace(/(?<=..)ies$/, "y").replace(/(?<=.[^su])s$/, "");
  return SPELLINGS.get(one) ?? one;
}

const phraseOf = (text: string) => foldWords(text).map(singular).join(" ");

/** Every run of words, the longest first. */
function runsOf(words: string[]): string[] {
  const runs: string[] = [];
  for (let length = Math.min(words.length, MAX_WORDS); length > 0; length--) {
    for (let start = 0; start + length <= words.length; start++)
      runs.push(words.slice(start, start + length).join(" "));
  }
  return runs;
}

/** The hierarchy in rules/products. It applies when the graph is read, so changing it rewrites nothing. */
export class Products {
  private readonly byPhrase = new Map<string, Product>();
  private readonly wider = new Map<Product, Product>();
  private readonly meanings = new Map<string, Meaning>();

  constructor(usersFolder?: string) {
    const files = loadRuleFiles("products", productsSchema, usersFolder);
    for (const file of files) {
      for (const [index, { name, aliases, kindOf, kinds }] of file.value.entries()) {
        const product = this.define(name);
        for (const alias of aliases) this.byPhrase.set(phraseOf(alias), product);
        const links = kinds.map((kind) => [this.define(kind), product] as const);
        for (const [narrow, wide] of kindOf ? [[product, this.define(kindOf)] as const, ...links] : links) {
          if (this.ancestry(wide).includes(narrow)) {
            throw file.fault([index], `"${narrow.name}" would be a kind of itself: remove one link of the circle.`);
          }
          narrow.kindOf = wide.name;
          this.wider.set(narrow, wide);
        }
      }
    }
  }

  list(): Product[] {
    return [...new Set(this.byPhrase.values())];
  }

  /** "Russian Urals crude" is a kind of "crude oil", and "carbon fibre" of "fibre". "Palm oil" is no kind of "oil". */
  isKindOf(product: string, wider: string): boolean {
    return this.meaning(product).lineage.has(this.meaning(wider).identity);
  }

  /** Whether the two can be the same goods. No product at all can be any. */
  overlap(a: string, b: string): boolean {
    return a === b || !a || !b || this.isKindOf(a, b) || this.isKindOf(b, a);
  }

  isNamedIn(sentence: string, product: string): boolean {
    const words = phraseOf(sentence).split(" ");
    const { identity } = this.meaning(product);
    if (` ${words.join(" ")} `.includes(` ${identity} `)) return true;
    return words.some((_, end) => {
      const named = this.headOf(words.slice(Math.max(0, end - MAX_WORDS), end + 1));
      return this.ancestry(named).some(({ name }) => `=${name}` === identity);
    });
  }

  private define(name: string): Product {
    const product = this.byPhrase.get(phraseOf(name)) ?? { name, kindOf: null };
    this.byPhrase.set(phraseOf(name), product);
    return product;
  }

  private ancestry(product: Product | undefined): Product[] {
    return product ? [product, ...this.ancestry(this.wider.get(product))] : [];
  }

  /** The last words say what a thing is: "gas turbines" aren't gas. */
  private headOf(words: string[]): Product | undefined {
    return words.map((_, start) => this.byPhrase.get(words.slice(start).join(" "))).find(Boolean);
  }

  private meaning(text: string): Meaning {
    let meaning = this.meanings.get(text);
    if (!meaning) {
      if (this.meanings.size >= MAX_REMEMBERED) this.meanings.clear();
      meaning = this.interpret(text);
      this.meanings.set(text, meaning);
    }
    return meaning;
  }

  private interpret(text: string): Meaning {
    const phrase = phraseOf(text).replace(TRAILING, "");
    const exact = this.byPhrase.get(phrase);
    const identity = exact ? `=${exact.name}` : phrase;
    const lineage = new Set([identity]);
    for (const part of exact ? [phrase] : phrase.split(/ (?:and|or) /)) {
      const words = part.split(" ").slice(-MAX_WORDS);
      const runs = runsOf(words);
      const head = this.headOf(words);
      // In "Urals crude oil" the head is crude oil, and an earlier word narrows it.
      const named = runs.map((run) => this.ancestry(this.byPhrase.get(run)));
      const narrower = named.filter((ancestry) => head && ancestry.includes(head));
      for (const { name } of (exact ? [this.ancestry(exact)] : narrower).flat()) lineage.add(`=${name}`);
      for (const run of runs) lineage.add(run);
    }
    return { identity, lineage };
  }
}
