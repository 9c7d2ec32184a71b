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
