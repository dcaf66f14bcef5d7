import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";

const PATIENCE = 90_000;

export function launchChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const executablePath = process.env.PATH.split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);
  if (!executablePath) throw new Error("Chromium is not on the PATH: install it, as with apt-get install chromium.");
  return chromium.launch({ executablePath });
}

/** Gives `open(url)`. Its test fails if the page logs an error that wasn't expected, or loads from another origin. */
export function useBrowser() {
  let browser: any;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  return async (url, { expected, ...options } = {}) => {
    const page = await browser.newPage({ viewport: { width: 1360, height: 850 }, reducedMotion: "reduce", ...options });
    page.setDefaultTimeout(PATIENCE);
    const faults = [];
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.stack));
    page.on(
      "request",
      (request) => new URL(request.url()).origin === new URL(url).origin || faults.push(request.url()),
    );
    onTestFinished(async () => {
      await page.close();
      expect(faults.filter((fault) => !expected?.test(fault))).toEqual([]);
    });
    await page.goto(url);
    return page;
  };
}

export const button = (within, name) => within.getByRole("button", { name, exact: typeof name === "string" });
export const panel = (page, name) => page.getByRole("region", { name, exact: true });

/** Preact runs the effects of what it has rendered in a task after the next frame. This waits its turn behind them. */
export const effectsDone = (page) =>
  page.evaluate("new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))");

/** Waits until there are as many elements as texts, and each holds its text. */
export function expectTexts(locator, texts) {
  const read = async () => (await locator.allTextContents()).map((text) => text.replace(/\s+/g, " "));
  return expect.poll(read, { timeout: PATIENCE }).toEqual(texts.map((text) => expect.stringContaining(text)));
}

export async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run({ resultTypes: ['violations'] })");
  const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
  expect(
    serious.flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`)),
  ).toEqual([]);
  expect(
    await page.evaluate("document.documentElement.scrollWidth - innerWidth"),
    "sideways scroll",
  ).toBeLessThanOrEqual(0);
}
