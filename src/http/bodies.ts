/** Request bodies: taken as bytes within the limits, and then read just as files and Kafka values are. */
import type { FastifyInstance, FastifyRequest } from "fastify";
import { OfftakeError } from "../errors.js";
import { declaredEncoding, decodeText, isEncoding } from "../input/decode.js";
import type { InputFormat } from "../input/detect-format.js";
import { jsonOrText, parseJson } from "../input/json.js";
import { grouped, LIMITS, recordTooLarge } from "../input/limits.js";
import { documentsFromJson, recordsIn, unpacked } from "../input/message.js";
import type { InputOptions } from "../input/options.js";
import { readAs } from "../input/read-files.js";
import { placeOf } from "../input/reading.js";
import type { Document } from "../records.js";
import { HttpError } from "./failures.js";
import { Slots } from "./slots.js";

const MAX_DOCUMENTS = 10_000;

export const FILE_FORMATS = new Map<string, InputFormat>([
  ["application/x-ndjson", "jsonl"],
  ["application/jsonl", "jsonl"],
  ["text/csv", "csv"],
  ["text/tab-separated-values", "tsv"],
  ["text/html", "html"],
  ["text/markdown", "markdown"],
  ["application/rss+xml", "feed"],
  ["application/atom+xml", "feed"],
  ["application/feed+json", "feed"],
]);

export function acceptBodies(app: FastifyInstance): void {
  const bytes = new Slots(8 * LIMITS.recordBytes, "bytes of request bodies in hand");
  const tooLarge = () => new HttpError(413, recordTooLarge("body").message);
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", (_request, _stream, done) => done(null));
  app.addHook("preValidation", async (request, reply) => {
    if (request.method !== "POST" || request.is404) return;
    if (Number(request.headers["content-length"]) > LIMITS.recordBytes) throw tooLarge();
    const chunks: Buffer[] = [];
    const releases: (() => void)[] = [];
    reply.raw.once("close", () => {
      for (const release of releases) release();
    });
    let size = 0;
    try {
      for await (const chunk of request.raw.iterator({ destroyOnReturn: false })) {
        size += chunk.length;
        if (size > LIMITS.recordBytes || reply.raw.destroyed) throw tooLarge();
        releases.push(bytes.take(chunk.length));
        chunks.push(chunk);
      }
    } catch (error) {
      // The rest is discarded, or a client that is still sending would never read the refusal.
      request.raw.resume();
      throw error instanceof OfftakeError ? error : new OfftakeError("The body was cut short: send it again.");
    }
    request.body = Buffer.concat(chunks);
  });
}

function textOf({ headers, body }: FastifyRequest, encoding?: string) {
  const [type = "", ...parameters] = (headers["content-type"] ?? "").toLowerCase().split(/\s*;\s*/);
  const charset = /charset="?([\w:.-]+)/.exec(parameters.join(";"))?.[1];
  if (type.startsWith("multipart/")) throw new HttpError(415, "Forms aren't read: send the file itself as the body.");
  if (charset && !isEncoding(charset)) throw new HttpError(415, `The charset "${charset}" is unknown: send UTF-8.`);
  if (!/^(identity|(x-)?gzip)$/i.test(headers["content-encoding"] ?? "identity")) {
    throw new HttpError(415, `The encoding "${headers["content-encoding"]}" isn't read: send gzip or plain bytes.`);
  }
  const bytes = Buffer.from(unpacked(body as Buffer));
  // Clients label any body UTF-8, so that label proves nothing.
  const declared = charset?.replace("-", "") === "utf8" ? undefined : charset;
  return { type, text: decodeText(bytes, declared ?? encoding ?? declaredEncoding(bytes)) };
}

export function jsonIn(request: FastifyRequest): unknown {
  const { text } = textOf(request);
  return text.trim() ? parseJson(text) : {};
}

function checkCount(count: number): void {
  if (count <= MAX_DOCUMENTS) return;
  throw new HttpError(413, `The body holds over the limit of ${grouped(MAX_DOCUMENTS)} documents: send it in parts.`);
}

async function documentsInFile(format: InputFormat, text: string, options: InputOptions): Promise<Document[]> {
  async function* chunks() {
    yield text;
  }
  const documents: Document[] = [];
  for await (const outcome of readAs(format, chunks(), options)) {
    if (!outcome.document) throw new OfftakeError(`${placeOf({ file: "The body", ...outcome })}: ${outcome.problem}`);
    checkCount(documents.push(outcome.document));
  }
  return documents;
}

/** One faulty document refuses them all. `isList` says whether the body had a form that can hold several. */
export async function documentsIn(request: FastifyRequest, options: InputOptions = {}) {
  const { type, text } = textOf(request, options.encoding);
  const format = FILE_FORMATS.get(type);
  if (format) {
    return {
      documents: await documentsInFile(format, text, options),
      isList: format !== "html" && format !== "markdown",
    };
  }
  if (!text && type !== "text/plain")
    throw new OfftakeError('The body is empty: send a document such as {"text": "..."}.');
  const value = type.endsWith("json") ? parseJson(text) : jsonOrText(text);
  const records = recordsIn(value, options);
  checkCount(records.length);
  const fields = Object(value);
  // The API's own form is understood even where the settings name other fields for Kafka's values.
  const isOwnForm =
    options.textField && records.every((one) => "text" in Object(one) && !(options.textField! in Object(one)));
  return {
    documents: documentsFromJson(value, isOwnForm ? { dateOrder: options.dateOrder } : options),
    isList: records.length !== 1 || Array.isArray(value) || Object.values(fields).includes(records),
    wantsDetail: fields.detail === true,
  };
}
