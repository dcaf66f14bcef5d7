/** Parsers for the values of flags. They also check the same setting as a variable or in offtake.yaml. */
import { InvalidArgumentError } from "commander";

function numberWithin(kind: string, isKind: (value: number) => boolean, min: number, max: number) {
  return (text: string): number => {
    const value = text.trim() ? Number(text) : Number.NaN;
    if (isKind(value) && value >= min && value <= max) return value;
    const range = max === Number.POSITIVE_INFINITY ? `of ${min} or more` : `from ${min} to ${max}`;
    throw new InvalidArgumentError(`Give ${kind} ${range}.`);
  };
}

export function wholeNumber(min: number, max = Number.POSITIVE_INFINITY) {
  return numberWithin("a whole number", Number.isSafeInteger, min, max);
}

export const fraction = numberWithin("a number", Number.isFinite, 0, 1);

const MILLISECONDS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

/** "90s", "5m", "6h" or "180d", in milliseconds. */
export function duration(text: string): number {
  const [, count, unit] = /^(\d+(?:\.\d+)?) ?(ms|s|m|h|d)$/.exec(text.trim()) ?? [];
  if (!Number(count)) throw new InvalidArgumentError("Give a length of time such as 30s, 5m, 6h or 180d.");
  return Number(count) * MILLISECONDS[unit as keyof typeof MILLISECONDS];
}

/** For a flag that may be given several times. Its variable separates values by spaces, and its key takes a list. */
export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

/** For "a,b,c", as a list. Its key in offtake.yaml takes a list too. */
export function commaSeparated(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(",").flatMap((part) => part.trim() || [])];
}
