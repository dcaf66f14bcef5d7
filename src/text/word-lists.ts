import { wordSet } from "../collections.js";

/** Abbreviations that stand before a name or a number, and so never end a sentence. */
export const LEADING_ABBREVIATIONS = wordSet(`
  mr mrs ms messrs dr prof sen rep gov gen col lt maj capt sgt adm rev hon pres mt ft st ste vs v cf viz approx rs`);

export const ABBREVIATIONS = wordSet(`
  inc corp co cos ltd pty pte pvt bhd bros jr sr esq dept univ assn ave blvd rd etc govt mfg intl ext
  jan feb aug sep sept oct nov dec apr jun jul tues thurs fri
  ala ariz calif colo conn fla kan mich minn neb nev okla tenn wis wyo`);

/** Ordinary words as well, so they count as abbreviations only before a number. */
export const NUMBER_ABBREVIATIONS = wordSet("no nos vol fig art sec mar est p pp");

/** Capitalised, these begin a sentence far more often than they continue a name. */
export const SENTENCE_OPENERS = wordSet(`
  the a an it its he she they we i you his her their our this that these those there but and however meanwhile
  in on at for as if when while after before although though since with by under according last some most both
  many other such so yet still also what why how who now then earlier separately shares analysts despite`);

/** A line that ends in one of these goes on in the next. */
export const LINKING_WORDS = wordSet(`
  the a an of to in on at for from by with and or but that which as via through into its their is are was were has
  have will said than between , ; - ( & $`);

/** The treebanks keep these joined to a lower-case word after a hyphen. */
export const PREFIXES = wordSet("e re co non pre anti ex mid multi post semi sub inter pro de un bi mis counter");
