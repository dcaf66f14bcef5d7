import { loadRuleFiles } from "../../rules/rule-files.js";
import { plainLower } from "../../text/plain.js";
import { eventFileSchema, type WrittenScale } from "./schema.js";

export interface GradeRank {
  scale: string;
  /** 0 is the scale's best grade. */
  rank: number;
  /** Undefined on a scale that draws no such line, as a broker's doesn't. */
  isInvestmentGrade: boolean | undefined;
}

const keyOf = (grade: string) =>
  plainLower(grade)
    .replaceAll("–", "-")
    .replace(/["'\s]|-(?=\p{L})/gu, "");

/** Brokers' and credit agencies' scales of grades. */
export class Scales {
  readonly #ranks = new Map<string, GradeRank>();
  readonly grades: string[];

  constructor(scales: WrittenScale[]) {
    this.grades = scales.flatMap(({ grades }) => grades.flat());
    for (const { name, grades, lowestInvestmentGrade: lowest } of scales) {
      const line = lowest === undefined ? undefined : grades.findIndex((equals) => equals.includes(lowest));
      for (const [rank, equals] of grades.entries()) {
        const isInvestmentGrade = line === undefined ? undefined : rank <= line;
        for (const grade of equals) this.#ranks.set(keyOf(grade), { scale: name, rank, isInvestmentGrade });
      }
    }
  }

  /** Where a grade stands, however it is cased, quoted or hyphenated. */
  rankOf(grade: string): GradeRank | undefined {
    return this.#ranks.get(keyOf(grade));
  }

  /** Undefined for equal grades, and for those on different scales. */
  direction(from: string, to: string): "up" | "down" | undefined {
    const [before, after] = [this.rankOf(from), this.rankOf(to)];
    if (!before || before.scale !== after?.scale || before.rank === after.rank) return undefined;
    return after.rank < before.rank ? "up" : "down";
  }
}

export function loadScales(usersFolder?: string): Scales {
  return new Scales(loadRuleFiles("events", eventFileSchema, usersFolder).flatMap(({ value }) => value.scales ?? []));
}
