export interface User {
  id: number;
  name: string;
}

export function isPresent<T>(value: T | null | undefined): value is T {
  return value !== null && value !== undefined;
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
