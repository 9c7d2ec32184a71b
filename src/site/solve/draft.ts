import { useState, useSyncExternalStore } from "react";
import type { PuzzleRef } from "../../progress/progress";
import { EMPTY_RECORD, type PuzzleRecord } from "../../progress/record";
import { progress } from "../services";

/** A learner's work on a puzzle, wherever it is kept. */
export interface Draft {
  readonly record: PuzzleRecord;
  readonly update: (change: Partial<PuzzleRecord>) => void;
}

export function useSavedDraft(ref: PuzzleRef): Draft {
  const record = useSyncExternalStore(progress.changes.subscribe, () => progress.read(ref));
  return { record, update: (change) => progress.update(ref, change) };
}

/** The change that puts `text` in the editor. */
export function edit(text: string, starter: string): Partial<PuzzleRecord> {
  return { draft: text === starter ? undefined : text, edited: Date.now() };
}

/** A draft that is saved nowhere, for a preview. */
export function useScratchDraft(initial: PuzzleRecord = EMPTY_RECORD): Draft {
  const [record, setRecord] = useState(initial);
  return { record, update: (change) => setRecord((before) => ({ ...before, ...change })) };
}
