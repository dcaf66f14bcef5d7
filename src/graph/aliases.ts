import { z } from "zod";
import { foldName } from "../names/fold.js";
import { KINDS, partyKey, splitKey, typeInName } from "../names/party-key.js";
import { placeNamed, placeOfNationality } from "../names/places.js";
import { loadRuleFiles, type RuleFile } from "../rules/rule-files.js";
import type { AddedAlias } from "./answers.js";

export const nameSchema = z.union([z.string().trim().min(1).max(500), z.number()]).transform(String);
const type = z.string().regex(/^[^\s:]+$/, "give an entity type, such as ORG, LOC, REF, PIPE, TERM or OFI");

export const aliasesSchema = z
  .array(
    z.strictObject({
      name: nameSchema,
      type: type.optional(),
      aliases: z.array(z.union([nameSchema, z.strictObject({ name: nameSchema, type })])).default([]),
    }),
  )
  .default([]);

type Entries = z.output<typeof aliasesSchema>;
export type AliasFiles = RuleFile<Entries>[];

/** A short name that the news itself gave to an organisation, as in "Nordvik Energy ASA (NVK)". */
export interface LearnedAlias {
  alias: string;
  name: string;
}

export function loadAliasFiles(usersFolder?: string): AliasFiles {
  return loadRuleFiles("aliases", aliasesSchema, usersFolder);
}

function statedType(name: string): string | undefined {
  return placeNamed(name) ? "LOC" : typeInName(name);
}

/** The keys that each alias of an entry may have been stored under, each with the key and type that it stands for. */
function* pairsOf({ name, type: given, aliases }: Entries[number]) {
  const ownType = given?.toUpperCase() ?? statedType(name);
  for (const [index, alias] of aliases.entries()) {
    const text = typeof alias === "string" ? alias : alias.name;
    const aliasType = typeof alias === "string" ? statedType(text) : alias.type.toUpperCase();
    const fixedType = ownType ?? aliasType;
    for (const type of fixedType ? [fixedType] : Object.keys(KINDS)) {
      // The tagger takes a name that it can't place for an organisation.
      for (const taggedAs of aliasType ? [aliasType] : ownType ? [type, "ORG"] : [type]) {
        yield { index, text, from: partyKey(taggedAs, text), to: partyKey(type, name) };
      }
    }
  }
}

/** Which stored keys are one node. A user's entries overrule the shipped ones, and those overrule learned ones. */
export class Aliases {
  private readonly targets = new Map<string, string>();
  private readonly members = new Map<string, string[]>();
  /** As written, by key. */
  private readonly spellings = new Map<string, string>();

  constructor(files: AliasFiles, learned: LearnedAlias[] = [], added: AddedAlias[] = []) {
    const claimed = new Map<string, string>();
    for (const file of files) {
      for (const [position, entry] of file.value.entries()) {
        for (const type of entry.type ? [entry.type.toUpperCase()] : Object.keys(KINDS)) {
          const key = partyKey(type, entry.name);
          this.spellings.set(key, entry.name);
          if (file.isUsers && !claimed.has(key)) this.targets.delete(key);
        }
        for (const { index, text, from, to } of pairsOf(entry)) {
          if (from === to) continue;
          const rival = claimed.get(from);
          const fault = (message: string) => file.fault([position, "aliases", index], `"${text}" ${message}.`);
          if (rival !== undefined && foldName(rival) !== foldName(entry.name)) {
            throw fault(`is already an alias of "${rival}": keep one of the two`);
          }
          if (this.chainOf(to).includes(from)) throw fault(`and "${entry.name}" are aliases of each other: keep one`);
          this.targets.set(from, to);
          if (!this.spellings.has(from)) this.spellings.set(from, text);
          if (file.isUsers) claimed.set(from, entry.name);
        }
      }
    }
    for (const { alias, of } of added) {
      if (this.chainOf(of.key).includes(alias.key)) continue;
      this.targets.set(alias.key, of.key);
      for (const { key, name } of [alias, of]) if (!this.spellings.has(key)) this.spellings.set(key, name);
    }
    for (const { alias, name } of learned) {
      const [from, to] = [partyKey("ORG", alias), partyKey("ORG", name)];
      if (this.spellings.has(from) || this.chainOf(to).includes(from)) continue;
      this.targets.set(from, to);
      this.spellings.set(from, alias);
      if (!this.spellings.has(to)) this.spellings.set(to, name);
    }
    for (const key of this.targets.keys()) {
      const node = this.nodeOf(key);
      this.members.set(node, [...this.keysOf(node), key]);
    }
  }

  /** The key of the node that a stored key belongs to. */
  nodeOf(key: string): string {
    const target = this.targets.get(key);
    return target === undefined ? key : this.nodeOf(target);
  }

  /** A node's own key, and then those of its aliases. */
  keysOf(node: string): string[] {
    return this.members.get(node) ?? [node];
  }

  spellingOf(key: string): string | undefined {
    return this.spellings.get(key);
  }

  /** Keys with this in their name that lead to another node, or that another leads to. */
  containing(folded: string): string[] {
    return [...this.targets.keys(), ...this.members.keys()].filter((key) => splitKey(key).name.includes(folded));
  }

  /** The nodes that a name or key could mean, stored or not, apart from those of the user's own kinds. */
  candidates(name: string): string[] {
    if (/^[a-z][^\s:]*:[^\sA-Z]+$/.test(name)) return [this.nodeOf(name)];
    const stated = statedType(name);
    const types = stated ? [stated] : [...Object.keys(KINDS), "OTHER"];
    const keys = placeOfNationality(name) ? [partyKey("LOC", name)] : types.map((type) => partyKey(type, name));
    return [...new Set(keys.map((key) => this.nodeOf(key)))];
  }

  private chainOf(key: string): string[] {
    const target = this.targets.get(key);
    return target === undefined ? [key] : [key, ...this.chainOf(target)];
  }
}

/** Whether a key is of a user's own kind and has this name. Such kinds can't be listed beforehand. */
export function isOwnKindNamed(key: string, folded: string): boolean {
  const { kind, name } = splitKey(key);
  return name === folded && !Object.values(KINDS).includes(kind);
}
