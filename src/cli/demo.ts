/** `serve --demo`: sample stories about invented firms, sent through the same door as any other news. */
import { setTimeout as sleep } from "node:timers/promises";
import { z } from "zod";
import { messageOf } from "../errors.js";
import { packageFile } from "../package-files.js";
import type { Service, ServiceOptions } from "../service/service.js";
import { readYaml } from "../yaml/read-yaml.js";

const stories = z.array(z.strictObject({ text: z.string(), source: z.string().default("Sample Wire") }));
const script = z.strictObject({ opening: stories, later: stories });

/** Milliseconds between stories. The later ones are saved for when somebody has the console open. */
const PACE = { opening: 300, watched: 1500, unwatched: 20_000 };
const TICK = 100;

/** Samples stay out of the usual store unless one is named. */
export function withDemoDefaults(options: ServiceOptions): ServiceOptions {
  const data = options.data ?? (options.elasticsearch ? undefined : ":memory:");
  return { ...options, data, alerts: options.alerts ?? packageFile("examples/demo/alerts.yaml") };
}

function demoStories() {
  return readYaml(packageFile("examples/demo/stories.yaml"), script).value;
}

export async function playDemo(service: Service, isWatched: () => boolean, signal: AbortSignal): Promise<void> {
  try {
    const { opening, later } = demoStories();
    for (const [index, story] of [...opening, ...later].entries()) {
      const pause = () => (index < opening.length ? PACE.opening : isWatched() ? PACE.watched : PACE.unwatched);
      for (let waited = 0; waited < pause(); waited += TICK) await sleep(TICK, undefined, { signal });
      await service.submit([{ ...story, id: `demo-${index + 1}` }]);
    }
    service.log.info("All the sample stories have been told.");
  } catch (error) {
    if (!signal.aborted) service.log.error({ reason: messageOf(error) }, "The demo has stopped.");
  }
}
