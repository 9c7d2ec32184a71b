import { mergeRecords } from "../progress/backup";
import { Progress } from "../progress/progress";
import { EMPTY_RECORD } from "../progress/record";
import { ScopedStorage } from "../progress/scoped-storage";
import type { LessonAttempt } from "./lesson-attempt";

/**
 * Copies into an attempt, which `progress` shows, the work that other scopes hold for it. A new attempt gets the
 * earlier code as a reset leaves it, unsolved but within reach; the result says whether there was any.
 */
export function carryOver(
  storage: Storage,
  attempt: LessonAttempt,
  progress: Progress,
  pack: string,
): boolean {
  const here = new ScopedStorage(storage, attempt.scope, false);
  for (const scope of [...attempt.continues, ...attempt.follows]) {
    const there = new ScopedStorage(storage, scope, false);
    const earlier = new Progress(() => there);
    for (const ref of earlier.refs()) {
      const record = earlier.read(ref);
      if (progress.read(ref) === EMPTY_RECORD) progress.update(ref, record);
      else mergeRecords(progress, [{ ...ref, record }]);
    }
    try {
      // The playground's code, and records that were set aside.
      for (const key of there.keys())
        if (here.getItem(key) === null) here.setItem(key, there.getItem(key) ?? "");
    } catch {
      // Storage is full. The other scope is left as it was, so nothing is destroyed.
    }
  }
  if (attempt.follows.length === 0) return false;
  progress.resetPack(pack);
  return progress.refs().some((ref) => ref.pack === pack && progress.read(ref).replaced !== undefined);
}
