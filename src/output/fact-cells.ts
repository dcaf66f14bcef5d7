/** Facts as the rows that both the terminal and the HTML report show. */
import type { NewsEvent, Relation } from "../records.js";

export const RELATION_HEADER = ["Supplier", "Product", "Recipient", "Via", "Quantity", "Status", "Conf."];
export const EVENT_HEADER = ["Event", "Action", "Roles", "Status", "Conf."];

export const viaText = ({ via }: Relation) => via.map(({ text }) => text).join("; ");

export function rolesText({ roles }: NewsEvent): string {
  return Object.entries(roles)
    .map(([role, { text }]) => `${role}: ${text}`)
    .join("; ");
}

export function relationCells(relation: Relation): string[] {
  const { supplier, product, recipient, quantity, status, confidence } = relation;
  const texts = [supplier?.text, product?.text, recipient?.text, viaText(relation), quantity?.text];
  return [...texts.map((text) => text ?? ""), status, confidence.toFixed(2)];
}

export function eventCells(event: NewsEvent): string[] {
  return [event.type, event.action, rolesText(event), event.status, event.confidence.toFixed(2)];
}
