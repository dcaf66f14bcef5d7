import { OfftakeError } from "../errors.js";
import { type ExportFormat, edgesAsCsv, exportEdges } from "../graph/export.js";
import type { GraphAnswer, GraphItem, GraphQuery } from "../graph/graph.js";
import { labelledExamples } from "../graph/labelled-examples.js";
import { UnknownNameError } from "../graph/nodes.js";
import { MAX_PAGE } from "../graph/page-of.js";
import { formatTable } from "../output/table.js";
import { counted, printable } from "../output/terminal.js";
import type { Status } from "../records.js";
import { type KafkaFlags, openPublisher } from "./kafka-flags.js";
import { type GraphFlags, print, withGraph } from "./with-graph.js";

interface QueryFlags extends GraphFlags, GraphQuery {
  status?: Status[];
  format?: string;
}

type Walk = "recipients" | "suppliers" | "downstream" | "upstream";

const queryOf = (flags: QueryFlags): GraphQuery => ({ ...flags, statuses: flags.status });

function tableOf({ items, total }: GraphAnswer): string {
  if (items.length === 0) return "No stored relation answers that.\n";
  const isDeep = items.some(({ depth }) => depth > 1);
  const chain = ({ depth, key, from, to }: GraphItem) => [String(depth), (key === to.key ? from : to).name];
  const header = ["Name", "Type", ...(isDeep ? ["Depth", "Through"] : [])];
  const rows = items.map((item) => [
    ...[item.name, item.type, ...(isDeep ? chain(item) : [])],
    ...[item.products.join(", "), item.status, item.lastSeen.slice(0, 10), String(item.sources)],
    item.evidence[0]?.text ?? "",
  ]);
  const more = total > items.length ? `${items.length} of ${counted(total, "node")}.\n` : "";
  const columns = [...header, "Products", "Status", "Last seen", "Sources", "Evidence"];
  return formatTable(columns, rows, process.stdout.columns) + more;
}

function printAnswer(answer: GraphAnswer, format = process.stdout.isTTY ? "table" : "json"): Promise<void> {
  if (answer.of.length > 1) {
    const meanings = answer.of.map(({ name, key }) => `"${name}" (${key})`).join(" and ");
    process.stderr.write(`offtake: ${printable(`This answers for ${meanings}: give a key to choose one.`)}\n`);
  }
  if (format === "csv") return print(edgesAsCsv([answer.items]));
  if (format === "table") return print([tableOf(answer)]);
  return print((format === "json" ? [answer] : answer.items).map((one) => `${JSON.stringify(one)}\n`));
}

export function runWalk(walk: Walk, name: string, flags: QueryFlags): Promise<void> {
  const { limit: wanted = Number.POSITIVE_INFINITY } = flags;
  return withGraph(flags, async (graph) => {
    const items: GraphItem[] = [];
    let page: GraphAnswer | undefined;
    do {
      const paging = { limit: Math.min(MAX_PAGE, wanted - items.length), cursor: page?.next ?? undefined };
      page = await graph[walk](name, { ...queryOf(flags), order: "evidence", ...paging });
      items.push(...page.items);
    } while (page.next && items.length < wanted);
    await printAnswer({ ...page, items }, flags.format);
  });
}

export function runPath(from: string, to: string, flags: QueryFlags): Promise<void> {
  return withGraph(flags, async (graph) => printAnswer(await graph.path(from, to, queryOf(flags)), flags.format));
}

export function runSearch(search: string, flags: GraphFlags): Promise<void> {
  return withGraph(flags, async (graph) => {
    const nodes = await graph.nodes();
    const found = await nodes.matching(search);
    if (found.length === 0) throw new UnknownNameError(search, await nodes.suggest(search));
    if (!process.stdout.isTTY) return print(found.map((node) => `${JSON.stringify(node)}\n`));
    const rows = found.map(({ name, type, key, facts }) => [name, type, key, String(facts)]);
    await print([formatTable(["Name", "Type", "Key", "Facts"], rows, process.stdout.columns)]);
  });
}

export function runExport(flags: QueryFlags & { format?: ExportFormat | "labels" }): Promise<void> {
  const { format = "graphml" } = flags;
  return withGraph(flags, (graph) =>
    print(format === "labels" ? labelledExamples(graph.store) : exportEdges(graph.edges(queryOf(flags)), format)),
  );
}

export function runMarkWrong(id: string, flags: GraphFlags & KafkaFlags & { note?: string }): Promise<void> {
  return withGraph(flags, async ({ store }) => {
    const { markFactWrong } = await import("../service/corrections.js");
    const publisher = await openPublisher(flags);
    const fact = await markFactWrong(store, publisher, id, flags.note).finally(() => publisher?.close());
    if (!fact)
      throw new OfftakeError(`No visible fact has the id "${id}": take the factId of a graph answer's evidence.`);
    await print([`Marked wrong: ${printable(fact.evidence.text)}\n`]);
  });
}
