#!/usr/bin/env node
import { CommanderError } from "commander";
import { messageOf, OfftakeError } from "../errors.js";
import { fileError } from "../input/file-error.js";
import { createProgram } from "./program.js";

const WRONG_USAGE = 2;

function describe(error: unknown): string {
  if (process.env.OFFTAKE_DEBUG && error instanceof Error) return error.stack ?? error.message;
  if (error instanceof OfftakeError) return error.message;
  const { path, syscall } = (error ?? {}) as NodeJS.ErrnoException;
  if (path && syscall) return fileError(path, error, "use").message;
  return `${messageOf(error)} (set OFFTAKE_DEBUG=1 to see where this came from).`;
}

// A reader such as `head` closes the pipe when it has had enough.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") process.exit();
  process.stderr.write(`offtake: ${fileError("the output", error, "write").message}\n`);
  process.exit(1);
});

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exit(error.exitCode && WRONG_USAGE);
  // Exiting outright keeps a half-started server or worker from holding the process open.
  process.stderr.write(`offtake: ${describe(error)}\n`, () => process.stdout.write("", () => process.exit(1)));
}
