import { availableParallelism } from "node:os";
import { mapWithWorkers } from "../common/work-queue";
import { JudgeClient } from "../worker/client";
import { spawnNode } from "../worker/spawn-node";
import { packageText } from "./packages/for-pack";

/** Each worker loads a compiler of its own, which a handful of checks does not pay for. */
const CHECKS_PER_WORKER = 4;

/** Does `work` for each item, on as many cores as help, and gives the results in the items' order. */
export type MapWithJudges = <Item, Result>(
  items: readonly Item[],
  work: (item: Item, client: JudgeClient) => Promise<Result>,
  checksPerItem?: number,
) => Promise<Result[]>;

/** The first worker loads while `use` reads its input, and every worker stays warm until `use` has ended. */
export async function withJudges<Result>(use: (map: MapWithJudges) => Promise<Result>): Promise<Result> {
  const spawn = spawnNode(new URL(/* @vite-ignore */ "./node-worker.js", import.meta.url));
  const clients = Array.from(
    { length: availableParallelism() },
    () => new JudgeClient(spawn, { packageText }),
  );
  clients[0]?.start();
  try {
    return await use((items, work, checksPerItem = 1) => {
      const size = Math.ceil((items.length * Math.max(1, checksPerItem)) / CHECKS_PER_WORKER);
      return mapWithWorkers(items, clients.slice(0, Math.min(size, items.length)), work);
    });
  } finally {
    for (const client of clients) client.close();
  }
}

export const mapWithJudges: MapWithJudges = async (items, work, checksPerItem) =>
  items.length === 0 ? [] : withJudges((map) => map(items, work, checksPerItem));
