import { expect, test } from "vitest";
import { findQuantities } from "../../src/text/quantities.js";

test.each([
  ["200,000 bpd", 200_000, "bpd"],
  ["400,000-Bpd", 400_000, "bpd"],
  ["1.2 million barrels a day", 1_200_000, "bpd"],
  ["1.2 mb/d", 1_200_000, "bpd"],
  ["2m barrels", 2e6, "bbl"],
  ["300,000-400,000 barrels per day", 300_000, "bpd"],
  ["38 bcm", 38, "bcm"],
  ["4.5 billion cubic metres", 4.5, "bcm"],
  ["10 bcm/year", 10, "bcm/y"],
  ["500 MMcf/d", 5e8, "cf/d"],
  ["2 mtpa", 2, "mtpa"],
  ["1.1 million tonnes-per-year", 1.1, "mtpa"],
  ["60,000 metric tons", 60_000, "t"],
  ["5 000 tonnes", 5000, "t"],
  ["120\u00a0500 tonnes", 120_500, "t"],
  ["1\u202f200\u202f000 barrels", 1_200_000, "bbl"],
  ["three cargoes", 3, "cargoes"],
  ["twenty-four LNG cargoes", 24, "cargoes"],
  ["14 petajoules", 14_000, "TJ"],
])("reads %s", (text, value, unit) => {
  expect(findQuantities(`It sent ${text} north.`)).toEqual([{ text, start: 8, end: 8 + text.length, value, unit }]);
});

test("takes a period from beyond the product", () => {
  expect(findQuantities("38 billion cubic meters of natural gas a year")).toMatchObject([
    { text: "38 billion cubic meters", value: 38, unit: "bcm/y" },
  ]);
});

test.each(["In 2019", "On March 12", "At 10:30", "In Q1"])("doesn't join %j to the figure after it", (when) => {
  expect(findQuantities(`${when} 500 tonnes left.`)).toMatchObject([{ text: "500 tonnes", value: 500 }]);
});

test("finds none in prices, years and lengths", () => {
  expect(findQuantities("In 2019 oil was $70 a barrel, or a $500 ton, along 40 km")).toEqual([]);
});
