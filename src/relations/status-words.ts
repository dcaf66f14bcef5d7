import type { Status } from "../records.js";
import { formsOf } from "../simplify/inflections.js";

/**
 * What a governing word does to what it governs. Beyond a status: `passes` hands on its own status ("will begin
 * shipping"), `prolongs` too but negated it stops ("will not resume"), and `changes` ignores negation ("did not raise
 * exports" says that there are exports).
 */
export type Effect = Exclude<Status, "actual"> | "passes" | "prolongs" | "changes";

function table(lists: Partial<Record<Effect, string>>): ReadonlyMap<string, Effect> {
  return new Map(
    Object.entries(lists).flatMap(([effect, words]) => [...formsOf(words)].map((word) => [word, effect as Effect])),
  );
}

const STOPPING = `stop halt cease suspend end terminate cancel discontinue quit ban block bar prohibit forbid
  interrupt freeze sever pause shun boycott embargo abandon scrap withhold blockade shelve lose`;

/** Verbs, adjectives and nouns that govern a clause: "agreed to ship", "a plan to ship", "denied that it shipped". */
export const OVER_CLAUSES = table({
  planned: `plan agree intend expect schedule set due slate commit pledge promise decide aim prepare contract
    sign vow poise about undertake project forecast design mean go agreement deal commitment pact accord
    memorandum mou order tender intention decision select choose pick appoint hire award win book arrange announce
    obligation oblige build approve approval tap charter suppose envisage yet`,
  possible: `hope seek try attempt consider want wish look talk negotiate negotiation discuss discussion offer proposal
    option ask urge request threaten threat able ability likely unlikely possible possibility potential willing keen
    interested interest explore study weigh mull eye need apply application capable chance opportunity risk effort
    press push encourage call suspect allege accuse fear like open permission licence license capacity way struggle
    examine evaluate contemplate doubt rumour rumor propose ready idea bid bidder reluctance reluctant right insist moot`,
  stopped: `${STOPPING} prevent drop`,
  denied: "refuse deny fail decline unable refusal failure reject avoid refrain unwilling rule",
  passes: "begin start commence manage help have use seem appear allow enable force get come move work let see permit",
  prolongs: "continue keep resume restart",
});

/** Words that govern a noun: "halted exports", "a ban on exports", "exports will begin". */
export const OVER_NOUNS = table({
  planned: `plan agree schedule contract propose sign agreement deal pact memorandum mou order tender pledge promise
    book build construct construction approve envisage charter allocate award pick select aim`,
  possible: `seek consider discuss discussion negotiate negotiation talk offer proposal option explore study weigh mull
    eye possibility prospect risk face threaten want request idea application`,
  stopped: `${STOPPING} suspension stoppage cessation interruption cutoff cancellation termination prohibition shut
    disrupt moratorium close closure idle majeure lack`,
  denied: "deny refuse reject dismiss",
  passes: `begin start commence make receive take get send launch secure provide allow become be add impose issue
    give arrive load see guarantee ensure enable use`,
  prolongs: "resume restart restore renew",
  changes: "increase boost raise double triple expand ramp step reach rise",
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

export const CUTTING = formsOf("cut");

/** "cut" alone lessens a flow, while "cut off" ends it. */
export const STOPS_WITH_PARTICLE: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  ["off", formsOf("cut turn switch choke break call")],
  ["out", formsOf("phase")],
  ["up", formsOf("dry blow")],
]);
