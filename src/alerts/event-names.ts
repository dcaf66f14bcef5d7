import { eventFileSchema, type WrittenType } from "../relations/events/schema.js";
import { loadRuleFiles } from "../rules/rule-files.js";
import type { Conditions } from "./conditions.js";
import type { Fault } from "./schema.js";

const actionsOf = ({ rules }: WrittenType) =>
  rules.flatMap(({ triggers, direction }) => [...Object.keys(triggers), ...Object.values(direction ?? {})]);

/** Gives a check of a rule's types, actions and roles, since a misspelt one would match nothing and never say so. */
export function checkEventNames(usersFolder?: string): (conditions: Conditions, fault: Fault) => void {
  let known: WrittenType[] | undefined;
  return ({ types, actions = [], roles }, fault) => {
    if (!types) return;
    known ??= loadRuleFiles("events", eventFileSchema, usersFolder).flatMap(({ value }) => value.events ?? []);
    const check = (key: string, what: string, name: string, allowed: string[]) => {
      if (allowed.includes(name)) return;
      throw fault([key], `"${name}" is no ${what}: give one of ${[...new Set(allowed)].sort().join(", ")}.`);
    };
    const allTypes = known.map(({ type }) => type);
    for (const type of types) check("event", "type of event", type, allTypes);
    const chosen = known.filter(({ type }) => types.includes(type));
    const of = `of ${types.join(" or ")}`;
    for (const action of actions) check("action", `action ${of}`, action, chosen.flatMap(actionsOf));
    const allRoles = ["party", ...chosen.flatMap((type) => Object.keys(type.roles ?? {}))];
    for (const [role] of roles) check(role, `role ${of}`, role, allRoles);
  };
}
