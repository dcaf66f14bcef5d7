import { join } from "node:path";
import { onTestFinished } from "vitest";
import { Alerts } from "../../src/alerts/alerts.js";
import { Graph } from "../../src/graph/graph.js";
import { openStore } from "../../src/sink/open-store.js";
import { folderWith, publish } from "../support/news.js";

export const rulesFile = (yaml) => join(folderWith({ "alerts.yaml": yaml }), "alerts.yaml");

/** Alert rules over an empty store. `tell` stores a document, and stores and gives the alerts that it raises. */
export async function desk(yaml, options = {}) {
  const file = rulesFile(yaml);
  const store = await openStore({ data: ":memory:" });
  const graph = new Graph(store);
  const alerts = new Alerts(graph, { alerts: file, ...options });
  onTestFinished(() => alerts.close().then(() => store.close()));
  let count = 0;
  const save = async (facts, { id = `doc-${count++}`, ...fields } = {}) => {
    const { record, change } = await publish(store, id, [facts].flat(), fields);
    return { record, position: change.position, facts: change.added };
  };
  const tell = async (facts, fields) => {
    const raised = await alerts.decide(await save(facts, fields));
    await store.addAlerts(raised);
    alerts.wake();
    return raised;
  };
  return { file, store, graph, alerts, save, tell };
}
