import { writeFileSync } from "node:fs";
import { expect, it, vi } from "vitest";
import { loadAlertRules } from "../../src/alerts/rules.js";
import { packageFile } from "../../src/package-files.js";
import { eventually } from "../support/eventually.js";
import { event, folderWith } from "../support/news.js";
import { desk, rulesFile } from "./desk.js";

it.each([
  ["when: { event: ratings }", /:2:18: "ratings" is no type of event: give one of contract, /],
  ["when: { event: rating, action: halt }", /:2:34: "halt" is no action of rating/],
  ["when: { event: rating, customer: Alta }", /:2:36: "customer" is no role of rating/],
  ["when: { event: rating, subjct: Alta }", /:2:26: Unknown key "subjct"/],
  ["when: { event: rating, newLink: true }", /:2:35: "newLink" is for relations/],
  ["when: { words: fire }", /:2:9: Say what the rule is about/],
  ["when: { event: penalty, minAmount: lots }", /:2:38: "lots" is not an amount/],
  ["when: { event: rating, subject: { watchlist: mine } }", /:2:48: There is no watch list "mine"/],
  ["when: { event: rating }\n  quiet: soon", /:3:10: .*30m, 6h or 2d/],
  [
    "when: { event: rating }\n  notify: [{ webhook: ftp://hidden }]",
    /:3:23: "webhook" must be an http or https address.$/,
  ],
  ["when: { event: rating }\n  notify: [{ email: a@example.com }]", /:3:12: "email" needs "smtp"/],
  ["when: { event: rating }\n  notify:\n    - slack: $" + "{UNSET_HOOK}", /:4:14: The variable UNSET_HOOK is not set/],
  ["when: { event: rating }\n- name: a\n  when: { event: rating }", /:3:9: The rule at .*:1:3 is also named "a"/],
])("names the place of the fault in %j", (body, message) => {
  expect(() => loadAlertRules({ alerts: rulesFile(`- name: a\n  ${body}`) })).toThrow(message);
});

it("takes rules from the user's folder, and the shipped examples only where they are named", () => {
  const rules = folderWith({ "alerts/mine.yaml": "- { name: mine, when: { relation: true } }" });
  expect(loadAlertRules({ rules }).map(({ name }) => name)).toEqual(["mine"]);
  expect(loadAlertRules({ alerts: packageFile("rules/alerts") })).toHaveLength(7);
});

it("reloads rules, and keeps the old ones while a file is faulty", async () => {
  const log = { info: vi.fn(), error: vi.fn() };
  const { alerts, file, tell } = await desk("- { name: old, when: { event: rating } }", { log });
  const raisedBy = async (subject) => (await tell(event("rating", "upgrade", { subject }))).map(({ rule }) => rule);
  alerts.start();
  writeFileSync(file, "- name: new\n  when: { evnt: rating }");
  await eventually(() => expect(alerts.fault).toMatch(/alerts.yaml:2:11: Unknown key "evnt"/));
  expect([await raisedBy("Alta"), log.error.mock.calls.length]).toEqual([["old"], 1]);
  writeFileSync(file, "- name: new\n  when: { event: rating, subject: [Brev, Altaa] }");
  await eventually(() => expect(alerts.fault).toBeUndefined());
  expect(await raisedBy("Brev")).toEqual(["new"]);
  expect(await alerts.listRules()).toMatchObject([
    { name: "new", warnings: ['No stored fact names "Altaa" yet: did you mean "Alta"?'] },
  ]);
});

it("ships an example that catches the threat of an unlimited fine", async () => {
  const { tell } = await desk("[]", { alerts: packageFile("rules/alerts") });
  const amount = { text: "unlimited", start: 0, end: 9, amount: null, currency: null };
  const threat = event("penalty", "impose", { subject: "Alta", amount }, { status: "possible" });
  expect(await tell(threat)).toMatchObject([{ rule: "unlimited-penalties" }]);
});
