import { destination, type Logger, pino } from "pino";

/** JSON lines on standard error. Callers log messages and never a library's error, which can hold credentials. */
export function createLog(level = "silent"): Logger {
  const formatters = { level: (label: string) => ({ level: label }) };
  return pino({ level, formatters, timestamp: pino.stdTimeFunctions.isoTime }, destination({ fd: 2, sync: true }));
}
