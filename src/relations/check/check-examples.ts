import { NO_ENTITY } from "../../learn/lists/entity-schema.js";
import { explain, showEntities } from "./explain.js";
import { type Rulebook, type Summary, show, summaryOfEvent, summaryOfRelation, type Trial, tryText } from "./trial.js";

interface Example {
  rule: string;
  location: string;
  text: string;
  expected: Summary[];
  found(trial: Trial): Summary[];
  /** In place of the rule's verdicts. */
  why?(trial: Trial): string[];
}

export interface ExampleReport {
  count: number;
  /** For each example that fails, the lines that say where and why. */
  failures: string[][];
}

/** Runs the examples beside all rules, since a user's rule can change what a shipped one gives. */
export async function checkExamples(rulebook: Rulebook): Promise<ExampleReport> {
  const examples = [...entityExamples(rulebook), ...frameExamples(rulebook), ...eventExamples(rulebook)];
  const failures: string[][] = [];
  for (const { rule, location, text, expected, found, why } of examples) {
    const trial = await tryText(rulebook, text);
    const [wanted, got] = [expected.map(show), found(trial).map(show)];
    const faults = [
      ...wanted.filter((fact) => !got.includes(fact)).map((fact) => `Missing: ${fact}`),
      ...got.filter((fact) => !wanted.includes(fact)).map((fact) => `Not expected: ${fact}`),
    ];
    if (faults.length > 0) {
      const reasons = why?.(trial) ?? explain(rulebook, trial, rule);
      failures.push([`${location}: ${rule} fails on "${text}"`, ...faults, ...reasons]);
    }
  }
  return { count: examples.length, failures };
}

function entityExamples({ entities }: Rulebook): Example[] {
  return entities.flatMap(({ type, examples }) =>
    examples.map(({ text, entities: expected, location }) => ({
      rule: type,
      location,
      text,
      expected: expected.map((entity) => ({ entity })),
      found: ({ readings }: Trial) =>
        readings
          .flatMap(({ sentence }) => sentence.entities)
          .filter((entity) => type === NO_ENTITY || entity.type === type)
          .map((entity) => ({ entity: entity.text })),
      why: (trial: Trial) => [showEntities(trial)],
    })),
  );
}

function frameExamples({ frames }: Rulebook): Example[] {
  return [...frames.frames.values()].flatMap(({ name, examples }) =>
    examples.map(({ text, relations, location }) => ({
      rule: name,
      location,
      text,
      expected: relations,
      found: (trial: Trial) => trial.relations.filter(({ rule }) => rule === name).map(summaryOfRelation),
    })),
  );
}

function eventExamples({ events }: Rulebook): Example[] {
  return events.rules.flatMap(({ written, place, type }) =>
    (written.examples ?? []).map(({ text, events: expected }, index) => ({
      rule: written.name,
      location: place.file.locate([...place.path, "examples", index]),
      text,
      expected,
      found: (trial: Trial) => trial.events.filter((event) => event.type === type.name).map(summaryOfEvent),
    })),
  );
}
