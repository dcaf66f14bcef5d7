import { UnavailableError } from "../errors.js";

/** The store is down, full or overloaded. */
export class StoreUnavailableError extends UnavailableError {
  override name = "StoreUnavailableError";
}
