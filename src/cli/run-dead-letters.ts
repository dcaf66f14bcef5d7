import { once } from "node:events";
import { OfftakeError } from "../errors.js";
import { formatTable } from "../output/table.js";
import { counted } from "../output/terminal.js";
import { retryDeadLetters } from "../service/intake.js";
import { openStore } from "../sink/open-store.js";
import { eachPage } from "../sink/shared-queries.js";
import { positionKey } from "../sink/stored.js";
import { type StoreFlags, storeOptions } from "./store-flags.js";
import { type IntakeFlags, withIntake } from "./with-intake.js";

export async function listDeadLetters(flags: StoreFlags): Promise<void> {
  const { stdout } = process;
  const store = await openStore({ ...storeOptions(flags), create: false });
  const rows: string[][] = [];
  for await (const letters of eachPage((paging) => store.listDeadLetters(paging), 50)) {
    if (stdout.isTTY)
      rows.push(...letters.map(({ id, at, position, reason }) => [id, at, positionKey(position), reason]));
    else if (!stdout.write(letters.map((letter) => `${JSON.stringify(letter)}\n`).join("")))
      await once(stdout, "drain");
  }
  await store.close();
  if (!stdout.isTTY) return;
  stdout.write(
    rows.length > 0
      ? formatTable(["Id", "Time", "Position", "Reason"], rows, stdout.columns)
      : "There are no dead letters.\n",
  );
}

export async function retryLetters(ids: string[], flags: IntakeFlags): Promise<void> {
  const store = await openStore({ ...storeOptions(flags), create: false });
  try {
    for (const id of ids) {
      if ((await store.listDeadLetters({ ids: [id] })).total > 0) continue;
      throw new OfftakeError(`There is no dead letter "${id}": see "offtake dead-letters list".`);
    }
    const count = await withIntake(flags, (intake) =>
      retryDeadLetters(store, intake, ids.length > 0 ? ids : undefined),
    );
    process.stdout.write(`Retried ${counted(count, "dead letter")}.\n`);
  } finally {
    await store.close();
  }
}
