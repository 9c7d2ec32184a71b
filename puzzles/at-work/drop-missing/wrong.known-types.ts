// This names the types in this file, but it does not say which of them a
// caller gets, and no other list can use it. The type that comes out should
// follow the type that goes in, which takes a type parameter.
export interface User {
  id: number;
  name: string;
}

export function isPresent(
  value: User | number | null | undefined,
): value is User | number {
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
