import { expect, test } from "vitest";
import { findMoney } from "../../src/text/money.js";

test.each([
  ["$1.2 bln", 1.2e9, "USD"],
  ["$8.2M", 8_200_000, "USD"],
  ["US$35 billion", 35e9, "USD"],
  ["C$47.50", 47.5, "CAD"],
  ["$12,443,900", 12_443_900, "USD"],
  ["€3mn", 3e6, "EUR"],
  ["£250k", 250_000, "GBP"],
  ["Rs 500 crore", 5e9, "INR"],
  ["Rs.1,20,000", 120_000, "INR"],
  ["Rs 85-crore", 85e7, "INR"],
  ["Rs 1.5 lakh crore", 1.5e12, "INR"],
  ["NOK 2 billion", 2e9, "NOK"],
  ["$300 million CAD", 3e8, "CAD"],
  ["646 MILLION EUROS", 646e6, "EUR"],
  ["$5-6 billion", 5e9, "USD"],
  ["two million dollars", 2e6, "USD"],
  ["half a billion euros", 5e8, "EUR"],
  ["two hundred and fifty thousand pounds", 250_000, "GBP"],
  ["twenty-five million yuan", 25e6, "CNY"],
  ["hundreds of millions of dollars", null, "USD"],
  ["unlimited", null, null],
])("reads %s", (text, amount, currency) => {
  expect(findMoney(`It cost ${text} in all.`)).toEqual([{ text, start: 8, end: 8 + text.length, amount, currency }]);
});

test("keeps an old and a new price apart", () => {
  expect(findMoney("from $80 to $83").map(({ amount }) => amount)).toEqual([80, 83]);
});

test("finds none in tickers, weights and bare numbers", () => {
  expect(findMoney("$NRD sold 500 pounds of copper to 40 buyers 5 years ago")).toEqual([]);
});

test("reads only the given stretch, with the whole text's offsets", () => {
  expect(findMoney("$1. Then $2. Then $3.", 4, 12)).toMatchObject([{ text: "$2", start: 9 }]);
});
