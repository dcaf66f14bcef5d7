import { expect, test } from "vitest";
import { z } from "zod";
import { RULE_SCHEMAS } from "../../src/cli/rule-schemas.js";
import { packageFile } from "../../src/package-files.js";
import { folderWith } from "../support/news.js";
import { runCli } from "../support/run-cli.js";

const FRAME = `frames:
  - name: airlift
    like: send
    verbs: [airlift]
    examples:
      - text: Norway airlifts troops to Latvia.
        relations: [{ supplier: Norway, recipient: Latvia, product: troops }]
`;

test("the shipped examples pass, and a user's failing one is placed and explained", async () => {
  const { code, stdout } = await runCli(["rules", "check", folderWith({ "frames.yaml": FRAME })]);
  expect(stdout.match(/^\S.* fails on .*/gm)).toEqual([expect.stringMatching(/frames\.yaml:6:9: airlift fails on/)]);
  expect(stdout).toContain("Missing: { product: troops, recipient: Latvia, supplier: Norway }");
  expect(stdout).toContain('airlift at "airlifts": no match: "troops" is not goods');
  expect(code).toBe(1);
});

test("explains frames and event rules in a text", async () => {
  const { code, stdout } = await runCli([
    "rules",
    "check",
    "--text",
    "Microsoft upgraded its servers and sold gas to Spain.",
  ]);
  expect(stdout).toMatch(/^\S+ at "upgraded": no match: /m);
  expect(stdout).toContain('sell at "sold": gives { product: gas, recipient: Spain, supplier: Microsoft }');
  expect(code).toBe(0);
});

test.each([
  [["--rule", "send"], /add --text/],
  [["--rule", "snd", "--text", "Oil rose."], /No frame or event rule is named "snd"/],
  [["no/such/folder"], /"no\/such\/folder" is missing/],
])("refuses %j in one line", async (args, message) => {
  const { code, stderr } = await runCli(["rules", "check", ...args]);
  expect(stderr.trim().split("\n")).toEqual([expect.stringMatching(message)]);
  expect(code).toBe(1);
});

// After a change to a schema, `npx vitest run test/cli/rules --update` writes these files again.
test.each(Object.entries(RULE_SCHEMAS))("rules/schemas/%s.json is what the loader accepts", async (kind, schema) => {
  const json = z.toJSONSchema(schema, { io: "input", target: "draft-7" });
  await expect(`${JSON.stringify(json, null, 2)}\n`).toMatchFileSnapshot(packageFile(`rules/schemas/${kind}.json`));
});
