/** Preloaded through NODE_OPTIONS. A worker then crashes or hangs on a document that asks it to. */
import { BroadcastChannel, parentPort } from "node:worker_threads";

if (parentPort) {
  const reply = parentPort.postMessage.bind(parentPort);
  parentPort.postMessage = (message) => {
    const id = message.result?.extraction.id ?? "";
    if (id.startsWith("crash")) process.exit(3);
    if (id.startsWith("hang")) new BroadcastChannel("hanging").postMessage(id);
    while (id.startsWith("hang"));
    reply(message);
  };
}
