/** Step 1 of a slice: from a record to documents with their findings, or to dead letters. */
import { isUtf8 } from "node:buffer";
import { messageOf, OfftakeError, UnavailableError } from "../errors.js";
import { hashedId } from "../input/document.js";
import type { Document, Extraction } from "../records.js";
import { weightOf } from "../sink/facts.js";
import type { DocumentInput } from "../sink/save-documents.js";
import { type DeadLetter, type Position, positionKey } from "../sink/stored.js";
import type { Context } from "./context.js";
import { type InputRecord, type Notice, readRecord } from "./input-record.js";

const FINDINGS_MEGABYTES = 30;

export interface Prepared {
  position: Position;
  timestamp: number;
  inputs: DocumentInput[];
  /** With its document, where it was the extraction that failed. */
  failures: { letter: DeadLetter; document?: Document }[];
  notice?: Notice;
  /** The dead letter that this record tries again. */
  retryOf?: string;
}

function deadLetter(record: InputRecord, error: unknown, part = ""): DeadLetter {
  const { position, timestamp, firstOffset, key, value, format } = record;
  const encoding = [key, value].every((bytes) => !bytes || isUtf8(bytes)) ? "utf8" : "base64";
  return {
    id: hashedId(`${positionKey(position)} ${part}`),
    reason: messageOf(error),
    position,
    key: key?.toString(encoding) ?? null,
    payload: value?.toString(encoding) ?? "",
    encoding,
    format,
    at: new Date(timestamp).toISOString(),
    firstOffset,
  };
}

export async function extractMetered(
  { extractor, metrics }: Context,
  ...task: Parameters<Context["extractor"]["extract"]>
) {
  const { times, ...result } = await extractor.extractTimed(...task);
  for (const [stage, milliseconds] of Object.entries(times))
    metrics.stageSeconds.observe({ stage }, milliseconds / 1000);
  return result;
}

/** A record that the store refused would hold up its partition for good. */
function storable(extraction: Extraction): Extraction {
  const megabytes = Math.ceil(weightOf([...extraction.relations, ...extraction.events]) / 1e6);
  if (megabytes <= FINDINGS_MEGABYTES) return extraction;
  throw new OfftakeError(
    `The document's facts take ${megabytes} MB, over the limit of ${FINDINGS_MEGABYTES} MB: split it.`,
  );
}

export async function prepare(context: Context, record: InputRecord): Promise<Prepared> {
  const { position, timestamp, firstOffset, retryOf } = record;
  const prepared: Prepared = { position, timestamp, retryOf, inputs: [], failures: [] };
  let content: ReturnType<typeof readRecord>;
  try {
    content = readRecord(record, context.input);
  } catch (error) {
    return { ...prepared, failures: [{ letter: deadLetter(record, error) }] };
  }
  if ("notice" in content) return { ...prepared, notice: content.notice };
  if ("deleted" in content) return { ...prepared, inputs: [{ ...content, position, timestamp, firstOffset }] };
  for (const [index, document] of content.documents.entries()) {
    try {
      const { extraction, versions } = await extractMetered(context, document);
      prepared.inputs.push({ document, extraction: storable(extraction), versions, position, timestamp, firstOffset });
    } catch (error) {
      if (error instanceof UnavailableError) throw error;
      const alone = { ...record, value: Buffer.from(JSON.stringify(document)), format: "document" as const };
      prepared.failures.push({
        document,
        letter: deadLetter(content.documents.length > 1 ? alone : record, error, `${index}`),
      });
    }
  }
  return prepared;
}

export function idOf(input: DocumentInput): string {
  return "deleted" in input ? input.deleted : input.document.id;
}
