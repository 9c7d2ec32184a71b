import { diffChars } from "diff";

/** Texts that differ in more characters than this have too little in common to be worth the time. */
const MAX_EDITS = 1_000;

/** Where `offset` in `before` is in `after`. Text that is inserted exactly there goes after it. */
export function movedOffset(before: string, after: string, offset: number): number {
  if (after.startsWith(before.slice(0, offset))) return offset;
  if (after.endsWith(before.slice(offset))) return offset + after.length - before.length;
  let [passed, moved] = [0, 0];
  for (const { added, removed, value } of diffChars(before, after, { maxEditLength: MAX_EDITS }) ?? []) {
    if (!added && passed + value.length >= offset) return removed ? moved : moved + offset - passed;
    if (!added) passed += value.length;
    if (!removed) moved += value.length;
  }
  return Math.min(offset, after.length);
}
