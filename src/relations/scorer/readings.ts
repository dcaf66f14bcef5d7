import { addTo } from "../../collections.js";
import type { WordRange } from "../../parse/sentence.js";
import { STATUSES, type Status } from "../../records.js";
import type { Mention } from "../flow.js";
import type { Tie } from "./inputs.js";
import type { SentenceView } from "./positions.js";
import type { TieScores } from "./tie-network.js";

type Role = "supplier" | "recipient" | "via";

/** A flow as the network reads it, not yet matched with a frame. */
export interface Reading {
  supplier: Mention | null;
  recipient: Mention | null;
  via: Mention[];
  product: WordRange | null;
  status: Status;
  /** Whether the status leads "actual" clearly enough to overrule a frame. */
  isSureOfStatus: boolean;
  confidence: number;
}

interface Link {
  from: number;
  to: number;
  /** The positions at which the two parties are read. */
  fromAt: number;
  toAt: number;
  chance: number;
}

interface Goods {
  first: number;
  last: number;
  chance: number;
}

/** A via or a product is joined to a flow where it is likelier than not, whatever the user's threshold. */
const LIKELY = 0.5;
/** Calling a planned or denied flow actual misleads more than the reverse, so "actual" must win by this margin. */
const ACTUAL_HANDICAP = 1;
const CLEAR_LEAD = 0.25;

type StatusReading = Pick<Reading, "status" | "isSureOfStatus">;

/** Joins one sentence's pairwise scores into flows. */
class ReadingBuilder {
  readonly readings: Reading[] = [];
  readonly #usedLinks = new Set<Link>();
  readonly #usedGoods = new Set<string>();

  constructor(
    private readonly view: SentenceView,
    private readonly scores: TieScores,
    private readonly threshold: number,
  ) {}

  build(): Reading[] {
    const isSure = (link: Link): boolean => link.chance >= this.threshold;
    const [direct, entries, exits] = [
      this.#links("supplier", "recipient"),
      this.#links("supplier", "via"),
      this.#links("via", "recipient"),
    ];
    const likelierWay = (link: Link): boolean =>
      !direct.some(
        (back) => back.from === link.to && back.to === link.from && back.chance > Math.min(0.9, link.chance),
      );
    for (const link of direct.filter(isSure).filter(likelierWay)) {
      const legs = entries
        .filter((entry) => entry.from === link.from)
        .flatMap((entry) =>
          exits.filter((exit) => exit.from === entry.to && exit.to === link.to).map((exit) => [entry, exit] as const),
        )
        .filter(([entry, exit]) => (entry.chance + exit.chance) / 2 >= Math.max(LIKELY, this.threshold));
      for (const leg of legs.flat()) this.#usedLinks.add(leg);
      this.#add(
        link,
        link.fromAt,
        link.toAt,
        legs.map(([entry]) => entry.toAt),
      );
    }
    const spare = (links: Link[]): Link[] => links.filter((link) => isSure(link) && !this.#usedLinks.has(link));
    for (const links of groupBy(spare(entries), (link) => link.from)) {
      this.#add(
        weakest(links),
        links[0]!.fromAt,
        undefined,
        links.map((link) => link.toAt),
      );
    }
    for (const links of groupBy(spare(exits), (link) => link.to)) {
      this.#add(
        weakest(links),
        undefined,
        links[0]!.toAt,
        links.map((link) => link.fromAt),
      );
    }
    this.#addLoneEnds("supplier");
    this.#addLoneEnds("recipient");
    return this.readings;
  }

  #bestMention(anchor: number, party: number, tie: Tie): [position: number, odds: number] {
    return this.view.parties[party]!.map((at): [number, number] => [at, this.scores.odds(anchor, at, tie)]).reduce(
      (best, next) => (next[1] > best[1] ? next : best),
    );
  }

  /** Each pair is read twice, once from either party, and the two readings are averaged. */
  #links(fromRole: Role, toRole: Role): Link[] {
    const links: Link[] = [];
    const [onward, back] = [`${fromRole}>${toRole}` as Tie, `${toRole}>${fromRole}` as Tie];
    for (const from of this.view.parties.keys()) {
      for (const to of this.view.parties.keys()) {
        if (from === to) continue;
        const [toAt, onwardOdds] = this.#bestMention(from, to, onward);
        const [fromAt, backOdds] = this.#bestMention(to, from, back);
        const chance = this.scores.chance((onwardOdds + backOdds) / 2, "links");
        if (chance >= Math.min(this.threshold, LIKELY) / 2) links.push({ from, to, fromAt, toAt, chance });
      }
    }
    return links;
  }

  #partyAt(position: number): number {
    return this.view.parties.findIndex((mentions) => mentions.includes(position));
  }

  /** Runs of positions that all these ends send or get. A tagged product stands alone. */
  #goods(ends: [party: number, role: Role][], threshold: number): Goods[] {
    const runs: Goods[] = [];
    const { positions } = this.view;
    for (const [at, { kind, mention }] of positions.entries()) {
      const odds = ends.reduce((sum, [party, role]) => sum + this.scores.odds(party, at, `${role}>product`), 0);
      const chance = this.scores.chance(odds / ends.length, "goods");
      if (mention || chance < Math.min(threshold, LIKELY)) continue;
      const open = runs.at(-1);
      // "liquefied natural gas (LNG)" is one product.
      if (open?.last === at - 2 && positions[at - 1]!.word.text === "(" && positions[at + 1]?.word.text === ")")
        continue;
      if (open?.last === at - 1 && kind !== "PROD" && positions[at - 1]!.kind !== "PROD") {
        open.last = at;
        open.chance = Math.max(open.chance, chance);
      } else runs.push({ first: at, last: at, chance });
    }
    const hasNoun = ({ first, last }: Goods): boolean =>
      positions.slice(first, last + 1).some(({ kind, word }) => kind === "PROD" || word.xpos.startsWith("NN"));
    const likeliestFirst = runs
      .filter((run) => run.chance >= threshold && hasNoun(run))
      .sort((a, b) => b.chance - a.chance);
    return groupBy(likeliestFirst, (goods) => this.#textOf(goods)).map(([goods]) => goods!);
  }

  #textOf({ first, last }: Goods): string {
    const { positions } = this.view;
    return positions
      .slice(first, last + 1)
      .map(({ word, first, last }) => `${word.lower}/${last - first}`)
      .join(" ");
  }

  #add(link: Link, supplierAt: number | undefined, recipientAt: number | undefined, viaAt: number[]): void {
    const ends: [number, Role][] = [];
    if (supplierAt !== undefined) ends.push([this.#partyAt(supplierAt), "supplier"]);
    if (recipientAt !== undefined) ends.push([this.#partyAt(recipientAt), "recipient"]);
    const status = this.#status([
      [link.from, link.toAt],
      [link.to, link.fromAt],
    ]);
    const found = this.#goods(ends, LIKELY);
    for (const goods of found) for (const end of ends) this.#usedGoods.add(`${end} ${this.#textOf(goods)}`);
    for (const goods of found.length ? found : [undefined]) {
      this.#push(supplierAt, recipientAt, viaAt, goods, status, link.chance);
    }
  }

  #addLoneEnds(role: "supplier" | "recipient"): void {
    for (const [party, mentions] of this.view.parties.entries()) {
      for (const goods of this.#goods([[party, role]], this.threshold)) {
        if (this.#usedGoods.has(`${[party, role]} ${this.#textOf(goods)}`)) continue;
        const distance = (at: number): number => Math.abs(at - goods.first);
        const at = mentions.reduce((nearest, next) => (distance(next) < distance(nearest) ? next : nearest));
        const [supplierAt, recipientAt] = role === "supplier" ? [at, undefined] : [undefined, at];
        this.#push(supplierAt, recipientAt, [], goods, this.#status([[party, goods.last]]), goods.chance);
      }
    }
  }

  #status(cells: [anchor: number, position: number][]): StatusReading {
    const odds = STATUSES.map(
      (status, index) =>
        cells.reduce((sum, [anchor, at]) => sum + this.scores.statusOdds(anchor, at)[index]!, 0) / cells.length -
        (status === "actual" ? ACTUAL_HANDICAP : 0),
    );
    const best = Math.max(...odds);
    return {
      status: STATUSES[odds.indexOf(best)]!,
      isSureOfStatus: best - odds[STATUSES.indexOf("actual")]! > CLEAR_LEAD,
    };
  }

  #push(
    supplierAt: number | undefined,
    recipientAt: number | undefined,
    viaAt: number[],
    goods: Goods | undefined,
    status: StatusReading,
    confidence: number,
  ): void {
    const { positions } = this.view;
    const mentionAt = (at: number | undefined): Mention | null => (at === undefined ? null : positions[at]!.mention!);
    this.readings.push({
      supplier: mentionAt(supplierAt),
      recipient: mentionAt(recipientAt),
      via: viaAt.toSorted((a, b) => a - b).map((at) => positions[at]!.mention!),
      product: goods ? { first: positions[goods.first]!.first, last: positions[goods.last]!.last } : null,
      ...status,
      confidence,
    });
  }
}

function groupBy<Item>(items: Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return [...groups.values()];
}

function weakest(links: Link[]): Link {
  return links.reduce((least, link) => (link.chance < least.chance ? link : least));
}

export function readFlows(view: SentenceView, scores: TieScores, threshold: number): Reading[] {
  return new ReadingBuilder(view, scores, threshold).build();
}
