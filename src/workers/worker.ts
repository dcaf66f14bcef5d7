/** The program of a worker thread: it loads the model and rules once, and extracts until it is ended. */
import { on } from "node:events";
import { parentPort, workerData } from "node:worker_threads";
import { messageOf, OfftakeError } from "../errors.js";
import { createPipeline } from "../pipeline/pipeline.js";
import type { Reply, Task } from "./messages.js";

const reply = (message: Reply) => parentPort!.postMessage(message);
const fail = (error: unknown) =>
  reply({ failure: { message: messageOf(error), isPlain: error instanceof OfftakeError } });

const pipeline = await createPipeline(workerData).catch(fail);
if (pipeline) {
  reply({ versions: pipeline.versions });
  for await (const [task] of on(parentPort!, "message")) {
    if (task === null) break;
    const { document, options } = task as Task;
    await pipeline.extractTimed(document, options).then((result) => reply({ result }), fail);
  }
  await pipeline.close();
}
