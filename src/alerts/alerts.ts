import { messageOf, OfftakeError } from "../errors.js";
import type { Graph } from "../graph/graph.js";
import type { Fact } from "../records.js";
import { loadScales, type Scales } from "../relations/events/scales.js";
import { findRuleFiles } from "../rules/rule-files.js";
import { withOrigin } from "../sink/facts.js";
import type { Alert, DocumentRecord, Period, Position, StoredAlert } from "../sink/store.js";
import { backtest } from "./backtest.js";
import { claimOf, stake } from "./claims.js";
import { Dispatcher, type DispatcherOptions } from "./dispatcher.js";
import { type Ledger, ledgerInStore } from "./ledger.js";
import { raise } from "./raise.js";
import { type AlertRule, type AlertRuleOptions, alertFiles, loadAlertRules } from "./rules.js";
import type { WrittenRule } from "./schema.js";
import { unknownNames } from "./unknown-names.js";
import { watchFiles } from "./watch-files.js";

export interface AlertsOptions
  extends Omit<AlertRuleOptions, "onUnset">,
    Pick<DispatcherOptions, "mayDeliver" | "onAttempt" | "log"> {}

/** A rule as users may see it: without its addresses and secrets. */
export interface RuleInForce extends Pick<WrittenRule, "name" | "description" | "when" | "severity" | "quiet"> {
  notify: { channel: string; target: string }[];
  warnings: string[];
}

/** The alert rules of a running service: it reloads them, decides alerts, and delivers those that are stored. */
export class Alerts {
  /** Why the last change to the files was refused, until one is accepted. */
  fault: string | undefined;
  private rules: AlertRule[];
  private scales?: Scales;
  private readonly dispatcher: Dispatcher;
  private stopWatching?: () => void;
  private readonly ledger: Ledger;

  /** Throws where a rule is faulty. */
  constructor(
    private readonly graph: Graph,
    private readonly options: AlertsOptions = {},
  ) {
    this.rules = loadAlertRules(options);
    this.ledger = ledgerInStore(graph.store);
    const destinationsOf = (name: string) => this.rules.find((rule) => rule.name === name)?.destinations ?? [];
    this.dispatcher = new Dispatcher({ ...options, store: graph.store, destinationsOf });
  }

  /** Starts delivering, and watching the files of alerts, aliases and products. */
  start(): void {
    const { alerts, rules } = this.options;
    const ofGraph = () => (["aliases", "products"] as const).flatMap((kind) => findRuleFiles(kind, rules));
    const files = () => [...alertFiles(this.options), ...ofGraph().map(({ path }) => path)];
    if (alerts !== undefined || rules !== undefined) this.stopWatching = watchFiles(files, () => this.reload());
    this.wake();
  }

  hasRules(): boolean {
    return this.rules.length > 0;
  }

  async listRules(): Promise<RuleInForce[]> {
    const listed: RuleInForce[] = [];
    for (const rule of this.rules) {
      const { name, description, when, severity, quiet } = rule.written;
      const notify = rule.destinations.map(({ channel, target }) => ({ channel, target }));
      listed.push({ name, description, when, severity, quiet, notify, warnings: await unknownNames(this.graph, rule) });
    }
    return listed;
  }

  /** How many alerts a rule in force would have raised, and the newest of them. */
  async backtest(name: string, { limit = 50, ...period }: Period & { limit?: number } = {}) {
    const rule = this.rules.find((one) => one.name === name);
    if (!rule) throw new OfftakeError(`No alert rule in force is named "${name}".`);
    const items: Alert[] = [];
    let total = 0;
    for await (const alert of backtest(this.graph, [rule], { ...period, rules: this.options.rules })) {
      total++;
      if (items.unshift(alert) > limit) items.pop();
    }
    return { items, total };
  }

  decide(news: { record: DocumentRecord; position: Position; facts: Fact[] }): Promise<StoredAlert[]> {
    this.scales ??= loadScales(this.options.rules);
    const facts = news.facts.map((fact) => withOrigin(fact, news.record));
    const context = { graph: this.graph, scales: this.scales, isBacktest: false, ledger: this.ledger };
    return raise(this.rules, facts, news.position, context);
  }

  async restore(alerts: StoredAlert[]): Promise<void> {
    const { aliases } = await this.graph.nodes();
    for (const alert of alerts) await stake(this.ledger, claimOf(alert, aliases));
  }

  wake(): void {
    this.dispatcher.wake();
  }

  async close(): Promise<void> {
    this.stopWatching?.();
    await this.dispatcher.close();
  }

  private reload(): void {
    const { log } = this.options;
    try {
      const rules = loadAlertRules(this.options);
      this.graph.reloadRules();
      this.rules = rules;
      this.fault = undefined;
      log?.info({ rules: rules.length }, "Alert rules, aliases and products were reloaded.");
      this.wake();
    } catch (error) {
      this.fault = messageOf(error);
      log?.error({ reason: this.fault }, "A changed file is faulty, so the old rules go on running.");
    }
  }
}
