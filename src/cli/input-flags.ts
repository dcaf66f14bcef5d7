import { type Command, InvalidArgumentError, Option } from "commander";
import { DATE_ORDERS } from "../input/dates.js";
import { isEncoding } from "../input/decode.js";
import { INPUT_FORMATS, type InputFormat } from "../input/detect-format.js";
import type { InputOptions } from "../input/options.js";

function encoding(label: string): string {
  if (isEncoding(label)) return label;
  throw new InvalidArgumentError("Give an encoding such as utf-8, windows-1251 or shift_jis.");
}

/** Adds the flags of every command that reads documents, from files, Kafka or HTTP. */
export function addInputFlags(command: Command): Command {
  return command
    .optionsGroup("Input:")
    .option("--text-field <name>", "the field or column that holds the text, such as article.body")
    .option("--id-field <name>", "the field or column that holds the id")
    .option("--date-field <name>", "the field or column that holds the date of publication")
    .addOption(new Option("--date-order <order>", "how to read a date such as 03/04/2025").choices(DATE_ORDERS))
    .option("--encoding <name>", "the encoding of text in neither Unicode nor Windows-1252", encoding)
    .optionsGroup("Options:");
}

export interface FileFlags extends InputOptions {
  inputFormat?: InputFormat;
  progress?: boolean;
}

/** Adds the flags of every command that reads files. */
export function addFileFlags(command: Command): Command {
  const format = new Option("--input-format <format>", "override what the extension or the content suggests");
  return command
    .addOption(format.choices(INPUT_FORMATS).helpGroup("Input:"))
    .option("--progress", "show progress even when standard error is not a terminal")
    .option("--no-progress", "never show progress");
}

/** Picks the input options out of a command's. */
export function inputOptions({ textField, idField, dateField, dateOrder, encoding }: InputOptions): InputOptions {
  return { textField, idField, dateField, dateOrder, encoding };
}
