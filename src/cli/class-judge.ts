import { createHash } from "node:crypto";
import type { Verdict } from "../judge/verdict";
import { MAX_FILE_BYTES } from "../pack/limits";
import type { PuzzleCode } from "../pack/pack";
import { RecentCache } from "../common/recent-cache";
import type { JudgeClient } from "../worker/client";

const KEPT_VERDICTS = 3_000;

/** A class's answers often differ only in layout, and then one verdict serves for all. Its line numbers may be another's. */
export function classJudge(): (client: JudgeClient, puzzle: PuzzleCode, attempt: string) => Promise<Verdict> {
  const verdicts = new RecentCache<string, Verdict>(KEPT_VERDICTS);
  return async (client, puzzle, attempt) => {
    if (Buffer.byteLength(attempt) > MAX_FILE_BYTES) return client.judgePatiently(puzzle, attempt);
    const shape = await client.ask("withoutLayout", puzzle, attempt, []).catch(() => attempt);
    const key = createHash("sha256")
      .update(JSON.stringify([puzzle, shape]))
      .digest("hex");
    const verdict = verdicts.take(key) ?? (await client.judgePatiently(puzzle, attempt));
    return verdict.status === "limit" ? verdict : verdicts.set(key, verdict);
  };
}
