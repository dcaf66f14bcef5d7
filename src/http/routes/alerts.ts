import { z } from "zod";
import { withRetractions } from "../../alerts/retracted.js";
import { periodOf } from "../../graph/period.js";
import { HttpError } from "../failures.js";
import { flag, id, listOf, order, paging, period } from "../parameters.js";
import { route } from "../route.js";
import { rule } from "../service-shapes.js";
import { alert, deliveryState, pageOf, storedAlert } from "../shapes.js";
import { wholePage } from "./documents.js";

export const alertRoutes = [
  route({
    at: "GET /v1/alerts",
    id: "listAlerts",
    summary: "Alerts that were raised, with the state of their delivery",
    query: z.object({
      rule: listOf(id, "The name of a rule."),
      severity: listOf(z.enum(["info", "low", "medium", "high", "critical"]), "A severity."),
      delivery: deliveryState.optional().describe("Alerts with a delivery in this state."),
      ...{ id: listOf(id, "The id of an alert."), documentId: id.optional(), factId: id.optional() },
      includeWithdrawn: flag("Also alerts whose fact is marked wrong."),
      ...{ ...period, order, ...paging },
    }),
    answer: pageOf(storedAlert),
    async handle({ service: { store }, query: { rule: rules, severity: severities, id: ids, ...rest } }) {
      const page = await store.findAlerts({ ...rest, ...periodOf(rest), rules, severities, ids });
      return { ...page, items: await withRetractions(store, page.items) };
    },
  }),
  route({
    at: "GET /v1/alert-rules",
    id: "listAlertRules",
    summary: "The rules in force, without their secrets, and why the last change to them was refused",
    answer: pageOf(rule).extend({ fault: z.string().optional() }),
    handle: async ({ service: { alerts } }) => ({ ...wholePage(await alerts.listRules()), fault: alerts.fault }),
  }),
  route({
    at: "GET /v1/alert-rules/:name/backtest",
    id: "backtest",
    summary: "How many alerts a rule would have raised on stored news, and the newest of them. Nothing is sent",
    params: z.object({ name: id }),
    query: z.object({ ...period, limit: paging.limit }),
    answer: z.object({ items: z.array(alert), total: z.int() }),
    async handle({ service: { alerts }, params, query, longReads }) {
      if (!(await alerts.listRules()).some(({ name }) => name === params.name)) {
        throw new HttpError(404, `No alert rule in force is named "${params.name}".`);
      }
      const release = longReads.take();
      return alerts.backtest(params.name, query).finally(release);
    },
  }),
];
