import { addTo } from "../../collections.js";
import type { Status } from "../../records.js";
import { loadRuleFiles } from "../../rules/rule-files.js";
import { plainLower } from "../../text/plain.js";
import { type AnchoredPattern, joined } from "./pattern.js";
import type { PhraseWords } from "./phrases.js";
import { Scales } from "./scales.js";
import { eventFileSchema, type RoleKind, type WrittenRule, type WrittenType } from "./schema.js";
import { below, type Place, Vocabulary } from "./vocabulary.js";
import { formsOf } from "./word-list.js";

export type StatusPattern = [Status, AnchoredPattern];

export interface EventType {
  name: string;
  roles: Map<string, RoleKind>;
  phraseWords: PhraseWords;
  unless: AnchoredPattern[];
  find: Map<string, AnchoredPattern[]>;
  statuses: StatusPattern[];
  relation: WrittenType["relation"];
}

export interface EventRule {
  written: WrittenRule;
  place: Place;
  type: EventType;
  /** The action of each trigger word. */
  actions: Map<string, string>;
  match: AnchoredPattern[];
  unless: AnchoredPattern[];
  find: Map<string, AnchoredPattern[]>;
  statuses: StatusPattern[];
}

export interface EventRules {
  rules: EventRule[];
  /** By trigger word: the user's rules, then the shipped ones, each in the order written. */
  byTrigger: Map<string, EventRule[]>;
  statuses: StatusPattern[];
  scales: Scales;
}

const STATUS_ORDER: Status[] = ["actual", "denied", "stopped", "possible", "planned"];

/** The shipped event rules and the user's, compiled. Every fault names file, line and column. */
export function loadEventRules(usersFolder?: string): EventRules {
  const files = loadRuleFiles("events", eventFileSchema, usersFolder);
  const scales = new Scales(files.flatMap(({ value }) => value.scales ?? []));
  const vocabulary = new Vocabulary(files, scales.grades);
  const types = new Map<string, EventType>();
  const byName = new Map<string, EventRule>();
  const statuses: StatusPattern[] = [];
  for (const file of files) {
    statuses.unshift(...compileStatuses(vocabulary, file.value.status, { file, path: [] }));
    for (const [index, written] of (file.value.events ?? []).entries()) {
      const place = { file, path: ["events", index] };
      const type = types.get(written.type) ?? emptyType(vocabulary, written.type);
      types.set(written.type, type);
      extendType(vocabulary, type, written, place);
      for (const [at, rule] of written.rules.entries()) {
        if (byName.get(rule.name)?.place.file.isUsers === file.isUsers) {
          throw file.fault([...place.path, "rules", at, "name"], `Two rules are named "${rule.name}": rename one.`);
        }
        byName.set(rule.name, compileRule(vocabulary, type, rule, below(place, "rules", at)));
      }
    }
  }
  const rules = [...byName.values()].sort((a, b) => Number(b.place.file.isUsers) - Number(a.place.file.isUsers));
  const byTrigger = new Map<string, EventRule[]>();
  for (const rule of rules) {
    for (const word of rule.actions.keys()) addTo(byTrigger, word, rule);
  }
  return { rules, byTrigger, statuses, scales };
}

function emptyType({ lookup }: Vocabulary, name: string): EventType {
  const phraseWords = {
    notNames: lookup("notNames"),
    functionWords: lookup("functionWords"),
    nameJoints: lookup("nameJoints"),
    legalForms: lookup("legalForms"),
    descriptions: lookup("descriptions"),
    facilities: lookup("facility"),
    commonWords: lookup("commonWords"),
    standIns: lookup("standIns"),
  };
  return { name, roles: new Map(), phraseWords, unless: [], find: new Map(), statuses: [], relation: undefined };
}

function extendType(vocabulary: Vocabulary, type: EventType, written: WrittenType, place: Place): void {
  for (const [role, kind] of Object.entries(written.roles ?? {})) {
    if (role === "action" || role === "status") {
      throw place.file.fault([...place.path, "roles", role], `A role can't be called "${role}": rename it.`);
    }
    type.roles.set(role, kind);
  }
  const notNames = vocabulary.parts(written.notNames, below(place, "notNames"));
  type.phraseWords.notNames = joined("choice", [type.phraseWords.notNames, ...notNames]);
  type.unless.push(...vocabulary.anchored(written.unless, below(place, "unless")));
  for (const [role, patterns] of compileFinders(vocabulary, type, written.find, place)) {
    type.find.set(role, [...patterns, ...(type.find.get(role) ?? [])]);
  }
  type.statuses.unshift(...compileStatuses(vocabulary, written.status, place));
  if (!written.relation) return;
  for (const end of ["supplier", "recipient"] as const)
    checkRole(type, written.relation[end], below(place, "relation", end));
  type.relation = written.relation;
}

function compileRule(vocabulary: Vocabulary, type: EventType, written: WrittenRule, place: Place): EventRule {
  const actions = new Map<string, string>();
  for (const [action, entries] of Object.entries(written.triggers)) {
    const at = below(place, "triggers", action);
    for (const word of vocabulary.spelledOut(entries, at).flatMap(formsOf)) {
      if (/[\s-]/.test(word)) {
        throw at.file.fault(
          at.path,
          `The trigger "${word}" is more than one word: keep one, and put the rest in "match".`,
        );
      }
      actions.set(plainLower(word), action);
    }
  }
  for (const [index, role] of (written.needs ?? []).entries()) checkRole(type, role, below(place, "needs", index));
  return {
    written,
    place,
    type,
    actions,
    match: vocabulary.anchored(written.match, below(place, "match")),
    unless: vocabulary.anchored(written.unless, below(place, "unless")),
    find: compileFinders(vocabulary, type, written.find, place),
    statuses: compileStatuses(vocabulary, written.status, place),
  };
}

function compileFinders(vocabulary: Vocabulary, type: EventType, find: WrittenRule["find"], place: Place) {
  return new Map(
    Object.entries(find ?? {}).map(([role, sources]) => {
      const at = below(place, "find", role);
      checkRole(type, role, at);
      return [role, vocabulary.anchored(sources, at)];
    }),
  );
}

function compileStatuses(vocabulary: Vocabulary, written: WrittenRule["status"], place: Place): StatusPattern[] {
  return STATUS_ORDER.flatMap((status) =>
    vocabulary
      .anchored(written?.[status], below(place, "status", status))
      .map((pattern): StatusPattern => [status, pattern]),
  );
}

function checkRole(type: EventType, role: string, { file, path }: Place): void {
  if (type.roles.has(role)) return;
  const known = [...type.roles.keys()].join(", ") || "none yet";
  throw file.fault(path, `"${role}" is no role of ${type.name} events (${known}): add it under "roles".`);
}
