import { vi } from "vitest";

/** Runs a check until it stops throwing. The limit is generous, since it only matters when the test fails. */
export const eventually = (check, timeout = 90_000) => vi.waitFor(check, { timeout, interval: 200 });
