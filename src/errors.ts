/** A fault that the user can mend. Its message is one plain sentence, shown without a stack trace. */
export class OfftakeError extends Error {
  override name = "OfftakeError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
