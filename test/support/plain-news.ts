/** Sentences plain enough that any model finds their one fact. */
export const sendsOil = (supplier, recipient) => `Refinery ${supplier} sends oil to Terminal ${recipient}.`;
export const DOWNGRADE = "Moody's downgraded Norvik Energy to Baa2 from Baa1.";

export const POISON_WORKERS = `--import=${new URL("poison-worker.mjs", import.meta.url)}`;
