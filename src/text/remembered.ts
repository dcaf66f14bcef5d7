/** V8 copies a shorter slice of a text, while a longer one keeps the whole document alive. */
const LONGEST_COPIED_SLICE = 12;

/** Keeps a pure function's results for short strings, which news repeats endlessly. At `limit` it starts afresh. */
export function remembered<Result>(compute: (text: string) => Result, limit: number): (text: string) => Result {
  const known = new Map<string, Result>();
  return (text) => {
    if (text.length > LONGEST_COPIED_SLICE) return compute(text);
    let result = known.get(text);
    if (result === undefined) {
      result = compute(text);
      if (known.size >= limit) known.clear();
      known.set(text, result);
    }
    return result;
  };
}
