import { createParser } from "eventsource-parser";
import { onTestFinished } from "vitest";
import { freePorts } from "../../scripts/services/processes.mjs";
import { startHttp } from "../../src/http/server.js";
import { partyKey } from "../../src/names/party-key.js";
import { startService } from "../../src/service/start-service.js";
import { partiesOf } from "../../src/sink/facts.js";
import { saveDocuments } from "../../src/sink/save-documents.js";
import { story } from "./sample-facts.js";

/** A service with HTTP on a free loopback port. */
export async function serveHttp(options = {}, httpOptions = {}) {
  const service = await startService({ data: ":memory:", ...options });
  // Not port 0, or another test could be given the port during `interrupt`.
  const [port] = await freePorts(1);
  let http = await startHttp(service, { port, ...httpOptions });
  const { url } = http;

  async function call(method, path, body, headers = {}) {
    const isJson = body !== undefined && typeof body !== "string" && !Buffer.isBuffer(body);
    const response = await fetch(url + path, {
      method,
      body: isJson ? JSON.stringify(body) : body,
      headers: { ...(isJson && { "content-type": "application/json" }), ...headers },
    });
    const text = await response.text();
    const hasJson = response.headers.get("content-type")?.startsWith("application/json");
    return { status: response.status, headers: response.headers, body: hasJson ? JSON.parse(text) : text };
  }

  return {
    service,
    url,
    call,
    get: async (path) => (await call("GET", path)).body,
    /** Stores hand-written facts, each `[id, facts, fields]`, so that a test doesn't hinge on the model. */
    save: (...stories) => saveDocuments(service.store, stories.map(keyedStory)),
    /** Drops every connection, and listens again on the same port once `meanwhile` is done. */
    async interrupt(meanwhile) {
      await http.close();
      // Or fetch, which shares this process, may not yet know that its idle connections are gone.
      await new Promise((resolve) => setTimeout(resolve, 50));
      await meanwhile();
      http = await startHttp(service, { ...httpOptions, port: Number(new URL(url).port) });
    },
    async close() {
      await http.close();
      await service.close();
    },
  };
}

function keyedStory([id, facts, fields]) {
  for (const { party } of facts.flatMap(partiesOf)) party.key = partyKey(party.type, party.text);
  return story(id, facts, fields);
}

/** The events of a stream, in a list that grows until `stop` or the end of the test. */
export async function listen(url, headers = {}) {
  const stop = new AbortController();
  onTestFinished(() => stop.abort());
  const events = [];
  const parser = createParser({ onEvent: ({ id, event, data }) => events.push({ id, event, data: JSON.parse(data) }) });
  const { body } = await fetch(url, { headers, signal: stop.signal });
  const sink = new WritableStream({ write: (text) => parser.feed(text) });
  const ended = body
    .pipeThrough(new TextDecoderStream())
    .pipeTo(sink)
    .catch(() => {});
  return { events, ended, stop: () => stop.abort() };
}
