import { describe, expect, test } from "vitest";
import { flowOfEvent } from "../../../src/relations/events/find-events.js";
import { handParse } from "../../support/hand-parse.js";
import { eventsIn, foundIn } from "../../support/read-events.js";

const NORDA_WON = `[ORG Norda/NNP/nsubj>won] won=win/VBD/root a/DT/det>contract contract/NN/obj>won
  from/IN/case>Vell [ORG Vell/NNP/obl>won] .`;

describe("roles", () => {
  test("a passive keeps the rater and the rated apart", () => {
    const parse = handParse(`[ORG Norda/NNP/nsubj:pass>downgraded] was=be/VBD/aux:pass>downgraded downgraded/VBN/root
      by/IN/case>Harlow [ORG Harlow/NNP/obl>downgraded] to/IN/case>sell sell/NN/obl>downgraded .`);
    expect(eventsIn(parse)).toEqual([
      { action: "downgrade", status: "actual", rater: "Harlow", subject: "Norda", to: "sell" },
    ]);
  });

  test("a passive with no agent leaves that role out", () => {
    const parse = handParse("[ORG Norda/NNP/nsubj:pass>fined] was=be/VBD/aux:pass>fined fined=fine/VBN/root .");
    expect(eventsIn(parse)).toEqual([{ action: "impose", status: "actual", subject: "Norda" }]);
  });

  test("a path reaches the subject past a relative clause", () => {
    const parse = handParse(`Meanwhile/RB/advmod>won , [ORG Norda/NNP/nsubj>won] , which/WDT/nsubj>owns
      owns=own/VBZ/acl:relcl>Norda [ORG Vell/NNP/obj>owns] , won=win/VBD/root a/DT/det>contract contract/NN/obj>won .`);
    expect(eventsIn(parse)).toEqual([{ action: "award", status: "actual", supplier: "Norda" }]);
  });

  test("a joint subject signs one contract, not one each", () => {
    const parse = handParse(`[ORG Norda/NNP/nsubj>signed] and/CC/cc>Vell [ORG Vell/NNP/conj>Norda] signed=sign/VBD/root
      a/DT/det>contract supply/NN/compound>contract contract/NN/obj>signed .`);
    expect(eventsIn(parse)).toEqual([{ action: "award", status: "actual", supplier: "Norda", customer: "Vell" }]);
  });

  test("each of a list is fined", () => {
    const parse = handParse(`[ORG Ofgem/NNP/nsubj>fined] fined=fine/VBD/root [ORG Norda/NNP/obj>fined] ,
      [ORG Vell/NNP/conj>Norda] and/CC/cc>Harlow [ORG Harlow/NNP/conj>Norda] .`);
    expect(eventsIn(parse).map(({ subject }) => subject)).toEqual(["Norda", "Vell", "Harlow"]);
  });

  test("a definite noun stands for the site named in an earlier sentence", () => {
    const parse = handParse(
      "The/DT/det>refinery [REF Tema refinery/NN/nsubj>burned] burned=burn/VBD/root .",
      "The/DT/det>refinery refinery/NN/nsubj>restart will/MD/aux>restart restart/VB/root .",
    );
    expect(eventsIn(parse)).toEqual([{ action: "resume", status: "planned", subject: "Tema refinery" }]);
  });
});

describe("headlines", () => {
  test("a verb that the tagger ran into a name is cut from it", () => {
    const parse = handParse("[ORG Harlow Upgrades Norda/NNP/root] To/IN/case>Buy Buy/NNP/nmod>Norda");
    expect(eventsIn(parse)).toEqual([
      { action: "upgrade", status: "actual", rater: "Harlow", subject: "Norda", to: "Buy" },
    ]);
  });

  test("names that the tagger missed are still found", () => {
    const parse = handParse(`quillon/NN/compound>wins marine/NN/compound>wins wins/NNS/compound>order order/NN/root
      from/IN/case>brisk brisk/JJ/nmod>order`);
    expect(eventsIn(parse)).toEqual([
      { action: "award", status: "actual", supplier: "quillon marine", customer: "brisk" },
    ]);
  });

  test("an infinitive is planned", () => {
    const parse = handParse(`[ORG Norda/NNP/nsubj>shut] to/TO/mark>shut shut/VB/root [OFI Kestrel field/NN/obj>shut]`);
    expect(eventsIn(parse)).toEqual([{ action: "halt", status: "planned", subject: "Kestrel field" }]);
  });

  test("a software upgrade is no rating, even by a known broker", () => {
    const parse = handParse(`[ORG Barclays/NNP/nsubj>upgrades] upgrades=upgrade/VBZ/root
      [ORG Norda/NNP/compound>software] software/NN/obj>upgrades`);
    expect(eventsIn(parse)).toEqual([]);
  });
});

describe("a contract as a relation", () => {
  test("an award between named parties is a planned supply", () => {
    const flow = flowOfEvent(foundIn(handParse(NORDA_WON))[0], []);
    expect([flow.supplier.party.text, flow.recipient.party.text, flow.status]).toEqual(["Norda", "Vell", "planned"]);
  });

  test("a lost contract is a stopped supply", () => {
    const [event] = foundIn(handParse(NORDA_WON.replaceAll("won", "lost")));
    expect(flowOfEvent(event, []).status).toBe("stopped");
  });

  test("no twin is made of a flow that joins the same parties", () => {
    const [event] = foundIn(handParse(NORDA_WON));
    expect(flowOfEvent(event, [flowOfEvent(event, [])])).toBeUndefined();
  });

  test("a guessed direction gives no relation", () => {
    const [event] = foundIn(handParse(NORDA_WON.replaceAll("won", "renewed").replace("from", "with")));
    expect([event.action, flowOfEvent(event, [])]).toEqual(["extend", undefined]);
  });
});
