/** Keys are stored, so a change to how names fold needs a migration. What is uncertain belongs in aliases. */
import { wordSet } from "../collections.js";
import { foldName, foldWords, joinName } from "./fold.js";
import { placeNamed, placeOfNationality } from "./places.js";

/** The kind in a key, by entity type. Any other type is its own kind, in lower case. */
export const KINDS: Readonly<Record<string, string>> = {
  REF: "refinery",
  PIPE: "pipeline",
  TERM: "terminal",
  OFI: "field",
  ORG: "org",
  LOC: "place",
  PER: "person",
};

const LEGAL_SUFFIXES = wordSet(`
  inc incorporated corp corporation co cos company ltd limited llc llp lp plc asa as ab ag sa sas sarl srl spa nv bv se
  gmbh kgaa oy oyj kk pjsc ojsc jsc pao oao pte pty pvt bhd sdn berhad tbk pcl nyrt ltda group holding holdings and`);
const LEGAL_PREFIXES = wordSet("pjsc ojsc jsc cjsc pao oao zao ooo pt");

const SITE_WORDS = "oil gas natural crude petroleum and offshore onshore facility facilities complex site project";

/** What may follow a site's own name. Letters and numbers stay, as "Troll A" isn't "Troll C". */
const SITE_ENDINGS: Record<string, Set<string>> = {
  REF: wordSet(`${SITE_WORDS} refinery refineries refining plant plants processing petrochemical integrated`),
  PIPE: wordSet(`${SITE_WORDS} pipeline pipelines line system network export liquids subsea undersea`),
  TERM: wordSet(`${SITE_WORDS} terminal terminals port ports seaport harbour harbor hub depot storage plant lng liquefied
    liquefaction regasification export import`),
  OFI: wordSet(`${SITE_WORDS} field fields oilfield oilfields gasfield gasfields platform platforms fpso condensate`),
};

/** "Tovik II" is "Tovik-2". */
const PHASES = new Map(Object.entries({ ii: "2", iii: "3", iv: "4" }));

const TYPE_BY_NOUN: [RegExp, string][] = [
  [/. refiner(y|ies)$|^refinery \S$/, "REF"],
  [/. pipelines?( system)?$|^pipeline \S$/, "PIPE"],
  [/. terminals?$|^terminal \S$/, "TERM"],
  [/. (oil|gas)?fields?$|^field \S$/, "OFI"],
];

/** Long enough for any real name, and short enough for an index term or an id. */
const MAX_NAME = 120;

/** The entity type that a name states itself, as "Arzew refinery" does. */
export function typeInName(text: string): string | undefined {
  const name = foldWords(text).join(" ");
  return TYPE_BY_NOUN.find(([noun]) => noun.test(name))?.[1];
}

function withoutEndings(name: string[], endings: Set<string>): string[] {
  let end = name.length;
  while (end > 1 && endings.has(name[end - 1]!)) end--;
  return name.slice(0, end);
}

function ownWords(type: string, text: string): string[] {
  // An acronym or ticker in brackets repeats the name, and an exchange's prefix adds nothing to a ticker.
  const bare = text.replace(/(?<=\S) ?\([A-Z][A-Z\d.: ]{1,20}\)/g, " ").replace(/^[A-Za-z]{2,12}: ?(?=[A-Z.]+$)/, "");
  let name = foldWords(bare);
  if (name.length > 1 && name[0] === "the") name = name.slice(1);
  if (type === "ORG") {
    return withoutEndings(name.length > 1 && LEGAL_PREFIXES.has(name[0]!) ? name.slice(1) : name, LEGAL_SUFFIXES);
  }
  if (type === "TERM" && name.length > 2 && name[0] === "port" && name[1] === "of") name = name.slice(2);
  if (!Object.hasOwn(SITE_ENDINGS, type)) return name;
  return withoutEndings(name, SITE_ENDINGS[type]!).map((word) => PHASES.get(word) ?? word);
}

/**
 * The node that a name stands for: its kind and its folded name, as in "field:sharara" or "place:unitedstates".
 * A name that states its own kind, or is a country's, overrules the tagger, which may type it differently elsewhere.
 */
export function partyKey(type: string, text: string): string {
  if (!Object.hasOwn(KINDS, type)) return keyOf(type.toLowerCase().replaceAll(":", "-"), foldName(text), text);
  const place = type === "LOC" ? (placeNamed(text) ?? placeOfNationality(text)) : undefined;
  const country = type === "ORG" ? placeNamed(text) : undefined;
  const known = place ?? (country?.isCountry ? country : undefined);
  if (known) return keyOf("place", foldName(known.name), text);
  const ownType = type === "PER" ? type : (typeInName(text) ?? type);
  return keyOf(KINDS[ownType]!, joinName(ownWords(ownType, text)), text);
}

function keyOf(kind: string, name: string, text: string): string {
  return `${kind}:${[...(name || text.replace(/\s/g, ""))].slice(0, MAX_NAME).join("")}`;
}

export function splitKey(key: string): { kind: string; name: string } {
  const colon = key.indexOf(":");
  return { kind: key.slice(0, colon), name: key.slice(colon + 1) };
}
