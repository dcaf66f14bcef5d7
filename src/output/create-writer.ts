import type { OutputFormat, Writer } from "./writer.js";

/** Loads only the format that is asked for. `width` is the terminal's, where there is one. */
export async function createWriter(format: OutputFormat, width?: number): Promise<Writer> {
  switch (format) {
    case "jsonl":
      return { write: ({ extraction, file }) => `${JSON.stringify({ ...extraction, file })}\n` };
    case "table":
      return (await import("./fact-tables.js")).tableWriter(width);
    case "csv":
      return (await import("./csv.js")).csvWriter;
    case "html":
      return (await import("./html.js")).htmlWriter;
    case "conll":
      return (await import("./conll.js")).conllWriter;
    case "conllu":
      return (await import("./conll.js")).conlluWriter;
  }
}
