import ts from "typescript";
import { isFromStandardLibrary } from "./context";

/** What a method of the standard library does with a collection. One that is not here only looks. */
interface Conduct {
  /** Its argument stays in the collection. */
  readonly keeps?: true;
  /** Its result is the collection itself, or something that is still in it. */
  readonly shares?: true;
  /** These parameters of its callback are given the collection's elements. */
  readonly visits?: readonly number[];
}

const KEEPS: Conduct = { keeps: true };
const SHARES: Conduct = { shares: true };
const VISITS: Conduct = { visits: [0] };

const METHODS: Readonly<Record<string, Conduct>> = {
  ...{ add: KEEPS, fill: KEEPS, push: KEEPS, set: KEEPS, splice: KEEPS, unshift: KEEPS },
  ...{ at: SHARES, get: SHARES, reverse: SHARES },
  ...{ every: VISITS, filter: VISITS, flatMap: VISITS, forEach: VISITS, map: VISITS, some: VISITS },
  ...{ find: { ...VISITS, ...SHARES }, findLast: { ...VISITS, ...SHARES } },
  ...{ findIndex: VISITS, findLastIndex: VISITS, reduce: { visits: [1] }, reduceRight: { visits: [1] } },
  ...{ sort: { visits: [0, 1], ...SHARES }, toSorted: { visits: [0, 1] } },
};

/** Nothing, if `declaration` is not that of a built-in method. */
export function conductOf(declaration: ts.Node | undefined): Conduct | undefined {
  const isBuiltIn = declaration && ts.isMethodSignature(declaration) && isFromStandardLibrary(declaration);
  return isBuiltIn ? (METHODS[declaration.name.getText()] ?? {}) : undefined;
}
