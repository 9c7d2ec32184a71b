import { useState, useSyncExternalStore } from "react";
import type { Verdict } from "../../judge/verdict";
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

/** The same for text that the learner did not type: what it replaces is kept, and can be brought back. */
export function replacement(record: PuzzleRecord, text: string, starter: string): Partial<PuzzleRecord> {
  const kept = record.draft ?? record.replaced;
  return { ...edit(text, starter), replaced: kept === text ? undefined : kept };
}

/** What a verdict on `text` changes: a solved attempt becomes the answer, and an answer that now fails is marked. */
export function afterVerdict(
  record: PuzzleRecord,
  { status }: Verdict,
  text: string,
  fingerprint = "",
): Partial<PuzzleRecord> | undefined {
  const isAnswer = record.answer === text;
  if (status === "limit" || (status === "unsolved" && !isAnswer)) return undefined;
  const isOutdated = status === "unsolved" || undefined;
  const isKnown = isAnswer && record.isOutdated === isOutdated && record.judgedAgainst === fingerprint;
  return isKnown ? undefined : { answer: text, isOutdated, judgedAgainst: fingerprint };
}
