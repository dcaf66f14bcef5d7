import type { KafkaMessage } from "kafkajs";
import type { StoredAlert } from "../sink/store.js";
import type { Context } from "./context.js";
import { ALERT_HEADER } from "./outputs.js";

/** Whether an alert was delivered is lost with the store. Recent ones are sent again, and older ones would be a flood. */
const REDELIVERY_WINDOW = 3_600_000;

function alertOf({ value, headers, timestamp }: KafkaMessage): StoredAlert[] {
  const origin = headers?.[ALERT_HEADER];
  if (!origin || !value) return [];
  const alert: StoredAlert = { ...JSON.parse(value.toString()), ...JSON.parse(origin.toString()) };
  if (Date.now() - Number(timestamp) < REDELIVERY_WINDOW) return [alert];
  return [{ ...alert, deliveries: alert.deliveries.map((delivery) => ({ ...delivery, state: "unknown" })) }];
}

/** Puts back those of the topic's alerts that the store has lost, with their claims. */
export async function reloadAlerts({ store, alerting }: Context, messages: KafkaMessage[]): Promise<void> {
  const alerts = messages.flatMap(alertOf);
  await alerting?.restore(alerts);
  await store.addAlerts(alerts);
}
