import { existsSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { type Command, InvalidArgumentError, type Option } from "commander";
import { OfftakeError } from "../errors.js";
import { repeated } from "./values.js";

const DEFAULT_FILE = "offtake.yaml";

/** A setting's value from a variable or the file, with the place to blame for a fault in it. */
interface Given {
  values: string[];
  place: string;
  /** The folder that relative paths start from. */
  folder?: string;
}

const nameOf = (option: Option) => (option.negate ? option.name().replace(/^no-/, "") : option.name());

export function allCommands(command: Command): Command[] {
  return [command, ...command.commands.flatMap(allCommands)];
}

function fromVariable(option: Option): Given | undefined {
  const place = `OFFTAKE_${nameOf(option).toUpperCase().replaceAll("-", "_")}`;
  const text = process.env[place];
  if (!text) return undefined;
  const isList = option.variadic || option.parseArg === repeated;
  return { place, values: isList ? text.trim().split(/[\s,]*\s|,(?=https?:)/) : [text] };
}

async function readSettingsFile(program: Command, file: string): Promise<(option: Option) => Given | undefined> {
  const [{ z }, { readYaml }] = await Promise.all([import("zod"), import("../yaml/read-yaml.js")]);
  const scalar = z.union([z.string(), z.number(), z.boolean()]);
  const setting = z.union([scalar, z.array(scalar)]).nullish();
  const keysOf = (option: Option) => [nameOf(option), option.attributeName(), nameOf(option).replaceAll("-", "_")];
  const keys = program.commands.flatMap(allCommands).flatMap((command) => command.options.flatMap(keysOf));
  const yaml = readYaml(file, z.strictObject(Object.fromEntries(keys.map((key) => [key, setting]))).default({}));
  return (option) => {
    const key = keysOf(option).find((spelling) => yaml.value[spelling] != null);
    if (!key) return undefined;
    const values = [yaml.value[key]].flat().map(String);
    return { values, place: `${yaml.locate([key])}: "${key}"`, folder: dirname(file) };
  };
}

function parseSwitch(text: string): boolean {
  if (/^(true|yes|on|1)$/i.test(text)) return true;
  if (/^(false|no|off|0)$/i.test(text)) return false;
  throw new InvalidArgumentError("Give true or false.");
}

function parseSetting(option: Option, { values, folder }: Given): unknown {
  if (!option.required && !option.optional) return parseSwitch(values.join());
  const isPath = folder !== undefined && /<(file|dir|path)\b/i.test(option.flags);
  const texts = values.map((text) => (isPath && !isAbsolute(text) ? join(folder, text) : text));
  const { parseArg } = option;
  if (!parseArg) return option.variadic ? texts : texts.join();
  if (!option.variadic && parseArg !== repeated) return parseArg(texts.join(), undefined);
  return texts.reduce<unknown>((earlier, text) => parseArg(text, earlier), undefined);
}

/** Commands share keys, and `format: csv` is meant for those that can write CSV. */
function isForOtherCommands(program: Command, option: Option, { values }: Given): boolean {
  const offers = (one: Option) => one.name() === option.name() && one.argChoices?.includes(values.join());
  return offers(option) === false && allCommands(program).some(({ options }) => options.some(offers));
}

/** Fills each of the command's options that no flag set from its OFFTAKE_* variable, or else from offtake.yaml. */
export async function applySettings(program: Command, command: Command): Promise<void> {
  const named: string | undefined = program.opts().config ?? (process.env.OFFTAKE_CONFIG || undefined);
  const file = named ?? (existsSync(DEFAULT_FILE) ? DEFAULT_FILE : undefined);
  const fromFile = file === undefined ? undefined : await readSettingsFile(program, file);
  for (let owner = command; owner.parent; owner = owner.parent) {
    for (const option of owner.options) {
      if (owner.getOptionValueSource(option.attributeName()) === "cli") continue;
      const given = [fromVariable(option), fromFile?.(option)].find(
        (one) => one && !isForOtherCommands(program, option, one),
      );
      if (!given) continue;
      try {
        owner.setOptionValueWithSource(option.attributeName(), parseSetting(option, given), "config");
      } catch (error) {
        // The value is not repeated here, since it may be a secret.
        if (error instanceof InvalidArgumentError)
          throw new OfftakeError(`${given.place} is invalid. ${error.message}`);
        throw error;
      }
    }
  }
}
