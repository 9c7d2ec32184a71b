/** Which solved answers go into a history. Someone who types on in a solved puzzle makes a new one with almost every key. */
import type { Version } from "./notebook";
import type { PuzzleRecord } from "./record";

/** An answer that is typed over sooner than this was only on the way to another. */
const PASSING_MS = 5_000;

/** What to keep when `text` becomes the answer. The answer of the moment is in the record, so it is never missing. */
export function answersToKeep(record: PuzzleRecord, text: string, now: number): Version[] {
  const { answer, answered = 0 } = record;
  const fresh = { text, at: now, why: "solved", isSolved: true };
  if (answer === undefined) return [fresh];
  const [before, after] = [codeIn(answer), codeIn(text)];
  if (!isWithin(before, after) && !isWithin(after, before)) return [...answerOf(record), fresh];
  // With only comments or spacing added, the new answer still holds all of the old one.
  const isExtended = before === after && isWithin(answer, text);
  return isExtended || now - answered < PASSING_MS ? [] : answerOf(record);
}

/** The record's answer as a version, if it has one. */
export function answerOf({ answer, answered, edited }: PuzzleRecord): Version[] {
  return answer === undefined
    ? []
    : [{ text: answer, at: answered ?? edited, why: "solved", isSolved: true }];
}

function codeIn(text: string): string {
  return text.replace(/("(?:\\.|[^"\n])*"|'(?:\\.|[^'\n])*'|`[^`]*`)|\/\/.*|\/\*[^]*?\*\/|\s+/g, "$1");
}

/** Whether only adding characters makes `longer` of `shorter`. */
function isWithin(shorter: string, longer: string): boolean {
  let at = 0;
  for (const letter of shorter) if ((at = longer.indexOf(letter, at) + 1) === 0) return false;
  return true;
}
