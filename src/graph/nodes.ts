/** Finds nodes by name and describes them, with aliases merged. */
import { distance } from "fastest-levenshtein";
import { addTo } from "../collections.js";
import { OfftakeError } from "../errors.js";
import { foldName } from "../names/fold.js";
import { KINDS, partyKey, splitKey, typeInName } from "../names/party-key.js";
import { placeNamed } from "../names/places.js";
import { decodeCursor, encodeCursor, pageSize } from "../sink/search.js";
import type { Page, Paging, PartySummary, Store } from "../sink/store.js";
import { type Aliases, isOwnKindNamed } from "./aliases.js";
import type { CountedNode, GraphNode } from "./answers.js";

const MAX_NAME = 500;
const SUGGESTIONS = 5;

export class UnknownNameError extends OfftakeError {
  override name = "UnknownNameError";

  constructor(
    readonly asked: string,
    readonly suggestions: GraphNode[],
  ) {
    const close = suggestions.map(({ name, type }) => `"${name}" (${type})`).join(", ");
    super(`No stored fact names "${asked}"${close ? `: did you mean ${close}?` : ", or anything like it."}`);
  }
}

export interface NodeSearch extends Paging {
  /** A part of a name or of an alias. */
  search?: string;
  types?: string[];
}

export const plainNode = ({ key, name, type }: GraphNode): GraphNode => ({ key, name, type });

/** What the key of a name holds, with and without words such as "refinery" or "Ltd". */
function ownName(name: string): string {
  return splitKey(partyKey(typeInName(name) ?? "ORG", name)).name;
}

export class Nodes {
  constructor(
    private readonly store: Store,
    readonly aliases: Aliases,
  ) {}

  /** The stored nodes that a name means, with the most facts first. */
  async named(name: string): Promise<CountedNode[]> {
    if (!name.trim() || name.length > MAX_NAME) {
      throw new OfftakeError(`A name has 1 to ${MAX_NAME} characters, and this has ${name.trim().length}.`);
    }
    const found = await this.stored(this.aliases.candidates(name.trim()));
    const folded = foldName(name);
    if (found.length > 0 || !folded) return found;
    const own = (await this.containing(folded)).filter(({ key }) => isOwnKindNamed(key, folded));
    return this.stored(own.map(({ key }) => this.aliases.nodeOf(key)));
  }

  async resolve(name: string): Promise<CountedNode[]> {
    const found = await this.named(name);
    if (found.length === 0) throw new UnknownNameError(name, await this.suggest(name));
    return found;
  }

  async describe(keys: string[]): Promise<(key: string) => GraphNode> {
    const nodes = new Map((await this.stored(keys)).map((node) => [node.key, plainNode(node)]));
    return (key) => nodes.get(key) ?? plainNode(this.merge(key, []));
  }

  /** Most facts first. */
  async search({ search = "", types, ...paging }: NodeSearch): Promise<Page<CountedNode>> {
    const size = pageSize(paging);
    const isRank = (parts: unknown[]) => parts.map((part) => typeof part).join() === "number,string";
    const after = paging.cursor ? decodeCursor<[number, string]>(paging.cursor, isRank) : undefined;
    const all = (await this.matching(search)).filter(({ type }) => types?.includes(type) ?? true);
    const rest = after
      ? all.filter(({ facts, key }) => facts < after[0] || (facts === after[0] && key > after[1]))
      : all;
    const last = rest.length > size ? rest[size - 1] : undefined;
    return { items: rest.slice(0, size), total: all.length, next: last ? encodeCursor([last.facts, last.key]) : null };
  }

  /** Names that hold the given one, are held in it, or are a few letters away. */
  async suggest(name: string): Promise<GraphNode[]> {
    const own = ownName(name.slice(0, MAX_NAME));
    if (!own) return [];
    // One slip of the finger leaves at least one of these whole.
    const half = Math.min(4, Math.max(1, Math.floor(own.length / 2)));
    const scores = new Map<string, number>();
    for (const piece of new Set([own.slice(0, half), own.slice(-half), own.slice(0, 2)])) {
      const keys = [...(await this.containing(piece)).map(({ key }) => key), ...this.aliases.containing(piece)];
      for (const key of keys) {
        const other = splitKey(key).name;
        const nested = Math.min(own.length, other.length) > 2 && (other.includes(own) || own.startsWith(other));
        const score = Math.min(distance(own, other), nested ? 1.5 : Number.POSITIVE_INFINITY);
        const node = this.aliases.nodeOf(key);
        if (score <= Math.max(1.5, own.length / 3)) scores.set(node, Math.min(score, scores.get(node) ?? score));
      }
    }
    const closest = [...scores].sort((a, b) => a[1] - b[1]).slice(0, 200);
    const nodes = await this.stored(closest.map(([key]) => key));
    return nodes
      .sort((a, b) => scores.get(a.key)! - scores.get(b.key)!)
      .slice(0, SUGGESTIONS)
      .map(plainNode);
  }

  /** Every node whose name or alias holds the text. */
  async matching(search: string): Promise<CountedNode[]> {
    if (!search.trim()) return this.merged(await this.store.listParties());
    const own = [foldName(search), ownName(search)].reduce((a, b) => (b && a.includes(b) ? b : a));
    if (!own) return [];
    const parties = await this.containing(own);
    const nodes = new Set([
      ...[...parties.map(({ key }) => key), ...this.aliases.containing(own)].map((key) => this.aliases.nodeOf(key)),
      ...this.aliases.candidates(search),
    ]);
    const read = new Set(parties.map(({ key }) => key));
    const keys = [...nodes].flatMap((node) => this.aliases.keysOf(node)).filter((key) => !read.has(key));
    return this.merged([...parties, ...(await this.store.listParties({ keys }))]);
  }

  /** Those of these nodes that stored facts name. */
  async stored(nodes: string[]): Promise<CountedNode[]> {
    const keys = [...new Set(nodes)].flatMap((node) => this.aliases.keysOf(node));
    return keys.length > 0 ? this.merged(await this.store.listParties({ keys })) : [];
  }

  private async containing(search: string): Promise<PartySummary[]> {
    return (await this.store.listParties({ search })).filter(({ key }) => splitKey(key).name.includes(search));
  }

  private merged(parties: PartySummary[]): CountedNode[] {
    const byNode = new Map<string, PartySummary[]>();
    for (const party of parties) addTo(byNode, this.aliases.nodeOf(party.key), party);
    return [...byNode]
      .map(([key, members]) => this.merge(key, members))
      .sort((a, b) => b.facts - a.facts || (a.key < b.key ? -1 : 1));
  }

  private merge(key: string, members: PartySummary[]): CountedNode {
    const { kind, name: folded } = splitKey(key);
    const own = members.find((member) => member.key === key);
    const place = kind === "place" ? placeNamed(folded) : undefined;
    const written = members.length > 1 || !own ? this.aliases.spellingOf(key) : undefined;
    return {
      key,
      name: place?.name ?? written ?? (own ?? members[0])?.name ?? folded,
      type: Object.keys(KINDS).find((type) => KINDS[type] === kind) ?? own?.type ?? kind.toUpperCase(),
      facts: members.reduce((sum, member) => sum + member.facts, 0),
    };
  }
}
