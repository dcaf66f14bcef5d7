/** Proxies in front of the real servers. Each passes everything on until its `rule` says otherwise. */
import { once } from "node:events";
import { createServer as createHttpServer } from "node:http";
import { connect, createServer } from "node:net";

async function listening(server, port = 0) {
  const sockets = new Set<any>();
  server.on("connection", (socket) => sockets.add(socket.on("close", () => sockets.delete(socket))));
  await once(server.listen(port, "127.0.0.1"), "listening");
  return () => {
    for (const socket of sockets) socket.destroy();
    server.close();
  };
}

function onFrames(socket, handle) {
  let pending = Buffer.alloc(0);
  socket.on("data", (chunk) => {
    pending = Buffer.concat([pending, chunk]);
    while (pending.length >= 4 && pending.length >= 4 + pending.readInt32BE()) {
      const size = 4 + pending.readInt32BE();
      handle(pending.subarray(0, size));
      pending = pending.subarray(size);
    }
  });
}

const KAFKA_CALLS = { 0: "Produce", 26: "EndTxn", 28: "TxnOffsetCommit" };

/** In a Produce request a topic's name is followed by a count, and then its partition, which is that of the input. */
function partitionOfRelations(frame) {
  const at = frame.indexOf(".relations");
  return at < 0 ? undefined : String(frame.readInt32BE(at + ".relations".length + 4));
}

/**
 * `rule({call, partition, phase, hasRelations})` sees a transaction's requests and replies, and whether it has sent
 * relations. True cuts the connection instead.
 */
export async function kafkaProxy(port, brokerPort) {
  const proxy: any = { rule: undefined };
  const withRelations = new Set();
  const server = createServer({ noDelay: true }, (client) => {
    const broker = connect({ port: brokerPort, host: "127.0.0.1", noDelay: true });
    const cut = () => [client, broker].map((socket) => socket.destroy());
    for (const socket of [client, broker]) socket.on("error", cut).on("close", cut);
    const asked = new Map();
    const pass = (to, frame, request, phase) =>
      request && proxy.rule?.({ ...request, phase }) ? cut() : to.write(frame);
    onFrames(client, (frame) => {
      const call = KAFKA_CALLS[frame.readInt16BE(4)];
      // The transactional id ends with the input partition.
      const partition = call && /:[\w-]+:(\d)/.exec(frame.toString("latin1", 0, 120))?.[1];
      if (call === "Produce") withRelations.add(partitionOfRelations(frame));
      const hasRelations = call === "EndTxn" ? withRelations.delete(partition) : withRelations.has(partition);
      if (partition) asked.set(frame.readInt32BE(8), { call, partition: Number(partition), hasRelations });
      pass(broker, frame, asked.get(frame.readInt32BE(8)), "request");
    });
    onFrames(broker, (frame) => {
      pass(client, frame, asked.get(frame.readInt32BE(4)), "reply");
      asked.delete(frame.readInt32BE(4));
    });
  });
  proxy.close = await listening(server, port);
  return proxy;
}

/** Takes the refused items out of a bulk request, and gives a function that puts their refusals into the reply. */
function refuseItems(body, statusOfNext) {
  const items = body
    .match(/^\{"delete".*\n|^.*\n.*\n/gm)
    .map((lines, index) => ({ lines, status: index > 0 && statusOfNext() }));
  const complete = (reply) => {
    const real = JSON.parse(reply).items;
    const refusal = (status) => ({ index: { status, error: { type: "injected", reason: "by the test" } } });
    return JSON.stringify({ items: items.map(({ status }) => (status ? refusal(status) : real.shift())) });
  };
  return { body: items.flatMap(({ lines, status }) => (status ? [] : lines)).join(""), complete };
}

/** `rule({call, phase})` sees calls such as "documents/_bulk", and may be slow. True cuts the connection. */
export async function elasticsearchProxy(target) {
  const proxy: any = { rule: undefined, itemStatus: undefined };
  const server = createHttpServer(async (request, response) => {
    try {
      const call = /-(\w+\/_\w+)/.exec(request.url)?.[1];
      const sent = Buffer.concat(await request.toArray()).toString();
      if (await proxy.rule?.({ call, phase: "request" })) throw new Error("cut");
      const { body, complete } =
        proxy.itemStatus && call?.endsWith("_bulk") ? refuseItems(sent, proxy.itemStatus) : { body: sent };
      const headers = Object.entries(request.headers).filter(([name]) => ["accept", "content-type"].includes(name));
      const method = body && request.method === "GET" ? "POST" : request.method;
      const reply = await fetch(target + request.url, { method, headers, body: body || undefined });
      const text = await reply.text();
      if (await proxy.rule?.({ call, phase: "reply" })) throw new Error("cut");
      response.writeHead(reply.status, { "content-type": "application/json", "x-elastic-product": "Elasticsearch" });
      response.end(complete && reply.ok ? complete(text) : text);
    } catch {
      response.destroy();
    }
  });
  proxy.close = await listening(server);
  proxy.url = `http://127.0.0.1:${server.address().port}`;
  return proxy;
}

/** Notes the idempotency key of each alert that it is sent. */
export async function webhook() {
  const keys = new Map();
  const server = createHttpServer(async (request, response) => {
    const body = await request.toArray().catch(() => undefined);
    if (body) keys.set(request.headers["idempotency-key"], JSON.parse(Buffer.concat(body).toString()).id);
    response.end();
  });
  const close = await listening(server);
  return { keys, close, url: `http://127.0.0.1:${server.address().port}/` };
}
