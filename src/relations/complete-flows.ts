import type { Word } from "../parse/sentence.js";
import { subjectOf } from "../simplify/clause.js";
import { formsOf } from "../simplify/inflections.js";
import { childOf, isVerb, parentOf } from "../simplify/tree.js";
import type { Frame } from "../verbnet/frames.js";
import { type End, opposite } from "./filling.js";
import type { Flow, Mention } from "./flow.js";
import { distinct, partiesOf } from "./parties.js";
import { kindOfMention, type Scene } from "./scene.js";

/** The subject of these is a witness to a flow, or its opponent, and no party to it. */
const ONLOOKING = formsOf(
  `say tell report show estimate add note write believe think expect warn claim confirm accuse ask urge call press
  sanction target seize block attack hit strike oppose approve allow permit authorise authorize compete threaten impose
  want push track monitor criticise criticize prevent bar grant`,
);
const AVOIDING = formsOf("bypass avoid rival replace than instead unlike compete parallel beside alternative");
const CONTRASTS = new Set(["until", "unless", "while", "whereas", "though", "although", "but", ";"]);
const UNBUILT = new Set(["proposed", "planned", "build", "building", "construct", "construction", "future"]);
const SHUT = new Set(["shut", "shuts", "offline", "closed", "idled", "suspended", "halted", "abandoned", "cancelled"]);
const RUNNING = new Set(["completed", "opened", "reopened", "resumed", "restarted", "existing", "currently", "now"]);
const MAX_CLIMB = 8;
const AVOIDING_REACH = 4;

/** Gives a flow the sentence's one pipeline, where the flow names none: "Vell Line was shut, halting oil to Peru". */
export function withRoute(scene: Scene, flows: Flow[]): Flow[] {
  const { words } = scene.sentence;
  const routes = scene.mentions.filter((mention) => kindOfMention(scene, mention) === "route");
  const route = routes[0];
  if (!route || distinct(routes).length > 1) return flows;
  const before = words.slice(Math.max(0, route.first - AVOIDING_REACH), route.first);
  if (before.some(({ lower }) => AVOIDING.has(lower))) return flows;
  const isTaken = flows.some(({ via }) => via.some(({ party }) => party.key === route.party.key));
  return flows.map((flow) => {
    const trigger = words[flow.trigger]!;
    const frame = scene.rules.frames.get(flow.rule)!;
    if (flow.via.length > 0 || frame.isUsers || frame.subject === "via" || !frame.prepositions.has("via")) return flow;
    const hasActor = scene.mentionAt[childOf(trigger, "nsubj")?.index ?? -1] !== undefined;
    if (isVerb(trigger) && (isTaken || hasActor || flow.trigger < route.first)) return flow;
    const between = words.slice(Math.min(route.last, flow.trigger), Math.max(route.first, flow.trigger));
    return between.some(({ lower }) => CONTRASTS.has(lower)) ? flow : { ...flow, via: [route] };
  });
}

/** A flow through a pipeline that is still to be built, or is shut, is not going on, whatever its verb's tense. */
export function withStateOfRoute(scene: Scene, flow: Flow): Flow {
  const isOnRoute =
    scene.rules.frames.get(flow.rule)!.subject === "via" ||
    flow.via.some((stop) => kindOfMention(scene, stop) === "route");
  if (flow.status !== "actual" || !isOnRoute) return flow;
  const { words } = scene.sentence;
  if (words.some(({ lower }) => RUNNING.has(lower))) return flow;
  const cue = words.find(({ lower, entity }) => !entity && (UNBUILT.has(lower) || SHUT.has(lower)));
  return cue ? { ...flow, status: SHUT.has(cue.lower) ? "stopped" : "planned" } : flow;
}

/** Gives a flow with one end the party that its sentence is about: "Peru is short of the gas imported from Chile". */
export function withTopic(scene: Scene, frame: Frame, flow: Flow): Flow[] {
  if (frame.isUsers || Boolean(flow.supplier) === Boolean(flow.recipient)) return [flow];
  const end: End = flow.supplier ? "recipient" : "supplier";
  const trigger = scene.sentence.words[flow.trigger]!;
  const isAgent = frame.triggers.some(({ form, word }) => form === "agent" && trigger.lower.startsWith(word));
  const isBare = trigger.entity !== undefined && frame.subject !== "via";
  const isHandled = trigger.dep === "obj" && scene.rules.words.handling.has(scene.sentence.words[trigger.head]!.lower);
  const isUnsaid = isBare ? end === "recipient" || isHandled : !isAgent && frame.subject === end;
  if (!isUnsaid || flow.unnamed?.[end] || (end === "supplier" && frame.goods !== "implied" && !isBare)) return [flow];
  const topics = topicsOf(scene, trigger);
  const taken = [flow[opposite(end)]!, ...flow.via];
  if (topics.length === 0 || topics.some((topic) => taken.some(({ party }) => party.key === topic.party.key)))
    return [flow];
  return topics.map((topic) => ({ ...flow, [end]: topic }));
}

/** The named subject of the nearest clause that holds a word, or that subject's owner. */
function topicsOf(scene: Scene, trigger: Word): Mention[] {
  const { sentence } = scene;
  let word: Word | undefined = trigger;
  for (let climbed = 0; word && climbed < MAX_CLIMB; climbed++, word = parentOf(sentence, word)) {
    if (!isVerb(word) && !childOf(word, "nsubj")) continue;
    if (ONLOOKING.has(word.lower)) break;
    const subject = subjectOf(sentence, word);
    if (!subject) continue;
    const possessor = childOf(subject, "nmod:poss");
    const named = partiesOf(scene, subject);
    const parties = named.length > 0 || !possessor ? named : partiesOf(scene, possessor);
    const ends = parties.filter((party) => kindOfMention(scene, party) !== "route");
    if (ends.length > 0) return ends;
  }
  return [];
}
