/**
 * Works on up to `width` items at once and gives the results in the items' order. A finished result is given without
 * waiting for the next item, which in a live pipe may be long in coming.
 */
export async function* mapInOrder<Item, Result>(
  items: AsyncIterable<Item> | Iterable<Item>,
  width: number,
  work: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const source = (async function* () {
    yield* items;
  })();
  const running: Promise<Result>[] = [];
  let reading: Promise<void> | undefined;
  let ended: { fault?: unknown } | undefined;
  const take = (next: IteratorResult<Item>) => {
    reading = undefined;
    if (next.done) ended = {};
    else running.push(work(next.value));
    // A failure is thrown when its turn comes, and must not count as unhandled before.
    running.at(-1)?.catch(() => {});
  };
  try {
    while (!ended || running.length) {
      if (!ended && running.length < width) {
        reading ??= source.next().then(take, (fault) => {
          [reading, ended] = [undefined, { fault }];
        });
      }
      const first = running[0]?.then(() => true);
      if (await Promise.race([first, reading].filter(Boolean))) yield await running.shift()!;
    }
    if ("fault" in ended) throw ended.fault;
  } finally {
    void source.return().catch(() => {});
  }
}
