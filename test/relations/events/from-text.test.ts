import { readFileSync } from "node:fs";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { packageFile } from "../../../src/package-files.js";
import { createPipeline } from "../../../src/pipeline/pipeline.js";
import { runExamples } from "../../support/manual-examples.js";

const pipeline = await createPipeline();
afterAll(() => pipeline.close());

const eventsOf = async (text: string) => (await pipeline.extract({ id: "test", text })).events;

const CASINGS: Record<string, (text: string) => string> = {
  "as written": (text) => text,
  "lower case": (text) => text.toLowerCase(),
  capitals: (text) => text.toUpperCase(),
  "title case": (text) => text.replace(/(?<!\S)[a-z]/g, (letter) => letter.toUpperCase()),
};

const CASES: [text: string, kind: string, roles: Record<string, string>][] = [
  [
    "Macquarie upgraded AUU from Neutral to Outperform rating",
    "rating upgrade",
    { rater: "Macquarie", subject: "AUU", from: "Neutral", to: "Outperform" },
  ],
  [
    "The Defence Ministry has decided to impose unlimited penalty on foreign vendors",
    "penalty impose",
    { authority: "Defence Ministry", subject: "foreign vendors", amount: "unlimited" },
  ],
  [
    "Quillon cut to BB+ from BBB- by Fitch",
    "rating downgrade",
    { rater: "Fitch", subject: "Quillon", from: "BBB-", to: "BB+" },
  ],
  [
    "Brantley moves Quillon to Buy from Hold",
    "rating upgrade",
    { rater: "Brantley", subject: "Quillon", from: "Hold", to: "Buy" },
  ],
  [
    "Quillon wins $1.2 bln order from Brantley",
    "contract award",
    { supplier: "Quillon", customer: "Brantley", value: "$1.2 bln" },
  ],
  ["Quillon declares force majeure", "disruption halt", { subject: "Quillon" }],
];

for (const [name, recase] of Object.entries(CASINGS)) {
  test.each(CASES)(`${name}: %s`, async (text, kind, roles) => {
    const found = (await eventsOf(recase(text))).map((event) => [
      `${event.type} ${event.action} ${event.status}`,
      Object.entries(event.roles).map(([role, span]) => `${role}: ${span.text}`.toLowerCase()),
    ]);
    const wanted = Object.entries(roles).map(([role, words]) => `${role}: ${words}`.toLowerCase());
    expect(found).toEqual([[`${kind} actual`, wanted]]);
  });
}

test("money is normalised, and parties have keys", async () => {
  const [{ roles }] = await eventsOf("Sebi fines Quillon Ltd Rs 500 crore");
  expect(roles.amount).toMatchObject({ amount: 5e9, currency: "INR" });
  expect(roles.subject).toMatchObject({ key: "org:quillon", named: true });
});

test("any jumble of event words gives exact spans and distinct ids", async () => {
  const words = `Quillon Fitch upgraded to from Buy BB+ 's , and wins contract $ 5 mln fined shut the refinery force
    majeure at ( ) - with signed . price target Of`.split(/\s+/);
  const jumble = fc.array(fc.constantFrom(...words), { maxLength: 25, size: "max" }).map((some) => some.join(" "));
  const holds = fc.asyncProperty(jumble, async (text) => {
    const events = await eventsOf(text);
    for (const span of events.flatMap(({ roles, trigger, evidence }) => [trigger, evidence, ...Object.values(roles)])) {
      expect(span.text).not.toBe("");
      expect(text.slice(span.start, span.end)).toBe(span.text);
    }
    expect(new Set(events.map(({ id }) => id)).size).toBe(events.length);
  });
  await fc.assert(holds, { seed: 7, numRuns: 150 });
});

test("the manual's examples run", () => runExamples(readFileSync(packageFile("docs/events.md"), "utf8")), 60_000);
