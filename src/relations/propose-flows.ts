import type { ParsedSentence } from "../parse/sentence.js";
import type { FrameRules } from "../verbnet/frames.js";
import { withRoute, withStateOfRoute, withTopic } from "./complete-flows.js";
import type { Flow, Mention } from "./flow.js";
import { matchFrame, triggersAt, triggersSpelledLike } from "./match-frame.js";
import { mergeFlows } from "./merge-flows.js";
import { sceneOf } from "./scene.js";

/** The most relations that one sentence gives. */
const MAX_FLOWS = 200;

/** The flows that the frames find in one sentence. */
export function proposeFlows(sentence: ParsedSentence, mentions: Mention[], rules: FrameRules): Flow[] {
  if (mentions.length === 0 || !sentence.words.some((word) => triggersSpelledLike(rules, word).length > 0)) return [];
  const scene = sceneOf(sentence, mentions, rules);
  const flows: Flow[] = [];
  for (const word of scene.sentence.words) {
    for (const trigger of triggersAt(scene, word)) {
      if (flows.length >= MAX_FLOWS) break;
      const found = matchFrame(scene, trigger, word).flows;
      flows.push(...found);
      if (found.length > 0 && trigger.frame.isUsers) break;
    }
  }
  const stated = mergeFlows(scene.sentence, flows.slice(0, MAX_FLOWS));
  const completed = withRoute(scene, stated).flatMap((flow) => withTopic(scene, rules.frames.get(flow.rule)!, flow));
  return mergeFlows(scene.sentence, completed.slice(0, MAX_FLOWS)).map((flow) => withStateOfRoute(scene, flow));
}
