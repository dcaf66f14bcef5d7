import { loadEventRules } from "../../src/relations/events/event-rules.js";
import { findEvents } from "../../src/relations/events/find-events.js";
import { findMentions } from "../../src/relations/mentions.js";
import { loadFrameRules } from "../../src/verbnet/frames.js";

const frames = loadFrameRules();
const shipped = loadEventRules();

/** The events of a parsed document, in terms of their sentences' words. */
export function foundIn(document, rules = shipped) {
  const mentions = findMentions(document, frames);
  return document.sentences.flatMap((sentence, at) =>
    findEvents({ text: document.text, sentence, mentions: mentions[at], rules }),
  );
}

/** Each event as its action, status and roles' words. */
export function eventsIn(document, rules = shipped) {
  return foundIn(document, rules).map(({ action, status, roles }) => ({
    action,
    status,
    ...Object.fromEntries([...roles].map(([role, { value }]) => [role, value.text])),
  }));
}
