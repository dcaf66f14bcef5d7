import { createHmac } from "node:crypto";
import { writeFileSync } from "node:fs";
import { expect, it } from "vitest";
import { Alerts } from "../../src/alerts/alerts.js";
import { markWrong } from "../../src/sink/marks.js";
import { eventually } from "../support/eventually.js";
import { event, march } from "../support/news.js";
import { mailServer, webServer } from "../support/receivers.js";
import { desk } from "./desk.js";

const sendingTo = (...notify) => JSON.stringify([{ name: "r", when: { event: "rating" }, notify }]);
const upgrade = (subject = "Alta") => event("rating", "upgrade", { subject });
const deliveries = async (store) => (await store.findAlerts()).items.flatMap((alert) => alert.deliveries);
const reach = (store, expected) => eventually(async () => expect(await deliveries(store)).toMatchObject(expected));

it("signs a webhook, and tries again under the same key when told to", async () => {
  const hook = await webServer((_, count) => (count === 1 ? [429, { "retry-after": "1" }] : [204]));
  const { tell, store } = await desk(sendingTo({ webhook: `${hook.url}/hidden-path`, secret: "s3cret" }));
  const [{ id, position, deliveries: _, ...alert }] = await tell(upgrade());
  await reach(store, [{ channel: "webhook", state: "delivered", attempts: 2 }]);
  expect(hook.requests.map(({ headers }) => headers["idempotency-key"])).toEqual([id, id]);
  const { headers, body, time } = hook.requests[1];
  expect(time).toBeGreaterThanOrEqual(hook.requests[0].time + 1000);
  expect(JSON.parse(body)).toEqual({ id, ...alert });
  const signed = createHmac("sha256", "s3cret").update(`${id}.${headers["webhook-timestamp"]}.${body}`);
  expect(headers["webhook-signature"]).toBe(`v1,${signed.digest("base64")}`);
  expect(JSON.stringify(await store.findAlerts())).not.toMatch(/hidden-path|s3cret/);
});

it("gives each destination its own state, and follows no redirect", async () => {
  const answers = { "/gone": [410], "/moved": [307, { location: "/else" }], "/ok": [200] };
  const hook = await webServer(({ path }) => answers[path]);
  const { tell, store } = await desk(sendingTo(...Object.keys(answers).map((path) => ({ webhook: hook.url + path }))));
  await tell(upgrade());
  await reach(store, [
    { state: "failed", attempts: 1, lastError: "The receiver answered 410." },
    { state: "pending", lastError: "The receiver answered 307." },
    { state: "delivered", attempts: 1 },
  ]);
  expect(hook.requests.map(({ path }) => path)).not.toContain("/else");
});

it("keeps news as text in Slack and in email", async () => {
  const [slack, smtp] = [await webServer(), await mailServer("pass")];
  const email = { email: ["desk@example.com"], smtp: `smtp://user:pass@${smtp.address}` };
  const refused = { email: "other@example.com", smtp: `smtp://user:wrong-password@${smtp.address}` };
  const { tell, store } = await desk(sendingTo({ slack: slack.url }, email, refused));
  await tell(upgrade("<!channel>\r\nBcc: x@example.com"));
  await reach(store, [
    { state: "delivered" },
    { state: "delivered" },
    { state: "pending", lastError: expect.stringMatching(/535/) },
  ]);
  const message = JSON.parse(slack.requests[0].body);
  expect(message.text).toBe("Upgrade: &lt;!channel&gt; Bcc: x@example.com");
  expect(message.blocks.map(({ text }) => text.type)).toEqual(["plain_text", "plain_text"]);
  expect(smtp.mails).toMatchObject([{ to: ["desk@example.com"] }]);
  expect(smtp.mails[0].raw).toContain("Subject: [medium] Upgrade: <!channel> Bcc: x@example.com\r\n");
  expect(JSON.stringify(await deliveries(store))).not.toContain("wrong-password");
});

it("sends after a restart what was waiting, to a mended address, unless it was marked wrong", async () => {
  const hook = await webServer();
  const { tell, store, graph, file, alerts } = await desk(sendingTo({ webhook: `${hook.url}/old` }), {
    mayDeliver: () => false,
  });
  const [wrong] = await tell(upgrade("Alta"), { day: 1 });
  const [right] = await tell(upgrade("Brev"), { day: 2 });
  await markWrong(store, wrong.documentId, { fact: wrong.fact, markedAt: march(3) });
  await new Promise((resolve) => setTimeout(resolve, 200));
  await alerts.close();
  writeFileSync(file, sendingTo({ webhook: `${hook.url}/new` }));
  const restarted = new Alerts(graph, { alerts: file });
  restarted.start();
  await reach(store, [{ state: "delivered" }]);
  await restarted.close();
  expect(hook.requests.map(({ path, headers }) => [path, headers["webhook-id"]])).toEqual([["/new", right.id]]);
});

it("sends to each of two addresses that were mended at once", async () => {
  const hook = await webServer();
  const to = (...paths) => sendingTo(...paths.map((path) => ({ webhook: hook.url + path })));
  const { tell, store, graph, file, alerts } = await desk(to("/old-1", "/old-2"), { mayDeliver: () => false });
  await tell(upgrade());
  await alerts.close();
  writeFileSync(file, to("/new-1", "/new-2"));
  const restarted = new Alerts(graph, { alerts: file });
  restarted.start();
  await reach(store, [{ state: "delivered" }, { state: "delivered" }]);
  await restarted.close();
  expect(hook.requests.map(({ path }) => path).sort()).toEqual(["/new-1", "/new-2"]);
});
