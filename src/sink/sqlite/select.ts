/** Queries as SQL. Only our own field names are written into a statement; all values are bound. */
import { term } from "../index-terms.js";
import type { Link, LinkQuery, PartyQuery, PartySummary } from "../queries.js";
import { type Condition, type Hits, oneOf, type Search } from "../search.js";
import type { Database, Value } from "./database.js";

type Clause = [sql: string, ...values: Value[]];

const LIST = "(SELECT value FROM json_each(?))";
const ROLES = ["supplier", "recipient", "via"];
/** Conditions that find few rows by an index of their own. */
const NARROW = ["id", "documentId", "party", ...ROLES];

function clause(condition: Condition): Clause {
  if ("phrases" in condition) {
    return [
      "n IN (SELECT rowid FROM evidence WHERE evidence MATCH ?)",
      condition.phrases.map((p) => `"${p}"`).join(" "),
    ];
  }
  if ("link" in condition) {
    const ends = [condition.link.from, condition.link.to].map((keys) => JSON.stringify(keys));
    return [`n IN (SELECT fact FROM pairs WHERE "from" IN ${LIST} AND "to" IN ${LIST})`, ...ends];
  }
  const { field } = condition;
  if ("min" in condition) return [`${field} >= ?`, condition.min];
  if ("max" in condition) return [`${field} <= ?`, condition.max];
  const [test, value] =
    condition.values.length === 1 ? ["= ?", condition.values[0]!] : [`IN ${LIST}`, JSON.stringify(condition.values)];
  if (field === "party") return [`n IN (SELECT fact FROM roles WHERE key ${test})`, value];
  if (ROLES.includes(field)) return [`n IN (SELECT fact FROM roles WHERE key ${test} AND role = '${field}')`, value];
  if (field === "delivery") return [`id IN (SELECT alert FROM deliveries WHERE state ${test})`, value];
  return [`${field} ${test}`, value];
}

function where(clauses: Clause[]): Clause {
  return [`WHERE ${clauses.map(([sql]) => sql).join(" AND ") || 1}`, ...clauses.flatMap(([, ...values]) => values)];
}

export function selectPage<T>(db: Database, { collection, conditions, descending, size, after }: Search): Hits<T> {
  // Without statistics, SQLite would walk every fact of the kind in order of time. A "+" takes that index away.
  const narrow = conditions.some((condition) => !("field" in condition) || NARROW.includes(condition.field));
  const clauses = conditions.map((c) =>
    clause(narrow && "field" in c && c.field === "kind" ? { ...c, field: "+kind" } : c),
  );
  const [all, ...allValues] = where(clauses);
  const [rest, ...restValues] = where(
    after ? [...clauses, [`(at, id) ${descending ? "<" : ">"} (?, ?)`, ...after]] : clauses,
  );
  const direction = descending ? "DESC" : "ASC";
  const sql = `SELECT at, id, body FROM ${collection} ${rest} ORDER BY at ${direction}, id ${direction} LIMIT ?`;
  return db.transaction(() => {
    const rows = db.all<{ at: number; id: string; body: string }>(sql, ...restValues, size);
    const total =
      !after && rows.length < size
        ? rows.length
        : db.get<{ total: number }>(`SELECT count(*) AS total FROM ${collection} ${all}`, ...allValues)!.total;
    return { hits: rows.map(({ at, id, body }) => ({ body: JSON.parse(body), sort: [at, id] })), total };
  }, "DEFERRED");
}

/** Rows as one JSON text, which crosses from SQLite several times faster than an object for each. */
function selectTuples<Row>(db: Database, columns: string, source: string, ...values: Value[]): Row[] {
  const sql = `SELECT json_group_array(json_array(${columns})) AS json FROM ${source}`;
  return JSON.parse(db.get<{ json: string }>(sql, ...values)!.json);
}

type LinkRow = [
  string,
  string,
  Link["fromRole"],
  Link["toRole"],
  string,
  Link["status"],
  0 | 1,
  string,
  number,
  number,
  number,
];

export function selectLinks(db: Database, { direction, keys }: LinkQuery): Link[] {
  const [filter, ...values] = where(oneOf(direction === "out" ? '"from"' : '"to"', keys).map(clause));
  const columns = `"from", "to", fromRole, toRole, product, status, resumes, factId, at, confidence, yearsBack`;
  return selectTuples<LinkRow>(db, columns, `pairs ${filter}`, ...values).map(
    ([from, to, fromRole, toRole, product, status, resumes, factId, time, confidence, yearsBack]) => {
      return {
        from,
        to,
        fromRole,
        toRole,
        product,
        status,
        resumes: resumes === 1,
        factId,
        time,
        confidence,
        yearsBack,
      };
    },
  );
}

export function selectSpellings(db: Database, { keys, search }: PartyQuery): PartySummary[] {
  const containing: Clause[] = search ? [["instr(key, ?) > 0", term(search)]] : [];
  const [filter, ...values] = where([...oneOf("key", keys).map(clause), ...containing]);
  return selectTuples<[string, string, string, number]>(
    db,
    "key, name, type, facts",
    `spellings ${filter}`,
    ...values,
  ).map(([key, name, type, facts]) => ({ key, name, type, facts }));
}
