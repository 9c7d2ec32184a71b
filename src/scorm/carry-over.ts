import { mergeWork, workIn } from "../progress/merge";
import { oldWork } from "../progress/migration";
import { Progress } from "../progress/progress";
import { SiteStorage } from "../progress/site-storage";
import type { LessonAttempt } from "./lesson-attempt";

/** Stays when the learner deletes all their work, so that it is not copied in again. */
const OPENED = "opened";

/**
 * Brings into an attempt, which `progress` shows, the work that other scopes hold for it. A new attempt gets the
 * earlier code as a reset leaves it, unsolved but in the history; the result says whether there was any.
 */
export function carryOver(
  storage: Storage,
  attempt: LessonAttempt,
  progress: Progress,
  pack: string,
): boolean {
  const others = [...attempt.continues, ...attempt.follows].map((scope) => {
    const other = new SiteStorage().open(() => storage, scope);
    for (const work of [...oldWork(storage, scope), workIn(new Progress(other))]) mergeWork(progress, work);
    return other;
  });
  const hasCode = progress.refs().some((ref) => ref.pack === pack);
  if (attempt.follows.length > 0) progress.resetPack(pack, "attempt");
  // Otherwise a course that makes every launch a new attempt would fill storage with copies.
  const moved = attempt.isPractice ? [] : others;
  if (others.length > 0)
    progress.storage.afterSaving(() => {
      progress.storage.set(OPENED, "1");
      for (const other of moved) for (const key of other.keys("")) other.set(key, null);
    });
  return attempt.follows.length > 0 && hasCode;
}
