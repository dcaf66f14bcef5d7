import { afterAll, describe, expect, it, onTestFinished } from "vitest";
import { httpContract } from "../http/contract.js";
import { eventually } from "../support/eventually.js";
import { listen, serveHttp } from "../support/http.js";
import { testTopic } from "../support/kafka.js";
import { sendsOil } from "../support/plain-news.js";
import { ELASTICSEARCH, removeIndices, uniqueName } from "../support/servers.js";

const prefix = uniqueName("http");
const elasticsearch = { url: ELASTICSEARCH, index: prefix };
afterAll(() => removeIndices(prefix));

describe("on Elasticsearch", () => httpContract({ elasticsearch }));

it("answers 202 once Kafka has a document, and another instance streams its facts", async () => {
  const topic = await testTopic();
  onTestFinished(() => topic.close());
  const [writer, reader] = await Promise.all([
    serveHttp({ elasticsearch, kafka: topic.options }),
    serveHttp({ elasticsearch }),
  ]);
  onTestFinished(() => Promise.all([writer.close(), reader.close()]));
  const { events } = await listen(`${reader.url}/v1/stream`);
  const answer = await writer.call("POST", "/v1/documents", { id: "queued", text: sendsOil("A", "B") });
  expect(answer).toMatchObject({ status: 202, body: { id: "queued", status: "queued" } });
  await eventually(() => expect(events.at(-1)).toMatchObject({ event: "relation", data: { documentId: "queued" } }));
  await eventually(async () =>
    expect(await writer.get("/v1/health")).toMatchObject({ ready: true, partitions: [{ lag: 0 }] }),
  );
});
