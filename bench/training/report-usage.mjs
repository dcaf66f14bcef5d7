// Loaded into a measured process, to leave its cost on the descriptor that the benchmark reads.
import { writeSync } from "node:fs";

process.on("exit", () => writeSync(3, JSON.stringify(process.resourceUsage())));
