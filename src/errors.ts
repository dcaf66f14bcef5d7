/** A fault that the user can mend. Its message is one plain sentence, shown without a stack trace. */
export class OfftakeError extends Error {
  override name = "OfftakeError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A store, a broker or the workers are down, full or overloaded. The same call can succeed later. */
export class UnavailableError extends OfftakeError {
  override name = "UnavailableError";
}
