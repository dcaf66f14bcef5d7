import { OfftakeError } from "../errors.js";

/** The store is down, full or overloaded. The same call can succeed later. */
export class StoreUnavailableError extends OfftakeError {
  override name = "StoreUnavailableError";
}
