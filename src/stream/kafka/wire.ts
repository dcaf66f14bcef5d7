/** Input records to and from kafkajs's messages. */
import type { KafkaMessage, Message } from "kafkajs";
import type { KafkaPosition } from "../../sink/stored.js";
import type { InputRecord, OutgoingRecord } from "../input-record.js";

export interface KafkaRecord extends InputRecord {
  position: KafkaPosition;
}

const FORMAT = "offtake-format";
const RETRY_OF = "offtake-retry-of";
const TIMESTAMP = "offtake-timestamp";
const FIRST_OFFSET = "offtake-first-offset";
/** The end of the year 9999. */
const LATEST_TIME = 253_402_300_799_999;

export function toMessage({ key, value, format, retryOf, timestamp, firstOffset }: OutgoingRecord): Message {
  const headers = Object.entries({
    [FORMAT]: format,
    [RETRY_OF]: retryOf,
    [TIMESTAMP]: timestamp?.toString(),
    [FIRST_OFFSET]: firstOffset?.toString(),
  });
  return { key, value, headers: Object.fromEntries(headers.filter(([, text]) => text !== undefined)) };
}

export function fromMessage(topic: string, partition: number, message: KafkaMessage): KafkaRecord {
  const header = (name: string) => message.headers?.[name]?.toString();
  const time = Number(header(TIMESTAMP) ?? message.timestamp);
  const firstOffset = Number(header(FIRST_OFFSET));
  const format = header(FORMAT);
  return {
    position: { topic, partition, offset: Number(message.offset) },
    // Never the clock, which would differ in a replay.
    timestamp: Number.isInteger(time) && time >= 0 && time <= LATEST_TIME ? time : 0,
    key: message.key,
    value: message.value,
    format: format === "document" || format === "notice" ? format : undefined,
    retryOf: header(RETRY_OF),
    firstOffset: Number.isSafeInteger(firstOffset) ? firstOffset : undefined,
  };
}
