// These two calls compile, because the compiler infers a predicate for each
// arrow function. Every other caller of `isPresent` still has the problem.
// What do the arrow functions leave out that `isPresent` has?
export interface User {
  id: number;
  name: string;
}

export function isPresent<T>(value: T | null | undefined): boolean {
  return value !== null && value !== undefined;
}

/** A user who has closed their account is no longer in `users`. */
export function reviewerNames(
  ids: readonly number[],
  users: ReadonlyMap<number, User>,
): string[] {
  return ids
    .map((id) => users.get(id))
    .filter((user) => user !== undefined)
    .map((user) => user.name);
}

/** A reviewer who has not given a score yet has `null`. */
export function givenScores(scores: readonly (number | null)[]): number[] {
  return scores.filter((score) => score !== null);
}
