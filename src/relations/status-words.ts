import type { Status } from "../records.js";
import { formsOf } from "../simplify/inflections.js";

/**
 * What a governing word does to what it governs. Beyond a status: `passes` hands on its own status ("will begin
 * shipping"), and `presupposes` shields from it ("may cut exports" says that there are exports).
 */
export type Effect = Exclude<Status, "actual"> | "passes" | "presupposes";

function table(lists: Partial<Record<Effect, string>>): ReadonlyMap<string, Effect> {
  return new Map(
    Object.entries(lists).flatMap(([effect, words]) => [...formsOf(words)].map((word) => [word, effect as Effect])),
  );
}

const STOPPING = `stop halt cease suspend end terminate cancel discontinue quit ban block bar prohibit forbid
  interrupt freeze sever pause shun boycott embargo abandon scrap withhold blockade`;

/** Verbs, adjectives and nouns that govern a clause: "agreed to ship", "a plan to ship", "denied that it shipped". */
export const OVER_CLAUSES = table({
  planned: `plan agree intend expect schedule set due slate commit pledge promise decide aim prepare contract propose
    sign vow poise about ready undertake project forecast design mean go agreement deal commitment pact accord
    memorandum mou order tender intention decision select choose pick appoint hire award win book arrange announce
    obligation oblige build approve approval tap bid`,
  possible: `hope seek try attempt consider want wish look talk negotiate negotiation discuss discussion offer proposal
    option ask urge request threaten threat able ability likely unlikely possible possibility potential willing keen
    interested interest explore study weigh mull eye need apply application capable chance opportunity risk effort
    press push encourage call suspect allege accuse fear like open permission licence license capacity way struggle
    examine evaluate contemplate doubt rumour rumor`,
  stopped: `${STOPPING} prevent`,
  denied: "refuse deny fail decline unable refusal failure reject avoid refrain yet unwilling rule",
  passes: "begin start commence resume restart manage help have use seem appear allow enable force get come move work",
  presupposes: "continue keep",
});

/** Words that govern a noun: "halted exports", "a ban on exports", "exports will begin". */
export const OVER_NOUNS = table({
  planned: `plan agree schedule contract propose sign agreement deal pact memorandum mou order tender pledge promise
    book build construct construction approve`,
  possible: `seek consider discuss discussion negotiate negotiation talk offer proposal option explore study weigh mull
    eye possibility prospect risk face threaten want request`,
  stopped: `${STOPPING} suspension stoppage cessation interruption cutoff cancellation termination prohibition shut
    disrupt moratorium`,
  denied: "deny refuse reject",
  passes: `begin start commence resume restart make receive take get send launch increase boost raise double triple
    expand secure provide allow become be add ramp step impose issue give reach rise arrive load see restore`,
});

/** Adjectives before a noun: "the proposed pipeline". */
export const OF_ADJECTIVES = table({
  planned: "planned proposed future upcoming scheduled expected forthcoming",
  possible: "possible potential prospective alleged suspected",
  stopped: "former halted suspended cancelled canceled erstwhile defunct",
  denied: "no zero",
});

export const OF_MODALS = table({
  planned: "will 'll wo shall would 'd",
  possible: "may might can ca could should must",
});

/** "cut" alone lessens a flow, while "cut off" ends it. */
export const STOPS_WITH_PARTICLE: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  ["off", formsOf("cut turn switch choke break call")],
  ["out", formsOf("phase")],
  ["up", formsOf("dry")],
]);
