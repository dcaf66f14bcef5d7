import { OfftakeError } from "../errors.js";

/**
 * The migrations that a store still needs, each with the format that it reaches. A store's format is the number of
 * migrations that it has had, so a new one is added at the end of its back end's list and none is ever edited.
 */
export function pendingMigrations<T>(store: string, format: number, migrations: T[]): { to: number; migration: T }[] {
  if (format > migrations.length) {
    throw new OfftakeError(
      `${store} has format ${format}, and this Offtake reads up to format ${migrations.length}: upgrade Offtake, or use another store.`,
    );
  }
  return migrations.map((migration, index) => ({ to: index + 1, migration })).slice(format);
}
