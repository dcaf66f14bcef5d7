import { describe, expect, it } from "vitest";
import { withRetractions } from "../../src/alerts/retracted.js";
import { addAlias } from "../../src/graph/added-aliases.js";
import { markWrong, unmarkWrong } from "../../src/sink/marks.js";
import { event, march, sends } from "../support/news.js";
import { desk } from "./desk.js";

const span = (text) => ({ text, start: 0, end: text.length });
const money = (amount, currency = "USD", text = `${amount}`) => ({ ...span(text), amount, currency });
const cut = (from, to, rest) =>
  event(
    "rating",
    "downgrade",
    { subject: "Alta", ...(from && { from: span(from) }), ...(to && { to: span(to) }) },
    rest,
  );
const fine = (amount) => event("penalty", "impose", { subject: "Alta", amount });
const halt = (subject, evidence) => event("disruption", "halt", { subject }, { evidence });
const rule = (when, rest = "") =>
  desk(`watchlists: { mine: [Equinor] }\nrules: [{ name: r, when: { ${when} }, ${rest} }]`);

describe("a rule's conditions", () => {
  const downgradeOf = (subject) => event("rating", "downgrade", { subject, rater: "Fitch Ratings" });
  const bpd = (value) => sends("Alta", "Brev", { quantity: { text: "", value, unit: "bpd" } });
  it.each([
    [
      "event: rating, action: downgrade",
      [cut(), cut(0, 0, { status: "planned" })],
      [event("rating", "upgrade", {}), cut(0, 0, { status: "possible" })],
    ],
    ["event: rating, subject: { watchlist: mine }, rater: Fitch", [downgradeOf("EQNR")], [downgradeOf("Alta")]],
    ["event: disruption, party: Vik refinery", [halt("REF Vik")], [halt("OFI Vik field")]],
    ["event: disruption, subject: Cerro Alto", [halt("MINE Cerro Alto")], [halt("MINE Cerro")]],
    [
      "event: penalty, minAmount: $5 million",
      [fine(money(5e6)), fine(money(null, null, "unlimited"))],
      [fine(money(4e6)), fine(money(9e6, "INR")), fine(money(null, "USD", "millions of dollars"))],
    ],
    ["event: penalty, minAmount: 5 million", [fine(money(9e6, "INR"))], [fine(money(4e6))]],
    ["event: penalty, minAmount: unlimited", [fine(money(null, null, "Unlimited"))], [fine(money(9e12))]],
    [
      "event: disruption, words: [fire, force majeure], withoutWords: drill",
      [halt("A", "Force Majeure")],
      [halt("B", "ceasefire"), halt("C", "a fire drill")],
    ],
    [
      "event: disruption, product: crude oil",
      [halt("A", "Urals loadings stopped")],
      [halt("B", "LNG loadings stopped")],
    ],
    [
      "belowInvestmentGrade: true",
      [cut("BBB-", "BB+"), cut("Baa2", "B1"), cut(0, "Ba1"), cut(0, 0, { evidence: "cut to junk" })],
      [
        cut("BBB", "BBB-"),
        cut("BB+", "BB"),
        cut("Buy", "Sell"),
        cut(0, "CCC"),
        cut(0, "BB", { evidence: "deeper into junk" }),
      ],
    ],
    [
      "belowInvestmentGrade: true, event: rating",
      [
        cut(0, "BB", { evidence: "cut by two notches to BB" }),
        cut(0, "BB-", { evidence: "a three-notch cut to BB-" }),
        cut(0, "BB+", { evidence: "cut to BB+, with further cuts likely" }),
        cut(0, "BB", { evidence: "cut to BB, two notches below investment grade" }),
      ],
      [
        cut(0, "BB", { evidence: "cut by one notch to BB" }),
        cut(0, "BB", { evidence: "cut to BB, keeping it in junk territory" }),
        cut(0, "B", { evidence: "cut to B, and remains below investment grade" }),
      ],
    ],
    [
      "recipient: Poland, product: crude oil",
      [sends("Alta", "LOC Polish", { product: "Urals" })],
      [sends("LOC Poland", "Alta"), sends("Alta", "LOC Poland", { product: "gas" })],
    ],
    [
      "relation: true, status: stopped, minConfidence: 0.8",
      [sends("A", "B", { status: "stopped" })],
      [sends("A", "B"), sends("A", "C", { status: "stopped", confidence: 0.7 })],
    ],
    ['minQuantity: "100,000 barrels a day"', [bpd(1e5)], [bpd(9e4), sends("A", "B")]],
  ])("%s", async (when, matching, others) => {
    const { tell } = await rule(when);
    const counts = [];
    for (const fact of [...others, ...matching]) counts.push((await tell(fact, { day: 1 + 5 * counts.length })).length);
    expect(counts).toEqual([...others.map(() => 0), ...matching.map(() => 1)]);
  });

  it("follows the supply chain upstream, through stopped links but not denied ones or countries", async () => {
    const { tell } = await desk(`
- { name: near, when: { upstreamOf: Corr refinery, depth: 2 } }
- { name: wide, when: { upstreamOf: Corr refinery, throughCountries: true } }`);
    await tell([
      sends("OFI Alta field", "TERM Brev terminal", { status: "stopped" }),
      ...["TERM Brev terminal", "LOC Norway"].map((supplier) => sends(supplier, "REF Corr refinery")),
      ...[sends("Delm", "LOC Norway"), sends("Elv", "OFI Alta"), sends("REF Corr refinery", "Fosse")],
      sends("Gran", "REF Corr", { status: "denied" }),
    ]);
    const [alert] = await tell(halt("OFI Alta oilfield"));
    expect(alert.path.map(({ key }) => key)).toEqual(["field:alta", "terminal:brev", "refinery:corr"]);
    expect(alert.summary).toBe("Outage: Alta oilfield, upstream of Corr refinery");
    const rules = async (fact) => (await tell(fact)).map((one) => one.rule).join();
    expect(await rules(event("penalty", "impose", { subject: "TERM Brev" }))).toBe("near,wide");
    for (const [subject, raised] of Object.entries({ Delm: "wide", Elv: "wide", Fosse: "", Gran: "" })) {
      expect(await rules(halt(subject)), subject).toBe(raised);
    }
  });

  it("takes a bare name for its one namesake with edges, and for the same story", async () => {
    const { tell } = await rule("upstreamOf: Corr");
    await tell([...["Alta", "Brev"].map((name) => sends(`OFI ${name} field`, "Corr")), sends("REF Brev", "Delm")]);
    for (const subject of ["REF Alta refinery", "TERM Port of Alta", "TERM Brev", "REF Brev"]) {
      expect(await tell(halt(subject)), subject).toEqual([]);
    }
    expect(await tell(halt("TERM Alta"))).toMatchObject([{ path: [{ key: "field:alta" }, { key: "org:corr" }] }]);
    expect(await tell(halt("OFI Alta field"), { day: 2 })).toEqual([]);
  });

  it("finds one watched site upstream of another", async () => {
    const { tell } = await rule("upstreamOf: [Corr, Alta]");
    await tell([sends("Alta", "Brev"), sends("Brev", "Corr")]);
    expect(await tell(halt("Alta"))).toMatchObject([{ path: ["Alta", "Brev", "Corr"].map((name) => ({ name })) }]);
    expect(await tell(halt("Corr"))).toEqual([]);
  });

  it("finds a link never seen before, also among those stored before the rule", async () => {
    const { tell, save } = await rule("newLink: true");
    await save(sends("Equinor", "Brev"));
    expect(await tell(sends("Statoil", "Brev"), { day: 2 })).toEqual([]);
    expect(await tell([sends("Brev", "Equinor"), sends("Brev", null)], { day: 20 })).toHaveLength(1);
    expect(await tell(sends("Brev", "EQNR", { product: "gas" }), { day: 3 })).toEqual([]);
  });
});

describe("one alert per story", () => {
  it("holds across outlets, wordings and corrections, and lets other stories through", async () => {
    const { tell } = await rule("event: rating");
    const report = (roles) => event("rating", "downgrade", { subject: "Equinor", ...roles });
    const first = await tell([report({}), report({ rater: "Fitch", to: span("BB+") })], { id: "a" });
    expect(first).toMatchObject([{ summary: "Downgrade: Equinor, to BB+, by Fitch", documentId: "a", at: march(1) }]);
    expect(await tell(report({ subject: "Equinor ASA", rater: "Fitch Ratings" }), { day: 2 })).toEqual([]);
    expect(await tell(report({ to: span("'BB+'") }), { id: "a", day: 9 })).toEqual([]);
    expect(await tell(report({ rater: "Moody's" }))).toHaveLength(1);
    expect(await tell(report({ rater: "Fitch", to: span("BB") }))).toHaveLength(1);
    expect(await tell(report({ rater: "Fitch", to: span("BB+") }), { day: 20 })).toHaveLength(1);
  });

  it("takes rounded amounts for one story", async () => {
    const { tell } = await rule("event: penalty");
    const counts = [];
    for (const amount of [4.96e6, 5e6, 9e6]) counts.push((await tell(fine(money(amount)))).length);
    expect(counts).toEqual([1, 0, 1]);
  });

  it("takes a halt after a restart for a new story, unless it repeats the old sentence", async () => {
    const { tell } = await rule("event: disruption, action: halt");
    await tell(halt("Alta", "A fire shut Alta."), { publishedAt: march(1, 1) });
    await tell(event("disruption", "resume", { subject: "Alta" }), { publishedAt: march(1, 5) });
    expect(await tell(halt("Alta", "A fire shut Alta."), { publishedAt: march(1, 7) })).toEqual([]);
    expect(await tell(halt("Alta", "A strike shut Alta."), { publishedAt: march(1, 9) })).toHaveLength(1);
  });

  it("takes a halt for a new story after a halt and a restart of one date", async () => {
    const { tell } = await rule("event: disruption");
    const resume = (evidence) => event("disruption", "resume", { subject: "Alta" }, { evidence });
    expect(await tell([halt("Alta", "A fire shut Alta."), resume("Alta is back.")], { day: 1 })).toHaveLength(2);
    expect(await tell(resume("Alta has restarted."), { day: 2 })).toEqual([]);
    expect(await tell(halt("Alta", "A strike shut Alta."), { day: 2 })).toHaveLength(1);
  });

  it("takes a second halt of a supply for a new story only after that supply resumed", async () => {
    const { tell } = await rule("relation: true, status: stopped");
    const counts = [];
    for (const [evidence, status, product = "gas"] of [
      ["Alta halted gas to Brev.", "stopped"],
      ["Alta supplies gas to Brev.", "actual"],
      ["Alta resumed oil to Brev.", "actual", "crude oil"],
      ["Alta has stopped gas to Brev.", "stopped"],
      ["Alta resumed gas to Brev.", "actual"],
      ["Alta cut off gas to Brev again.", "stopped"],
      ["Brev gets no gas from Alta.", "stopped"],
    ]) {
      const fact = sends("Alta", "Brev", { evidence, status, product });
      counts.push((await tell(fact, { publishedAt: march(1, counts.length) })).length);
    }
    expect(counts).toEqual([1, 0, 0, 0, 0, 1, 0]);
  });

  it.each([
    ["event: disruption", "quiet: 2d", (evidence) => halt("Alta", evidence)],
    ["newLink: true", "", (evidence) => sends("Alta", "Brev", { evidence })],
  ])("lets no alert that was marked wrong hide the true one, for %s", async (when, rest, report) => {
    const { alerts, save, store, tell } = await rule(when, rest);
    const [wrong] = await tell(report("A misread sentence."));
    await markWrong(store, wrong.documentId, { fact: wrong.fact, markedAt: march(1) });
    const news = [await save(report("The true story."), { day: 2 }), await save(report("A copy."), { day: 3 })];
    const decided = await Promise.all(news.map((one) => alerts.decide(one)));
    expect(decided.flat()).toHaveLength(1);
    expect(await Promise.all(news.map((one) => alerts.decide(one)))).toEqual(decided);
  });

  it.each([
    ["event: rating", "", cut(), cut()],
    ["event: rating", "quiet: 2d", cut(), event("rating", "upgrade", { subject: "Alta" })],
    ["relation: true", "", sends("Brev", "Alta"), sends("Brev", "Corr")],
  ])("remembers what it raised for a name that becomes an alias, for %s %s", async (when, rest, first, second) => {
    const { alerts, graph, save, store, tell } = await rule(when, rest);
    await save(halt("Corr"));
    const news = await save(first);
    const raised = await alerts.decide(news);
    expect(raised).toHaveLength(1);
    await addAlias(store, await graph.nodes(), "Alta", "Corr");
    expect(await tell(second, { day: 2 })).toEqual([]);
    expect(await alerts.decide(news)).toEqual(raised);
    expect(await tell(second, { day: 9 })).toHaveLength(1);
  });

  it("tells penalties apart unless one may be the other in another currency", async () => {
    const { tell } = await rule("event: penalty");
    const others = [money(null, null, "unlimited"), money(9e8, "EUR"), money(5e6, "INR")];
    const counts = [];
    for (const amount of [money(5e6), money(4.3e6, "EUR"), ...others]) counts.push((await tell(fine(amount))).length);
    expect(counts).toEqual([1, 0, 1, 1, 1]);
  });

  it("remembers a fresh story when an old one that came after it is pruned", async () => {
    const { tell, store } = await rule("event: rating");
    await tell(cut(), { day: 20 });
    await tell(cut(), { day: 1 });
    await store.prune(march(10));
    expect(await tell(cut(), { day: 21 })).toEqual([]);
  });

  it("keeps quiet per subject, in the news' own time", async () => {
    const { tell } = await rule("event: rating", "quiet: 6h");
    const counts = [];
    for (const [subject, hour] of [
      ["Alta", 10],
      ["Alta", 15],
      ["Alta", 5],
      ["Brev", 11],
      ["Alta", 16],
    ]) {
      const fact = event("rating", "upgrade", { subject, rater: `Broker ${hour}` });
      counts.push((await tell(fact, { publishedAt: march(1, hour) })).length);
    }
    expect(counts).toEqual([1, 0, 0, 1, 1]);
  });

  it("gives a race one winner, a redo the same alert, and a restored store no repeat", async () => {
    const { alerts, save } = await rule("event: rating");
    const news = [await save(cut()), await save(cut())];
    const decided = await Promise.all(news.map((one) => alerts.decide(one)));
    expect(decided.flat()).toHaveLength(1);
    expect(await Promise.all(news.map((one) => alerts.decide(one)))).toEqual(decided);
    const restored = await rule("event: rating");
    await restored.alerts.restore(JSON.parse(JSON.stringify(decided.flat())));
    expect(await restored.tell(cut(), { id: "late copy" })).toEqual([]);
  });
});

it("backtests on the graph as it then stood, without wrong facts, and stores nothing", async () => {
  const { alerts, save, store, tell } = await rule("upstreamOf: Corr");
  await save(halt("Alta"), { day: 1 });
  await save([sends("Alta", "Corr"), sends("Brev", "Corr")], { day: 5 });
  await save(halt("Alta"), { day: 11, id: "copy" });
  await save(halt("Alta"), { day: 10, id: "first" });
  const { record } = await save(halt("Brev"), { day: 12 });
  await markWrong(store, record.id, { fact: record.events[0], markedAt: march(13) });
  expect(await alerts.backtest("r")).toMatchObject({ total: 1, items: [{ documentId: "first" }] });
  expect((await alerts.backtest("r", { until: "2025-03-09" })).total).toBe(0);
  expect((await store.findAlerts()).total).toBe(0);
  expect(await tell(halt("Alta"), { day: 10 })).toHaveLength(1);
});

it("withdraws and restores the alert of a fact that a correction has moved", async () => {
  const { save, store, tell } = await rule("event: disruption");
  const [alert] = await tell([halt("Alta"), halt("Brev")], { id: "a" });
  const fact = { ...alert.fact, id: "moved" };
  await save(fact, { id: "a" });
  await markWrong(store, "a", { fact, markedAt: march(2) });
  expect((await store.findAlerts()).items.map(({ id }) => id === alert.id)).toEqual([false]);
  await unmarkWrong(store, "a", fact.id);
  expect((await store.findAlerts()).total).toBe(2);
});

it("shows an alert as retracted once its document no longer states the fact", async () => {
  const { save, store, tell } = await rule("event: disruption");
  const raised = await tell(halt("Alta"), { id: "a" });
  const signAfter = async (fact) => {
    await save(fact, { id: "a" });
    return (await withRetractions(store, raised))[0].retracted;
  };
  expect(await signAfter(halt("Alta", "In other words, Alta is shut."))).toBeUndefined();
  expect(await signAfter(halt("Brev"))).toBe("corrected");
  expect((await store.findAlerts()).items).toEqual(raised);
});
