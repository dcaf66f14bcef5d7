/** Takes docs/console.png from the demo. Needs a build, and `chromium` and `pngquant` on the PATH. */
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chromium } from "playwright-core";

const FACTS_SHOWN = 10;

const browser = await chromium.launch({ executablePath: execSync("command -v chromium").toString().trim() });
const flags = ["serve", "--demo", "--port", "0", "--log-level", "error"];
const demo = spawn(process.execPath, ["dist/cli/main.js", ...flags], { stdio: ["ignore", "pipe", "inherit"] });
try {
  const [url] = /** @type {RegExpExecArray} */ (/http\S+/.exec(String(await once(demo.stdout, "data"))));
  const page = await browser.newPage({ viewport: { width: 1360, height: 860 }, reducedMotion: "reduce" });
  await page.goto(url);
  await page
    .locator(".fact")
    .nth(FACTS_SHOWN - 1)
    .waitFor({ timeout: 120_000 });
  await page.waitForTimeout(600);
  await page.screenshot({ path: "docs/console.png" });
  execSync("pngquant --force --ext .png docs/console.png");
} finally {
  demo.kill();
  await browser.close();
}
