/** Tickers and acronyms that the news defines in brackets. They are kept as state, and apply when the graph is read. */
import { partyKey } from "../names/party-key.js";
import { placeNamed } from "../names/places.js";
import { updateState } from "../sink/state.js";
import type { DocumentRecord, Store } from "../sink/store.js";
import type { LearnedAlias } from "./aliases.js";

const KIND = "learned-alias";
const COUNTER = ["graph", "learned-aliases"] as const;

/** "(NYSE: NVK)", "($NVK)", "(NVK.OL)" or "(NVK)", after any legal suffix that the tagger left out. */
const BRACKETS =
  /^(?:,? (?:Inc|Corp|Co|Ltd|[Pp]lc|PLC|ASA|AG|SA|NV)\.?)? ?\( ?(?<mark>[A-Za-z][A-Za-z ]{1,15}: ?|\$)?(?<short>[A-Z]{2,6})(?<code>\.[A-Z]{1,2})? ?\)/;

/** Two names that claim one short form are kept, so that neither gets it. */
type Claim = {
  alias: string;
  names: string[];
  /** Set until the counter has told readers of the last name, so that a redo after a crash still tells them. */
  isUntold?: boolean;
};

function abbreviates(short: string, name: string): boolean {
  return new RegExp(`^(the )?${[...short].join(".*?")}`, "i").test(name.slice(0, 100));
}

function definitionsIn({ document, entities }: DocumentRecord): LearnedAlias[] {
  return entities.flatMap(({ type, text: name, end }) => {
    const groups = type === "ORG" && BRACKETS.exec(document?.text.slice(end, end + 50) ?? "")?.groups;
    if (!groups || placeNamed(groups.short!) || partyKey("ORG", name) === partyKey("ORG", groups.short!)) return [];
    // Bare brackets may hold anything, such as a parent firm or a news agency.
    const defines = groups.mark || groups.code || (groups.short!.length > 2 && abbreviates(groups.short!, name));
    return defines ? [{ alias: groups.short!, name }] : [];
  });
}

/** Safe to repeat. */
export async function learnAliases(store: Store, records: DocumentRecord[]): Promise<void> {
  const found = [...new Map(records.flatMap(definitionsIn).map((one) => [JSON.stringify(one), one])).values()];
  if (found.length === 0) return;
  const isNew = (held: Claim | undefined, name: string) =>
    !held || (held.names.length < 4 && !held.names.some((one) => partyKey("ORG", one) === partyKey("ORG", name)));
  const stored = await store.getState<Claim>(
    KIND,
    found.map(({ alias }) => alias),
  );
  const due = found.filter(({ name }, index) => stored[index]?.value.isUntold || isNew(stored[index]?.value, name));
  if (due.length === 0) return;
  const written = new Map<string, string[]>();
  for (const { alias, name } of due) {
    const claim = await updateState<Claim>(store, KIND, alias, (held) =>
      isNew(held, name) ? { alias, names: [...(held?.names ?? []), name], isUntold: true } : undefined,
    );
    written.set(alias, claim!.names);
  }
  await updateState<number>(store, ...COUNTER, (count = 0) => count + 1);
  for (const [alias, names] of written) {
    await updateState<Claim>(store, KIND, alias, (held) =>
      held?.names.length === names.length ? { alias, names } : undefined,
    );
  }
}

/** Changes when any instance learns an alias. */
export async function learnedVersion(store: Store): Promise<number> {
  return (await store.getState(COUNTER[0], [COUNTER[1]]))[0]?.revision ?? 0;
}

export async function learnedAliases(store: Store): Promise<LearnedAlias[]> {
  return (await store.listState<Claim>(KIND)).flatMap(({ value: { alias, names } }) => {
    // "Nordvik" and "Nordvik Energy" are one claimant, and "National Oil" and "Northrop" are two.
    const [shortest, ...others] = names.map((name) => partyKey("ORG", name)).sort();
    const name = names.find((one) => partyKey("ORG", one) === shortest)!;
    return others.every((key) => key.startsWith(shortest!)) ? [{ alias, name }] : [];
  });
}
