import * as z from "zod";
import "../pack/zod-settings";
import { readExchange, writeExchange, type FileFormat } from "./exchange";
import type { Progress, PuzzleRef } from "./progress";
import { isRecord, type PuzzleRecord } from "./record";
import { readWork } from "./work-file";

const backupSchema = z.object({
  puzzles: z.array(
    z.object({
      pack: z.string().regex(/^[^/]+$/),
      puzzle: z.string().regex(/^[^/]+$/),
      record: z.custom<PuzzleRecord>(isRecord, "this is not a record of progress"),
    }),
  ),
  /** Damaged records, as they were found. They are carried along so that a person can still recover them. */
  setAside: z.record(z.string(), z.string()).optional(),
});

const BACKUP: FileFormat<z.output<typeof backupSchema>> = {
  format: "covary-progress",
  version: 1,
  description: "a backup of Covary progress. Make one with “Back up progress”, at the foot of the catalogue",
  schema: backupSchema,
};

export function writeBackup(progress: Progress): string {
  const puzzles = progress
    .refs()
    .map((ref) => ({ ...ref, record: { ...progress.read(ref), judgedAgainst: undefined } }));
  return writeExchange(BACKUP, { puzzles, setAside: progress.setAside() });
}

export type SavedRecord = PuzzleRef & { readonly record: PuzzleRecord };

export function readBackup(file: string, bytes: Uint8Array): SavedRecord[] {
  return readExchange(file, bytes, BACKUP).puzzles;
}

/**
 * Merges a backup or a work file into what is here, and says how many puzzles it changed. A bad file changes
 * nothing. `packIdOf` gives the id under which this browser has the pack that a work file names.
 */
export function restoreBackup(
  progress: Progress,
  file: string,
  bytes: Uint8Array,
  packIdOf = (named: string): string => named,
): number {
  if (!/"format"\s*:\s*"covary-work"/.test(new TextDecoder().decode(bytes).replaceAll("\0", "")))
    return mergeRecords(progress, readBackup(file, bytes));
  const { pack, exported = "", puzzles } = readWork(file, bytes);
  const edited = Date.parse(exported) || 0;
  return mergeRecords(
    progress,
    puzzles.flatMap(({ id, answer, draft = answer }) => {
      const ref = { pack: packIdOf(pack), puzzle: id };
      const here = progress.read(ref);
      const isKnown = here.answer === answer && here.draft === draft;
      return isKnown ? [] : { ...ref, record: { answer, draft, hints: 0, edited } };
    }),
  );
}

export function mergeRecords(progress: Progress, saved: readonly SavedRecord[]): number {
  const changed = saved.flatMap(({ record, ...ref }) => {
    const here = progress.read(ref);
    const next = merged(here, record);
    return Object.entries(next).some(([field, value]) => value !== here[field as keyof PuzzleRecord])
      ? { ref, next }
      : [];
  });
  for (const { ref, next } of changed) progress.update(ref, next);
  return changed.length;
}

/** Solved stays solved. Of two drafts the later one goes in the editor, and the other can be swapped back in. */
function merged(here: PuzzleRecord, there: PuzzleRecord): PuzzleRecord {
  const [newer, older] = there.edited > here.edited ? [there, here] : [here, there];
  const draft = newer.draft ?? older.draft;
  const withAnswer = [newer, older].filter(({ answer }) => answer !== undefined);
  // What was judged here outweighs what a file claims, about the same answer or about another.
  const isSettledHere =
    here.judgedAgainst !== undefined && (!here.isOutdated || here.answer === there.answer);
  const solved = isSettledHere ? here : (withAnswer.find(({ isOutdated }) => !isOutdated) ?? withAnswer[0]);
  const replaced = [older.draft, newer.replaced, older.replaced].find(
    (text) => text !== undefined && text !== draft,
  );
  return {
    draft,
    replaced,
    answer: solved?.answer,
    isOutdated: solved?.isOutdated,
    judgedAgainst: solved === here ? here.judgedAgainst : undefined,
    reviewAt: solved?.reviewAt,
    earlierAnswer: newer.earlierAnswer ?? older.earlierAnswer,
    hints: Math.max(here.hints, there.hints),
    edited: newer.edited,
  };
}
