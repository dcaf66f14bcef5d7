/** The API's records, from the service's own source. */
import type { z } from "zod";
import type { feed, health, rule } from "../../src/http/service-shapes.js";
import type { storedDocument } from "../../src/http/shapes.js";

export type * from "../../src/graph/answers.js";
export type * from "../../src/records.js";
export type { Page } from "../../src/sink/queries.js";
export type * from "../../src/sink/stored.js";

export type StoredDocument = z.infer<typeof storedDocument>;
export type HealthReport = z.infer<typeof health>;
export type FeedStatus = z.infer<typeof feed>;
export type RuleInForce = z.infer<typeof rule>;
