/**
 * What a course site keeps for a learner between visits, in SCORM 1.2's 4,096 characters: which puzzles are
 * solved, always, and as much recent code as fits. It reads `2.<id>.<solved>.<code>`, where the id names the
 * learner's attempt at the lesson. Version 1 has no id.
 */
import CRC32 from "crc-32";
import type { SavedPuzzle } from "../progress/merge";
import { decodeAttempt, encodeAttempt } from "../progress/share";
import { upgradedRecord } from "../progress/version-1";

export interface Suspended {
  readonly attemptId?: string;
  readonly solved: ReadonlySet<string>;
  /** The most wanted first. Only version 1 has anything for a history. */
  readonly records: readonly Omit<SavedPuzzle, "pack">[];
}

export const SUSPEND_LENGTH = 4_096;
const VERSION = "2";
const KEY_LENGTH = 6;
const MOST_RECORDS = 60;

/** Stands for a puzzle's id, which may be long or not ASCII. */
export function keyOf(puzzle: string): string {
  return ((CRC32.str(puzzle) >>> 0) % 36 ** KEY_LENGTH).toString(36).padStart(KEY_LENGTH, "0");
}

export function encodeSuspended(
  puzzles: readonly string[],
  { attemptId, solved, records }: Required<Suspended>,
): string {
  const keys = [...solved].map(keyOf).join("");
  // Keys outlast a change in the order of the puzzles. Only when hundreds are solved must places do instead.
  const places = `~${keyOf(puzzles.join("/"))}${puzzles.map((id) => Number(solved.has(id))).join("")}`;
  const head = `${VERSION}.${attemptId}.`;
  const start = `${head}${head.length + keys.length < SUSPEND_LENGTH ? keys : places}.`;
  let best = { kept: [] as unknown[], text: start };
  for (const { puzzle, record } of records.slice(0, MOST_RECORDS)) {
    const kept = [...best.kept, [puzzle, { ...record, judgedAgainst: undefined }]];
    const json = JSON.stringify(kept);
    // Code does not pack to less than a twentieth, so such a record is not worth the try.
    const text = json.length < SUSPEND_LENGTH * 20 ? start + encodeAttempt(json) : undefined;
    if (text && text.length <= SUSPEND_LENGTH) best = { kept, text };
  }
  return best.text;
}

/** Gives what it can read: a course site may have cut the text short. */
export function decodeSuspended(puzzles: readonly string[], text: string): Suspended {
  const [version, ...parts] = text.split(".");
  if (version !== VERSION && version !== "1") return { solved: new Set(), records: [] };
  const attemptId = version === VERSION ? parts.shift() : undefined;
  const [marks = "", ...code] = parts;
  const keys = new Set(marks.match(new RegExp(`.{${KEY_LENGTH}}`, "g")));
  const places = marks.startsWith(`~${keyOf(puzzles.join("/"))}`) ? marks.slice(KEY_LENGTH + 1) : "";
  const solved = new Set(
    puzzles.filter((id, at) => (marks.startsWith("~") ? places[at] === "1" : keys.has(keyOf(id)))),
  );
  try {
    const records = JSON.parse(decodeAttempt(code.join("."))) as [string, unknown][];
    return {
      attemptId,
      solved,
      records: records.flatMap(([puzzle, record]) => {
        const upgraded = upgradedRecord(record);
        return upgraded && puzzles.includes(puzzle) ? { puzzle, ...upgraded } : [];
      }),
    };
  } catch {
    return { attemptId, solved, records: [] };
  }
}
