import { expect, it, onTestFinished } from "vitest";
import { Graph } from "../../src/graph/graph.js";
import { openStore } from "../../src/sink/open-store.js";
import { rulesFile } from "../alerts/desk.js";
import { eventually } from "../support/eventually.js";
import { Instance } from "../support/instance.js";
import { webServer } from "../support/receivers.js";
import { ELASTICSEARCH, removeIndices, uniqueName } from "../support/servers.js";
import { tempFolder } from "../support/temp-folder.js";

const CHAIN = [
  "The Tovik field sends crude oil to the Halden terminal.",
  "The Halden terminal supplies crude oil to the Norvik refinery.",
];
const OUTAGE = "The Tovik field was shut after a fire.";

function rss(stories) {
  const items = stories.map(
    ([text, day], index) =>
      `<item><guid>${index}</guid><description>${text}</description><pubDate>${day} Mar 2025 08:00:00 GMT</pubDate></item>`,
  );
  return `<rss version="2.0"><channel><title>Sample wire</title>${items.join("")}</channel></rss>`;
}

/** Follows a story through the built program, and through a restart. */
async function feedToWebhook(storeFlags, storeOptions) {
  const feeds = { "/first": CHAIN.map((text) => [text, 1]), "/second": [] };
  const wire = await webServer(({ path }) => [200, { "content-type": "application/rss+xml" }, rss(feeds[path])]);
  let isUp = false;
  const hook = await webServer(() => [isUp ? 200 : 503]);
  const rules = rulesFile(`
- name: feedstock-at-risk
  when: { event: disruption, action: halt, upstreamOf: Norvik refinery }
  notify:
    - webhook: \${HOOK}`);
  const serve = () => {
    const polling = Object.keys(feeds).flatMap((path) => ["--feed", wire.url + path]);
    const instance = new Instance([...storeFlags, ...polling, "--feed-interval", "1s", "--alerts", rules], {
      HOOK: hook.url,
    });
    onTestFinished(() => instance.stop("SIGKILL"));
    return instance;
  };

  const first = serve();
  await eventually(() => expect(first.log).toContain("A feed had news."));
  feeds["/first"].push([OUTAGE, 3]);
  await eventually(() => expect(hook.requests, first.log).not.toEqual([]));
  expect(await first.stop()).toBe(0);

  const refused = hook.requests.length;
  isUp = true;
  feeds["/second"].push([`Traders were calm. ${OUTAGE}`, 4]);
  const second = serve();
  const store = await openStore(storeOptions);
  onTestFinished(() => store.close());
  await eventually(async () => {
    expect(second.log).toContain("A feed had news.");
    expect((await store.findEvents()).total).toBe(2);
    expect((await store.findAlerts()).items).toMatchObject([{ deliveries: [{ state: "delivered" }] }]);
  });
  expect(await second.stop()).toBe(0);

  expect(hook.requests).toHaveLength(refused + 1);
  expect(new Set(hook.requests.map(({ headers }) => headers["idempotency-key"])).size).toBe(1);
  expect(JSON.parse(hook.requests.at(-1).body)).toMatchObject({
    ...{ rule: "feedstock-at-risk", at: "2025-03-03T08:00:00.000Z", fact: { evidence: { text: OUTAGE } } },
    path: [{ name: "Tovik field" }, { name: "Halden terminal" }, { name: "Norvik refinery" }],
  });
  expect((await new Graph(store).downstream("Tovik", { product: "crude oil" })).total).toBe(2);
}

it("follows a story from a feed to a webhook on SQLite", () => {
  const data = tempFolder();
  return feedToWebhook(["--data", data], { data });
});

it("follows a story from a feed to a webhook on Elasticsearch", () => {
  const [url, index] = [ELASTICSEARCH, uniqueName("feed")];
  onTestFinished(() => removeIndices(index));
  return feedToWebhook(["--elasticsearch", url, "--index", index], { elasticsearch: { url, index } });
});
