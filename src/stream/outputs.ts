/** The records of the output topics. */
import { isRelation } from "../sink/facts.js";
import type { DeadLetter, StoredAlert } from "../sink/store.js";
import type { SliceResult } from "./store-slice.js";

export const OUTPUTS = ["relations", "events", "alerts", "retractions", "dead-letters"] as const;
export type Output = (typeof OUTPUTS)[number];

export interface OutputRecord {
  output: Output;
  key: string;
  value: string;
  headers?: Record<string, string>;
}

/** What the store keeps beside an alert, for reloading it. */
export const ALERT_HEADER = "offtake-origin";

/** A record that filled the input topic's limit would pass the output's, once escaped. The store has all of it. */
const PAYLOAD_CHARACTERS = 128 * 1024;

function letterValue(letter: DeadLetter) {
  const key = letter.key?.slice(0, 4096) ?? null;
  const payload = letter.payload.slice(0, PAYLOAD_CHARACTERS);
  const reason = letter.reason.slice(0, 4096);
  return { ...letter, key, payload, reason, ...(payload.length < letter.payload.length && { truncated: true }) };
}

function alertRecord({ position, deliveries, withdrawn: _, ...alert }: StoredAlert): OutputRecord {
  const headers = { [ALERT_HEADER]: JSON.stringify({ position, deliveries }) };
  return { output: "alerts", key: alert.id, value: JSON.stringify(alert), headers };
}

export function outputsOf({ saved, announced, alerts, letters }: SliceResult): OutputRecord[] {
  const keyed = <T extends { id: string }>(output: Output, value: T) => ({
    output,
    key: value.id,
    value: JSON.stringify(value),
  });
  // One record can list a document twice.
  const changes = new Map(
    [...saved, ...announced].map(({ record, change }) => [
      JSON.stringify([record?.id, change?.position, change?.contentHash]),
      { record, change },
    ]),
  );
  return [
    ...[...changes.values()].flatMap(({ record, change }) => [
      ...(change?.added ?? []).map((fact) =>
        keyed(isRelation(fact) ? "relations" : "events", { ...fact, documentId: record!.id }),
      ),
      ...(change?.retracted ?? []).map((retraction) => keyed("retractions", retraction)),
    ]),
    ...alerts.map(alertRecord),
    ...letters.map((letter) => keyed("dead-letters", letterValue(letter))),
  ];
}
