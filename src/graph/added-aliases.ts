/** Aliases that analysts add to a running service. They are kept as state, so every instance sees them. */
import { OfftakeError } from "../errors.js";
import { partyKey } from "../names/party-key.js";
import { updateState } from "../sink/state.js";
import type { StateEntry, Store } from "../sink/store.js";
import type { AddedAlias } from "./answers.js";
import { type Nodes, plainNode } from "./nodes.js";

const [KIND, KEY] = ["graph", "added-aliases"];
const MAX_ALIASES = 2000;

export async function addedAliases(store: Store): Promise<StateEntry<AddedAlias[]> | undefined> {
  return (await store.getState<AddedAlias[]>(KIND, [KEY]))[0];
}

/** The alias need not be stored yet. Where a name means several nodes, its key says which. */
export async function addAlias(store: Store, nodes: Nodes, aliasName: string, nodeName: string): Promise<AddedAlias> {
  const of = plainNode((await nodes.resolve(nodeName))[0]!);
  const stored = await nodes.named(aliasName);
  const other = stored.find(({ key }) => key !== of.key);
  const alias = other ? plainNode(other) : { key: partyKey(of.type, aliasName), name: aliasName, type: of.type };
  if ((stored.length > 0 && !other) || nodes.aliases.nodeOf(alias.key) === of.key) {
    throw new OfftakeError(`"${aliasName}" already means ${of.name}.`);
  }
  await updateState<AddedAlias[]>(store, KIND, KEY, (held = []) => {
    if (held.length < MAX_ALIASES) return [...held.filter((one) => one.alias.key !== alias.key), { alias, of }];
    throw new OfftakeError(`The limit of ${MAX_ALIASES} added aliases is reached: move some to a rule file.`);
  });
  return { alias, of };
}

/** Says whether there was such an alias. */
export async function removeAlias(store: Store, key: string): Promise<boolean> {
  let found = false;
  await updateState<AddedAlias[]>(store, KIND, KEY, (held = []) => {
    found = held.some(({ alias }) => alias.key === key);
    return found ? held.filter(({ alias }) => alias.key !== key) : undefined;
  });
  return found;
}
