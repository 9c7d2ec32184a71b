export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The edits' positions are all in the text as it is given, and must not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  return edits
    .toSorted((a, b) => a.start - b.start)
    .reduceRight((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}
