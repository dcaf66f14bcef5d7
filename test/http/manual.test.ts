import { readFileSync } from "node:fs";
import { expect, it, onTestFinished } from "vitest";
import { packageFile } from "../../src/package-files.js";
import { serveHttp } from "../support/http.js";
import { run } from "../support/run-cli.js";

it("answers the manual's curl commands, and the manual names every route", async () => {
  const api = await serveHttp();
  onTestFinished(() => api.close());
  const page = readFileSync(packageFile("docs/http.md"), "utf8");
  let output = "";
  for (const command of page.match(/^curl .*/gm)) {
    const line = `${command.replace("localhost:8080", api.url)} --fail --silent --noproxy '*'`;
    const { code, stdout } = await run("sh", ["-c", line], { cwd: packageFile("") });
    expect(code, command).toBe(0);
    output = stdout;
  }
  expect(output).toContain('<edge source="refinery:norvik" target="terminal:halden">');
  for (const path of Object.keys((await api.get("/openapi.json")).paths)) {
    expect(page).toContain(path.replace(/{(\w+)}/g, ":$1").replace("/v1/graph/", ""));
  }
});
