/** Stored news with real party keys, for tests of the graph and of alerts. A name is "Name" or "TYPE Name". */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { partyKey } from "../../src/names/party-key.js";
import { saveDocuments } from "../../src/sink/save-documents.js";
import { flow, happening, party, story } from "./sample-facts.js";
import { tempFolder } from "./temp-folder.js";

export function named(written) {
  const [, type = "ORG", name] = /^(?:(LOC|REF|PIPE|TERM|OFI|MINE) )?(.*)$/s.exec(written);
  return { ...party(name, type), key: partyKey(type, name) };
}

export function sends(supplier, recipient, { via = [], ...rest } = {}) {
  const ends = { supplier: supplier && named(supplier), recipient: recipient && named(recipient) };
  return { ...flow(supplier, recipient, rest), ...ends, via: via.map(named) };
}

/** A role given as text is a party. */
export function event(type, action, roles, { evidence, ...rest } = {}) {
  const filled = Object.entries(roles).map(([role, value]) => [role, typeof value === "string" ? named(value) : value]);
  const base = happening(type, action, evidence ?? JSON.stringify(roles));
  return { ...base, roles: Object.fromEntries(filled), ...rest };
}

export const march = (day, hour = 0) => new Date(Date.UTC(2025, 2, day, hour)).toISOString();

/** Stores one document, dated to a day in March 2025 unless `publishedAt` is given. */
export async function publish(store, id, facts, { day = 1, ...fields } = {}) {
  return (await saveDocuments(store, [story(id, facts, { publishedAt: march(day), ...fields })]))[0];
}

export function folderWith(files) {
  const folder = tempFolder();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}
