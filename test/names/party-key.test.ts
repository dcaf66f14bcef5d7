import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { partyKey, splitKey } from "../../src/names/party-key.js";
import { placeNamed, placeOfNationality } from "../../src/names/places.js";

describe("partyKey", () => {
  it.each([
    ["LOC", "place:russia", ["Russia", "Russian", "RUSSIA'S", "the Russian Federation", "Russians"]],
    ["LOC", "place:unitedstates", ["U.S.", "US", "U.S", "U.S.A.", "the United States", "American", "U.S.’s"]],
    ["LOC", "place:southkorea", ["South Korean", "S.Korea", "Republic of Korea"]],
    ["LOC", "place:mediterranean", ["Mediterranean Sea", "the Mediterranean"]],
    ["ORG", "org:equinor", ["Equinor", "Equinor ASA", "Equinor's", "EQUINOR", "Equinor (NYSE: EQNR)"]],
    ["ORG", "org:eqnr", ["EQNR", "$EQNR", "NYSE:EQNR"]],
    ["ORG", "org:eni", ["Eni S.p.A.", "ENI", "Eni SpA"]],
    ["ORG", "org:maersk", ["Mærsk A/S", "Maersk Group"]],
    ["ORG", "org:exxonmobil", ["Exxon Mobil Corp.", "ExxonMobil", "Exxon\u00a0Mo\u00adbil"]],
    ["ORG", "org:jpmorganchase", ["J.P. Morgan Chase & Co.", "JPMorgan Chase"]],
    ["ORG", "org:gazprom", ["PJSC Gazprom", "Gazprom PJSC"]],
    ["ORG", "place:europeanunion", ["EU", "European Union"]],
    ["OFI", "field:sharara", ["Sharara oilfield", "Sharara field", "Sharara", "SHARARA OIL FIELD"]],
    ["TERM", "terminal:karsto", ["Kårstø", "Karsto", "Ka\u030arstø-terminal", "Kårstø gas terminal"]],
    ["TERM", "terminal:ceyhan", ["port of Ceyhan", "Ceyhan port", "Ceyhan crude oil export terminal"]],
    ["TERM", "terminal:stfergus", ["St. Fergus", "Saint Fergus terminal"]],
    ["PIPE", "pipeline:bakusupsa", ["Baku–Supsa pipeline", "Baku-Supsa Oil Pipeline System"]],
    ["PIPE", "pipeline:tovik2", ["Tovik II natural gas liquids pipeline", "Tovik-2 subsea pipeline"]],
    ["REF", "refinery:arzew", ["Arzew refinery", "Arzew Oil Refinery", "Arzew"]],
    ["MINE", "mine:cerroalto", ["Cerro Alto", "the Cerro Alto"]],
  ])("folds the %s names of %s", (type, key, names) => {
    expect(names.map((name) => partyKey(type, name))).toEqual(names.map(() => key));
  });

  it.each([
    ["OFI", "Abadan field", "REF", "Abadan refinery"],
    ["LOC", "Abadan", "REF", "Abadan"],
    ["OFI", "Troll A platform", "OFI", "Troll C platform"],
    ["PIPE", "Nord Stream 1", "PIPE", "Nord Stream 2"],
    ["REF", "Refinery A", "REF", "Refinery B"],
    ["ORG", "OPEC", "ORG", "OPEC+"],
    ["ORG", "Gazprom", "ORG", "Gazprom Neft"],
    ["ORG", "American", "LOC", "American"],
    ["PER", "Jordan", "LOC", "Jordan"],
    ["LOC", "Nigerien", "LOC", "Nigerian"],
    ["TERM", "Port Sudan", "TERM", "Sudan terminal"],
  ])("keeps %s %s apart from %s %s", (typeA, a, typeB, b) => {
    expect(partyKey(typeA, a)).not.toBe(partyKey(typeB, b));
  });

  it("believes a name that states its kind over the tagger", () => {
    expect(partyKey("ORG", "Arzew refinery")).toBe("refinery:arzew");
    expect(partyKey("LOC", "Sharara oilfield")).toBe("field:sharara");
    expect(partyKey("ORG", "Colonial Pipeline Co")).toBe("org:colonialpipeline");
  });

  it("gives a short key for any text", () => {
    fc.assert(
      fc.property(
        fc.constantFrom("ORG", "TERM", "LOC", "X"),
        fc.string({ unit: "binary", size: "large" }),
        (type, text) => {
          expect([...splitKey(partyKey(type, text)).name].length).toBeLessThanOrEqual(120);
        },
      ),
      { seed: 1 },
    );
  });
});

describe("places", () => {
  it("tells nationality words from names", () => {
    expect(placeOfNationality("Saudi")).toEqual({ name: "Saudi Arabia", isCountry: true });
    expect(placeOfNationality("West African")).toEqual({ name: "West Africa", isCountry: false });
    expect(placeOfNationality("Norway")).toBeUndefined();
    expect(placeNamed("Côte d’Ivoire")?.name).toBe("Ivory Coast");
  });
});
