import { OfftakeError } from "../../errors.js";
import type { Word } from "../../parse/sentence.js";
import type { Trigger } from "../../verbnet/frames.js";
import { matchRule, type Reading } from "../events/match-rule.js";
import type { Filling } from "../filling.js";
import type { Mention } from "../flow.js";
import { matchFrame, triggersAt, triggersSpelledLike } from "../match-frame.js";
import { type Scene, sceneOf } from "../scene.js";
import { type Rulebook, show, summaryOfEvent, summaryOfRelation, type Trial } from "./trial.js";

interface Verdict {
  rule: string;
  word: Word;
  outcome: string;
}

const WORD_CLASSES: Record<string, string> = { NOUN: "a noun", PROPN: "a name", VERB: "a verb", ADJ: "an adjective" };
const OVERRULED = "matches, but another rule says the same or more, and is reported instead";

/** Says in lines what each rule made of a text, or what the one named did. */
export function explain(rulebook: Rulebook, trial: Trial, only?: string): string[] {
  const triggers = only === undefined ? undefined : triggersOf(rulebook, only);
  const verdicts = trial.readings
    .flatMap((reading) => [...frameVerdicts(rulebook, reading, trial), ...eventVerdicts(reading, trial)])
    .filter(({ rule }) => only === undefined || rule === only);
  const lines = verdicts.map(({ rule, word, outcome }) => `${rule} at "${word.text}": ${outcome}`);
  const silence = triggers
    ? `${only}: none of its triggers is in the text (${triggers.join(", ")})`
    : "No rule has a trigger in the text.";
  return [showEntities(trial), ...(lines.length > 0 ? lines : [silence])];
}

export function showEntities({ readings }: Trial): string {
  const entities = readings.flatMap(({ sentence }) => sentence.entities.map(({ text, type }) => `${text} (${type})`));
  return `Entities: ${entities.join(", ") || "none"}`;
}

function triggersOf({ frames, events }: Rulebook, name: string): string[] {
  const ofFrame = frames.frames
    .get(name)
    ?.triggers.map(({ word, particle }) => (particle ? `${word} ${particle}` : word));
  const eventRule = events.rules.find(({ written }) => written.name === name);
  if (!ofFrame && !eventRule) {
    throw new OfftakeError(`No frame or event rule is named "${name}": leave out --rule to see those that apply.`);
  }
  return [...new Set([...(ofFrame ?? []), ...(eventRule?.actions.keys() ?? [])])];
}

function frameVerdicts({ frames }: Rulebook, { sentence, mentions }: Reading, trial: Trial): Verdict[] {
  const scene = sceneOf(sentence, mentions, frames);
  return scene.sentence.words.flatMap((word) => {
    const fitting = triggersAt(scene, word);
    const spelled = word.entity ? (frames.wordTriggers.get(word.lower) ?? []) : triggersSpelledLike(frames, word);
    const unfit = spelled.filter(({ frame }) => !fitting.some((trigger) => trigger.frame === frame));
    const byFrame = new Map(unfit.map((trigger) => [trigger.frame.name, misfitOf(trigger, word)]));
    for (const trigger of fitting) byFrame.set(trigger.frame.name, frameOutcome(scene, trigger, word, trial));
    return [...byFrame].map(([rule, outcome]) => ({ rule, word, outcome }));
  });
}

function misfitOf({ form, particle }: Trigger, word: Word): string {
  if (word.entity) return `no match: the word is part of the entity "${word.entity.text}"`;
  if (particle) return `no match: it needs "${particle}" after the verb`;
  const read = WORD_CLASSES[word.upos] ?? word.upos;
  return form === "verb" && word.upos === "VERB"
    ? "no match: the word describes a noun here, or goes with a particle"
    : `no match: the word was read as ${read}, and the frame has it under ${form}s`;
}

function frameOutcome(scene: Scene, trigger: Trigger, word: Word, trial: Trial): string {
  const { filling, failure } = matchFrame(scene, trigger, word);
  if (failure) return `no match: ${failure}; found ${showFilling(scene, filling)}`;
  const start = word.entity?.start ?? word.start;
  const own = trial.relations.filter(({ rule, trigger: at }) => rule === trigger.frame.name && at.start === start);
  return own.length > 0 ? `gives ${own.map((relation) => show(summaryOfRelation(relation))).join(" ")}` : OVERRULED;
}

function showFilling({ sentence }: Scene, { actors, supplier, recipient, via, goods }: Filling): string {
  const names = (mentions: Mention[]) => mentions.map(({ party }) => party.text);
  const products = goods.flatMap(({ product }) => (product ? [sentence.words[product.last]!.text] : []));
  const found = { subject: names(actors), supplier: names(supplier), recipient: names(recipient), via: names(via) };
  return show({ ...found, product: products }).replace("{  }", "no role");
}

function eventVerdicts(reading: Reading, trial: Trial): Verdict[] {
  return reading.sentence.words.flatMap((word) =>
    (reading.rules.byTrigger.get(word.lower) ?? []).map((rule) => {
      const { name } = rule.written;
      const match = matchRule(reading, rule, word.index);
      const own = trial.events.filter((event) => event.rule === name && event.trigger.start === word.start);
      const given = own.length > 0 ? `gives ${own.map((event) => show(summaryOfEvent(event))).join(" ")}` : OVERRULED;
      return { rule: name, word, outcome: typeof match === "string" ? `no match: ${match}` : given };
    }),
  );
}
