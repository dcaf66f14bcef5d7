import type { ParsedSentence } from "../parse/sentence.js";
import type { FrameRules } from "../verbnet/frames.js";
import type { Flow, Mention } from "./flow.js";
import { fitsTrigger, matchFrame, triggersSpelledLike } from "./match-frame.js";
import { mergeFlows } from "./merge-flows.js";
import { type Scene, sceneOf } from "./scene.js";

/** The most relations that one sentence gives. */
const MAX_FLOWS = 200;

/** The flows that the frames find in one sentence. */
export function proposeFlows(sentence: ParsedSentence, mentions: Mention[], rules: FrameRules): Flow[] {
  if (mentions.length === 0) return [];
  let scene: Scene | undefined;
  const flows: Flow[] = [];
  const context = { rules };
  for (const word of sentence.words) {
    for (const trigger of triggersSpelledLike(context, word)) {
      if (!fitsTrigger(trigger, word) || flows.length >= MAX_FLOWS) continue;
      scene ??= sceneOf(sentence, mentions, rules);
      const found = matchFrame(scene, trigger, word).flows;
      flows.push(...found);
      if (found.length > 0 && trigger.frame.isUsers) break;
    }
  }
  return flows.length > 1 ? mergeFlows(sentence, flows.slice(0, MAX_FLOWS)) : flows;
}
