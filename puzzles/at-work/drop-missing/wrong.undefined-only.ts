// The predicate rules out both `null` and `undefined`, and the body tests for
// only one. The compiler believes a predicate, so a `null` would travel on as
// a number.
export interface User {
  id: number;
  name: string;
}

export function isPresent<T>(value: T | null | undefined): value is T {
  return value !== undefined;
}

/** A user who has closed their account is no longer in `users`. */
export function reviewerNames(
  ids: readonly number[],
  users: ReadonlyMap<number, User>,
): string[] {
  return ids
    .map((id) => users.get(id))
    .filter(isPresent)
    .map((user) => user.name);
}

/** A reviewer who has not given a score yet has `null`. */
export function givenScores(scores: readonly (number | null)[]): number[] {
  return scores.filter(isPresent);
}
