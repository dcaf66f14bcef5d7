import { expect, it } from "vitest";
import { Products } from "../../src/graph/products.js";
import { folderWith } from "../support/news.js";

const products = new Products();

it.each([
  ["Urals", "crude oil", true],
  ["Saharan Blend", "crude oil", true],
  ["Saharan Crude Oil", "Saharan Blend", true],
  ["Russian Urals crude cargoes", "Urals", true],
  ["oil", "Crude Oil", true],
  ["low-sulphur diesel", "refined products", true],
  ["ultra low sulfur diesel", "low-sulphur diesel", true],
  ["liquefied natural gas", "LNG", true],
  ["oil and gas", "crude", true],
  ["steel plates", "steel plate", true],
  ["steel plates", "steel", true],
  ["crude oil", "Urals", false],
  ["diesel", "low-sulphur diesel", false],
  ["fuel oil", "crude oil", false],
  ["crude palm oil", "oil", false],
  ["gas turbines", "gas", false],
  ["liquefied petroleum gas", "natural gas", false],
  ["", "oil", false],
])("%s is a kind of %s: %s", (product, wider, expected) => {
  expect(products.isKindOf(product, wider)).toBe(expected);
});

it("finds a product's kinds in a sentence", () => {
  expect(products.isNamedIn("A fire halted loadings of Urals on Monday.", "crude oil")).toBe(true);
  expect(products.isNamedIn("A fire halted loadings of palm oil.", "crude oil")).toBe(false);
});

it("takes the user's products, and refuses a circle", () => {
  const load = (text) => new Products(folderWith({ "products.yaml": text }));
  expect(load("- { name: Vik Blend, kindOf: crude oil }").isKindOf("Vik Blend", "petroleum")).toBe(true);
  expect(() => load("- { name: crude oil, kindOf: Urals }")).toThrow(/products.yaml:1:3: .* a kind of itself/);
});
