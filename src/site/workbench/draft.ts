import { useState, useSyncExternalStore } from "react";
import { Progress, type PuzzleRef } from "../../progress/progress";
import type { PuzzleRecord } from "../../progress/record";
import { SiteStorage } from "../../progress/site-storage";

/** A learner's work on a puzzle, and where it is kept. */
export interface Draft {
  readonly record: PuzzleRecord;
  readonly progress: Progress;
  readonly at: PuzzleRef;
}

export function useDraft(progress: Progress, at: PuzzleRef): Draft {
  return { record: useSyncExternalStore(progress.changes.subscribe, () => progress.read(at)), progress, at };
}

/** A draft that is saved nowhere, for a preview. */
export function useScratchDraft(initial?: string): Draft {
  const at = { pack: "scratch", puzzle: "scratch" };
  const [progress] = useState(() => {
    const scratch = new Progress(new SiteStorage());
    scratch.write(at, initial);
    return scratch;
  });
  return useDraft(progress, at);
}
