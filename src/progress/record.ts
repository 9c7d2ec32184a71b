export const RECORD_VERSION = 1;

/** What a learner has done on one puzzle. */
export interface PuzzleRecord {
  /** The text in the editor. Missing while it is the untouched starter. */
  readonly draft?: string;
  /** The last attempt that was judged solved. It stays while the learner edits on. */
  readonly answer?: string;
  /** The puzzle has changed, and `answer` no longer solves it. */
  readonly isOutdated?: boolean;
  /** The fingerprint of the puzzle against which this browser last judged `answer`. It is never taken from a file. */
  readonly judgedAgainst?: string;
  /** A course site says that it was solved, but had no room for the answer. */
  readonly isSolvedElsewhere?: boolean;
  /** The draft that a reset, a restore or a shared attempt last replaced, kept so that it can be brought back. */
  readonly replaced?: string;
  /** The solutions were shown before it was solved. */
  readonly sawSolutions?: boolean;
  /** When to offer it again, in milliseconds since 1970. */
  readonly reviewAt?: number;
  /** It is being solved again, and `earlierAnswer` is the answer from before. */
  readonly isReviewing?: boolean;
  readonly earlierAnswer?: string;
  /** How many hints have been shown. */
  readonly hints: number;
  /** When the draft last changed, in milliseconds since 1970. */
  readonly edited: number;
}

export const EMPTY_RECORD: PuzzleRecord = { hints: 0, edited: 0 };

export type Standing = "new" | "started" | "solved";

export function standingOf({ answer, draft, isOutdated, isSolvedElsewhere }: PuzzleRecord): Standing {
  if (answer !== undefined) return isOutdated ? "started" : "solved";
  if (isSolvedElsewhere) return "solved";
  return draft === undefined ? "new" : "started";
}

/** Whether there is an answer that this browser has yet to judge against the puzzle as it is now. */
export function awaitsJudging({ answer, judgedAgainst }: PuzzleRecord, fingerprint = ""): boolean {
  return answer !== undefined && judgedAgainst !== fingerprint;
}

/** Stricter than `standingOf`, which believes a record until its answer has been judged. Marks go by this. */
export function isJudgedSolved(record: PuzzleRecord, fingerprint?: string): boolean {
  return record.answer !== undefined && !record.isOutdated && !awaitsJudging(record, fingerprint);
}

export function encodeRecord(record: PuzzleRecord): string {
  return JSON.stringify({ ...record, version: RECORD_VERSION });
}

/** `undefined` when the text is damaged, or comes from a later version. */
export function decodeRecord(text: string): PuzzleRecord | undefined {
  try {
    const { version, ...record } = JSON.parse(text) as Record<string, unknown>;
    return version === RECORD_VERSION && isRecord(record) ? record : undefined;
  } catch {
    return undefined;
  }
}

export function isRecord(value: unknown): value is PuzzleRecord {
  if (typeof value !== "object" || value === null) return false;
  const { draft, answer, replaced, earlierAnswer, hints, edited } = value as Record<string, unknown>;
  const texts = [draft, answer, replaced, earlierAnswer].every(
    (text) => text === undefined || typeof text === "string",
  );
  return texts && Number.isInteger(hints) && Number.isFinite(edited);
}
