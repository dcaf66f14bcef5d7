import { resolve } from "node:path";
import { OfftakeError } from "../errors.js";
import { findRuleFiles } from "../rules/rule-files.js";
import { listYamlFiles } from "../yaml/list-files.js";
import { readYaml } from "../yaml/read-yaml.js";
import { type Conditions, readConditions } from "./conditions.js";
import { type Destination, readDestination } from "./destinations.js";
import { checkEventNames } from "./event-names.js";
import { alertFileSchema, type Fault, listOf, type WrittenRule } from "./schema.js";

export interface AlertRule {
  name: string;
  severity: string;
  conditions: Conditions;
  /** In milliseconds of the news' own time. */
  quiet: number;
  destinations: Destination[];
  written: WrittenRule;
  /** file:line:column */
  place: string;
}

export interface AlertRuleOptions {
  /** A file or folder of alert rules. */
  alerts?: string;
  /** The user's rules folder. Its alerts are added, and its event types and scales are known. */
  rules?: string;
  /** Told of each `${VARIABLE}` that isn't set. Without it, such a variable is a fault. */
  onUnset?(warning: string): void;
}

const MILLISECONDS: Record<string, number> = { s: 1e3, m: 6e4, h: 36e5, d: 864e5, w: 6048e5 };

/** The shipped rules are examples, so they are in force only where they are named. */
export function alertFiles({ alerts, rules }: AlertRuleOptions): string[] {
  const inFolder = findRuleFiles("alerts", rules).flatMap(({ path, isUsers }) => (isUsers ? [path] : []));
  const named = alerts === undefined ? [] : listYamlFiles(alerts);
  return [...new Map([...inFolder, ...named].map((path) => [resolve(path), path])).values()];
}

export function loadAlertRules(options: AlertRuleOptions): AlertRule[] {
  const files = alertFiles(options).map((path) => readYaml(path, alertFileSchema));
  if (options.alerts !== undefined && files.length === 0) {
    throw new OfftakeError(`The folder "${options.alerts}" holds no alert rules: put them in a .yaml file.`);
  }
  const watchlists = new Map<string, string[]>();
  for (const { value } of files) {
    for (const [name, members] of Object.entries(Array.isArray(value) ? {} : value.watchlists)) {
      watchlists.set(name, [...(watchlists.get(name) ?? []), ...members]);
    }
  }
  const rules = new Map<string, AlertRule>();
  const checkNames = checkEventNames(options.rules);
  for (const file of files) {
    const [above, list] = Array.isArray(file.value) ? [[], file.value] : [["rules"], file.value.rules];
    for (const [index, written] of list.entries()) {
      const within =
        (...steps: PropertyKey[]): Fault =>
        (path, message) =>
          file.fault([...above, index, ...steps, ...path], message);
      const { name, severity, quiet = "0s" } = written;
      const twin = rules.get(name);
      if (twin) throw within("name")([], `The rule at ${twin.place} is also named "${name}": rename one.`);
      const conditions = readConditions(written.when, watchlists, within("when"));
      checkNames(conditions, within("when"));
      const destinations = listOf(written.notify).map((notify, at) => {
        const fault = Array.isArray(written.notify) ? within("notify", at) : within("notify");
        return readDestination(notify, (variable, path) => variableValue(variable, path, fault, options), fault);
      });
      rules.set(name, {
        ...{ name, severity, conditions, written, place: file.locate([...above, index]) },
        quiet: Number.parseFloat(quiet) * MILLISECONDS[quiet.at(-1)!]!,
        destinations: [...new Map(destinations.map((one) => [`${one.channel} ${one.target}`, one])).values()],
      });
    }
  }
  return [...rules.values()];
}

function variableValue(variable: string, path: PropertyKey[], fault: Fault, { onUnset }: AlertRuleOptions) {
  if (process.env[variable]) return process.env[variable];
  const unset = fault(path, `The variable ${variable} is not set: set it where Offtake runs.`);
  if (!onUnset) throw unset;
  onUnset(unset.message);
  return undefined;
}
