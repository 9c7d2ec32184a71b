/** Shares `items` out among `workers`, each taking the next when it is free. The results keep the order of the items. */
export async function mapWithWorkers<Item, Worker, Result>(
  items: readonly Item[],
  workers: readonly Worker[],
  work: (item: Item, worker: Worker) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const queue = items.entries();
  await Promise.all(
    workers.map(async (worker) => {
      for (const [index, item] of queue) results[index] = await work(item, worker);
    }),
  );
  return results;
}
