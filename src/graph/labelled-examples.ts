import { isRelation, visibleFacts } from "../sink/facts.js";
import { eachPage } from "../sink/shared-queries.js";
import type { Store } from "../sink/store.js";

/**
 * One line of labelled JSON Lines, as `offtake eval` reads it, for each document with a fact marked wrong. The
 * document's other findings are its labels, and what was rejected is kept under `wrong`.
 */
export async function* labelledExamples(store: Store): AsyncGenerator<string> {
  for await (const records of eachPage((paging) => store.listDocuments({ ...paging, markedWrong: true }))) {
    for (const record of records) {
      const facts = visibleFacts(record);
      const example = {
        ...record.document,
        entities: record.entities.map(({ type, text, start, end }) => ({ type, text, start, end })),
        relations: facts.filter(isRelation),
        events: facts.filter((fact) => !isRelation(fact)),
        wrong: record.wrong,
      };
      yield `${JSON.stringify(example)}\n`;
    }
  }
}
