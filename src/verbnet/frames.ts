import { addTo } from "../collections.js";
import type { Status } from "../records.js";
import { loadRuleFiles, type RuleFile } from "../rules/rule-files.js";
import { inflect } from "../simplify/inflections.js";
import {
  type EntityKind,
  type FrameExample,
  frameFileSchema,
  type Role,
  WORD_LISTS,
  type WordList,
  type WrittenFrame,
} from "./frame-schema.js";

export interface Frame {
  name: string;
  verbnetClass: string;
  subject: Role | undefined;
  object: Role[];
  prepositions: ReadonlyMap<string, Role>;
  goods: "implied" | "stated" | "known";
  carries: boolean;
  betweenFirms: boolean;
  needs: Role[];
  status: Status;
  triggers: Trigger[];
  examples: (FrameExample & { location: string })[];
  isUsers: boolean;
  /** file:line:column */
  location: string;
}

export interface Trigger {
  form: "verb" | "adjective" | "noun" | "agent" | "entity";
  /** A lemma, or an entity's kind. */
  word: string;
  particle: string | undefined;
  frame: Frame;
}

export interface FrameRules {
  /** By name. */
  frames: ReadonlyMap<string, Frame>;
  /** By each spelling, the user's first. */
  wordTriggers: ReadonlyMap<string, Trigger[]>;
  entityTriggers: ReadonlyMap<string, Trigger[]>;
  kindOf(entityType: string): EntityKind;
  /** For a noun such as "refinery", the entity types that it may refer back to. */
  anaphors: ReadonlyMap<string, string[]>;
  /** Each list in all its spellings. */
  words: Record<WordList, ReadonlySet<string>>;
}

const TRIGGER_KEYS = {
  verb: "verbs",
  adjective: "adjectives",
  noun: "nouns",
  agent: "agents",
  entity: "entities",
} as const;

/** The shipped frames and word lists, with those of the user's rules folder. */
export function loadFrameRules(usersFolder?: string): FrameRules {
  const files = loadRuleFiles("frames", frameFileSchema, usersFolder);
  const byName = new Map<string, Frame>();
  for (const file of files) {
    for (const [index, written] of (file.value.frames ?? []).entries()) {
      byName.set(written.name, compileFrame(written, byName, file, index));
    }
  }
  const frames = [...byName.values()].sort((a, b) => Number(b.isUsers) - Number(a.isUsers));
  const triggers = frames.flatMap((frame) => frame.triggers);
  const kinds = new Map(files.flatMap(({ value }) => Object.entries(value.entityTypes ?? {})));
  const lists = WORD_LISTS.map((list) => {
    const bases = files.flatMap(({ value }) => value.words?.[list] ?? []);
    return [list, new Set(bases.flatMap((base) => inflect(base, list === "handling" ? "verb" : "noun")))];
  });
  return {
    frames: byName,
    wordTriggers: indexByWord(triggers.filter(({ form }) => form !== "entity")),
    entityTriggers: indexByWord(triggers.filter(({ form }) => form === "entity")),
    kindOf: (type) => kinds.get(type) ?? "party",
    anaphors: new Map(files.flatMap(({ value }) => Object.entries(value.anaphors ?? {}))),
    words: Object.fromEntries(lists),
  };
}

function compileFrame(written: WrittenFrame, earlier: Map<string, Frame>, file: RuleFile<unknown>, index: number) {
  const fault = (key: string, message: string) => file.fault(["frames", index, key], message);
  const twin = earlier.get(written.name);
  if (twin?.isUsers === file.isUsers) {
    throw fault("name", `The frame "${written.name}" is already defined at ${twin.location}: rename one.`);
  }
  const base = written.like === undefined ? undefined : earlier.get(written.like);
  if (written.like !== undefined && !base) {
    throw fault("like", `No earlier frame is named "${written.like}". Choose from: ${[...earlier.keys()].join(", ")}.`);
  }
  const frame: Frame = {
    name: written.name,
    verbnetClass: written.class ?? base?.verbnetClass ?? written.name,
    subject: written.subject ?? base?.subject,
    object: written.object ?? base?.object ?? ["product"],
    prepositions: new Map([...(base?.prepositions ?? []), ...Object.entries(written.prepositions ?? {})]),
    goods: written.goods ?? base?.goods ?? "stated",
    carries: written.carries ?? base?.carries ?? false,
    betweenFirms: written.betweenFirms ?? base?.betweenFirms ?? false,
    needs: written.needs ?? base?.needs ?? [],
    status: written.status ?? base?.status ?? "actual",
    triggers: [],
    examples: (written.examples ?? []).map((example, at) => ({
      ...example,
      location: file.locate(["frames", index, "examples", at]),
    })),
    isUsers: file.isUsers,
    location: file.locate(["frames", index]),
  };
  for (const [form, key] of Object.entries(TRIGGER_KEYS)) {
    for (const entry of written[key] ?? []) {
      const [word, particle, ...rest] = entry.trim().split(/\s+/);
      if (rest.length > 0 || (particle && form !== "verb")) {
        throw fault(key, `"${entry}" has too many words: give one, or a verb and its particle.`);
      }
      frame.triggers.push({ form: form as Trigger["form"], word: word!, particle, frame });
    }
  }
  if (frame.triggers.length > 0 && !frame.subject && frame.prepositions.size === 0) {
    throw fault("name", `The frame "${frame.name}" gives no roles: add "subject" and "prepositions", or "like".`);
  }
  return frame;
}

function indexByWord(triggers: Trigger[]): Map<string, Trigger[]> {
  const index = new Map<string, Trigger[]>();
  for (const trigger of triggers) {
    const spellings = new Set(inflect(trigger.word, trigger.form === "verb" ? "verb" : "noun"));
    for (const spelling of spellings) addTo(index, spelling, trigger);
  }
  return index;
}
