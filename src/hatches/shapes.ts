/** What the hatch rules find. This file does not import the compiler, so the page can use it. */
import type { Place } from "../compiler/shapes";

export type HatchKind = "suppression" | "any" | "assertion" | "ambient" | "overload" | "predicate";

export interface Hatch {
  readonly kind: HatchKind;
  /** What the hatch hides, and what to try instead. */
  readonly message: string;
  /** An assertion that is made without `as` or `!`. */
  readonly isDisguised?: boolean;
  readonly place: Place;
}

const HATCH_TITLES: Readonly<Record<HatchKind, string>> = {
  suppression: "Suppression comment",
  any: "Use of `any`",
  assertion: "Type assertion",
  ambient: "Ambient declaration",
  overload: "Overload signature",
  predicate: "Type predicate",
};

export function hatchTitle({ kind, isDisguised }: Hatch): string {
  return isDisguised ? "Cast in disguise" : HATCH_TITLES[kind];
}

/** A hatch that may be used only inside one declaration, and only so often. */
export interface ScopedAllowance<Kind = HatchKind> {
  readonly hatch: Kind;
  /** A declaration at the top of the file, or a member of one, as in `Shelf.add`. */
  readonly in: string;
  readonly times: number;
}

/** A kind by itself is allowed anywhere, any number of times. */
export type Allowance<Kind = HatchKind> = Kind | ScopedAllowance<Kind>;

/** An allowance, and what some code has spent of it. */
export interface Spending extends Partial<ScopedAllowance> {
  readonly hatch: HatchKind;
  /** The code has no declaration of the name that the allowance gives. */
  readonly isUndeclared?: boolean;
  /** How many more uses there are than it allows. Missing if there are none. */
  readonly excess?: number;
  /** One for each use that it covers. */
  readonly places: readonly Place[];
}
