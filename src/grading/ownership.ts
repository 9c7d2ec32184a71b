/** Whose work a submission is. */
import type { Learner, Roster } from "./learners";
import type { Submission } from "./submissions";

export type Ownership = Known | Doubted;

export interface Known {
  /** Several for a group's work. */
  readonly owners: readonly Learner[];
  /** The strongest thing that says so. All else that is known of the file agrees. */
  readonly by: "instructor" | "group" | "site" | "id" | "name";
  readonly notes?: readonly string[];
}

export interface Doubted {
  /** Why it is left open, to follow the file's name. */
  readonly doubt: string;
  /** Whose it may be, the likeliest first. */
  readonly suspects: readonly Learner[];
  /** Whose mark it would change if it is what it seems, so that theirs waits too. */
  readonly holdsUp: readonly Learner[];
  /** Set when a group uploaded it. Its members are `holdsUp`. */
  readonly group?: string;
}

/** A class, and whose each of its submissions is. */
export interface Matching {
  readonly roster: Roster;
  readonly ownerships: ReadonlyMap<Submission, Ownership>;
}

export function doubted(
  doubt: string,
  holdsUp: readonly Learner[],
  others: readonly Learner[] = [],
): Doubted {
  return { doubt, holdsUp, suspects: [...new Set([...holdsUp, ...others])] };
}

/** The items at the least distance, if any agree at all. */
export function closest<Item>(
  items: readonly Item[],
  distanceOf: (item: Item) => number,
): { found: Item[]; distance: number } {
  const distances = items.map(distanceOf);
  const distance = distances.reduce((a, b) => Math.min(a, b), Infinity);
  return {
    found: distance === Infinity ? [] : items.filter((_item, at) => distances[at] === distance),
    distance,
  };
}
