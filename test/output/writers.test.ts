import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { createWriter } from "../../src/output/create-writer.js";
import { formatTable } from "../../src/output/table.js";

const text = "=Norvik <b>\nsends\x1b[2J oil.";
const span = (part) => ({ text: part, start: text.indexOf(part), end: text.indexOf(part) + part.length });
const token = (part, xpos, head, dep) => ({ ...span(part), lemma: part, upos: "X", xpos, head, dep });
const supplier = { ...span("=Norvik <b>"), type: "ORG", key: "org:norvik", named: true };
const fact = { status: "actual", trigger: span("sends"), rule: "r", confidence: 0.9, evidence: span(text) };
const tokens = [token("=Norvik", "NNP", 2, "nsubj"), token("<b>", "NNP", 0, "flat"), token("sends", "VBZ", -1, "root")];
const result: any = {
  document: { id: "d1", text, title: "<script>", url: "javascript:alert(1)" },
  extraction: {
    id: "d1",
    entities: [{ ...span("=Norvik <b>"), type: "ORG", confidence: 1 }],
    relations: [
      {
        ...fact,
        id: "f1",
        supplier,
        recipient: null,
        via: [],
        product: span("oil"),
        quantity: null,
        frame: "send-11.1",
      },
    ],
    events: [{ ...fact, id: "f2", type: "disruption", action: "halt", roles: { subject: supplier } }],
    sentences: [{ start: 0, end: 17, tokens, clauses: [] }],
  },
};

async function written(format, one = result) {
  const writer = await createWriter(format);
  return (writer.start ?? "") + writer.write(one) + (writer.end?.() ?? "");
}

test("CSV has a row for each fact, and a formula stays text", async () => {
  expect(parse(await written("csv"), { columns: true })).toMatchObject([
    {
      documentId: "d1",
      kind: "relation",
      supplier: "'=Norvik <b>",
      product: "oil",
      recipient: "",
      evidence: `'${text}`,
    },
    { kind: "disruption", action: "halt", roles: "subject: =Norvik <b>", confidence: "0.9" },
  ]);
});

test("HTML marks names and triggers, and news text stays text", async () => {
  const html = await written("html");
  expect(html).toContain('<mark title="ORG">=Norvik &lt;b&gt;</mark>\n<b>sends</b>');
  expect(html).toContain("<td>subject: =Norvik &lt;b&gt;</td>");
  expect(html).not.toMatch(/<script|javascript:/);
});

test("CoNLL and CoNLL-U tag entities and number heads from 1", async () => {
  expect(await written("conll")).toBe(
    "-DOCSTART- -X- -X- O\n\n=Norvik NNP O B-ORG\n<b> NNP O I-ORG\nsends VBZ O O\n\n",
  );
  expect((await written("conllu")).split("\n")).toEqual([
    "# newdoc id = d1",
    "# sent_id = d1-1",
    "# text = =Norvik <b> sends",
    "1\t=Norvik\t=Norvik\tX\tNNP\t_\t3\tnsubj\t_\tNER=B-ORG|TokenRange=0:7",
    "2\t<b>\t<b>\tX\tNNP\t_\t1\tflat\t_\tNER=I-ORG|TokenRange=8:11",
    "3\tsends\tsends\tX\tVBZ\t_\t0\troot\t_\tSpaceAfter=No|TokenRange=12:17",
    "",
    "",
  ]);
});

test("the table shows relations, events and a count", async () => {
  const table = await written("table");
  expect(table).toMatch(/=Norvik <b> +oil +actual +0\.90\n/);
  expect(table).toMatch(/disruption +halt +subject: =Norvik <b>/);
  expect(table).toMatch(/1 relation and 1 event in 1 document\.\n$/);
});

test("a table wraps to the terminal's width, and passes it no control characters", () => {
  const rows = [["Haoudh El Hamra Pipeline", "oil\x1b[2J"]];
  expect(formatTable(["Via", "Product"], rows, 24).split("\n")).toEqual([
    "Via              Product",
    "---------------  -------",
    "Haoudh El Hamra  oil [2J",
    "Pipeline",
    "",
  ]);
});
