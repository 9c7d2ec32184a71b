/** Follows the checker's failed comparison down to the place where the two types part. */
import ts from "typescript";
import type { Comparison, Remark } from "../../compiler/comparison";
import { argumentsOf, genericOf, isDeferred, membersOf } from "../../compiler/types";

/** One step from a pair of types to a pair of their parts. */
export type Link =
  | { readonly kind: "property" | "parameter" | "position"; readonly name: string }
  | {
      readonly kind: "argument";
      readonly generic: ts.Symbol;
      readonly index: number;
      readonly turns: boolean;
    }
  | { readonly kind: "case" | "constraint"; readonly of: ts.Type }
  | { readonly kind: "result" | "predicate" | "element" | "index" | "closest" };

/** `source` does not fit `target`. */
export interface Clash {
  readonly source: ts.Type;
  readonly target: ts.Type;
  /** The way here from the clash before. */
  readonly links: readonly Link[];
  /** Whether the direction has turned on the way, so that `source` is a part of the type that was wanted. */
  readonly isTurned: boolean;
  /** Why they part here, where that is more than being different types. */
  readonly fault?: Remark;
}

/** The remarks that end a comparison: a member is missing, spare, private or optional, a list is too short, and the like. */
const FAULTS = new Set([
  ...[1224, 1227, 2325, 2327, 2329, 2339, 2353, 2442, 2443, 2444, 2517, 2518, 2551, 2559, 2560, 2561],
  ...[2618, 2619, 2620, 2621, 2623, 2624, 2625, 2658, 2672, 2692, 2739, 2740, 2741, 2849, 4104, 18015],
]);

export function turns(link: Link): boolean {
  return link.kind === "parameter" || (link.kind === "argument" && link.turns);
}

/** The two whole types first, and last the parts of them where they part. */
export function clashesOf(checker: ts.TypeChecker, top: Comparison): Clash[] {
  const clashes: Clash[] = [];
  let links: readonly Link[] = [];
  let isTurned = false;
  for (let comparison: Comparison | undefined = top; comparison;) {
    const { source, target } = comparison;
    const events: Comparison["events"] = comparison.events;
    const at = events.findLastIndex((event) => "source" in event);
    const remarks = events.slice(at + 1).filter((event) => "code" in event);
    const fault = remarks.find(({ code }) => FAULTS.has(code));
    clashes.push({ source, target, links, isTurned, fault });

    const inner = events[at];
    if (fault || !inner || !("source" in inner)) break;
    const said = remarks.flatMap((remark) => linkIn(remark) ?? []).reverse();
    const next = said.length > 0 ? said : unsaidLinks(checker, comparison, inner);
    if (!next) break;
    links = next;
    isTurned = isTurned !== (links.filter(turns).length % 2 === 1);
    comparison = inner;
  }
  // A constraint is worth opening only to find a member in it. Otherwise it names a type that the code never had.
  const isBare = ({ links: way, fault }: Clash): boolean =>
    !fault && way.every(({ kind }) => kind === "constraint" || kind === "case");
  const end = clashes.findIndex(
    ({ links: [first] }, index) => first?.kind === "constraint" && clashes.slice(index).every(isBare),
  );
  return end >= 0 ? clashes.slice(0, end) : clashes;
}

function linkIn({ code, names }: Remark): Link | undefined {
  const name = String(names[0]);
  if (code === 2326 || code === 2530) return { kind: "property", name };
  if (code === 2328) return { kind: "parameter", name };
  if (code === 2685) return { kind: "parameter", name: "this" };
  if (code === 2626 || code === 2627) return { kind: "position", name };
  if (code >= 2202 && code <= 2205) return { kind: "result" };
  if (code === 2330 || code === 2634) return { kind: "index" };
  return code === 1226 ? { kind: "predicate" } : undefined;
}

/** The compiler says nothing when it steps into a type argument, a union or a constraint. Nothing if the step would only mislead. */
function unsaidLinks(checker: ts.TypeChecker, outer: Comparison, inner: Comparison): Link[] | undefined {
  const { source, target } = outer;
  const argument = argumentLink(checker, outer, inner);
  if (argument && genericOf(source) === genericOf(target)) return [argument];
  // One case is worth naming only if another would have done.
  if (source.isUnion())
    return inner.events.some((event) => "source" in event) ||
      source.types.some((each) => checker.isTypeAssignableTo(each, target))
      ? [{ kind: "case", of: source }]
      : undefined;
  // Naming the brand's property would suggest adding it.
  if (brandedIn(checker, source, target)) return undefined;
  if (target.isIntersection()) return [];
  if (isDeferred(checker, target)) return undefined;
  if (source.flags & (ts.TypeFlags.TypeParameter | ts.TypeFlags.IndexedAccess))
    return inner.source === source ? undefined : [{ kind: "constraint", of: source }];
  if (isDeferred(checker, source)) return undefined;
  if (target.isUnion()) return [{ kind: "closest" }];
  return checker.isArrayLikeType(source) && checker.isArrayLikeType(target) ? [{ kind: "element" }] : [];
}

/** The case of `target` that is the primitive `source` together with a mark, as `string & { brand: "Email" }` is. */
export function brandedIn(checker: ts.TypeChecker, source: ts.Type, target: ts.Type): ts.Type | undefined {
  const isPlain = ({ flags }: ts.Type): boolean =>
    (flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike)) !== 0;
  if (!isPlain(source)) return undefined;
  const own = new Set(
    checker
      .getApparentType(source)
      .getProperties()
      .map(({ escapedName }) => escapedName),
  );
  const isMark = (part: ts.Type): boolean =>
    (part.flags & ts.TypeFlags.Object) !== 0 &&
    part.getProperties().some(({ escapedName }) => !own.has(escapedName));
  return membersOf(target).find(
    (each) =>
      each.isIntersection() &&
      each.types.some(isPlain) &&
      each.types.every((part) => isMark(part) || checker.isTypeAssignableTo(source, part)),
  );
}

/** The step from `outer` to `inner`, if each of the inner types is a type argument of one of the outer. */
export function argumentLink(
  checker: ts.TypeChecker,
  outer: Pick<Clash, "source" | "target">,
  inner: Pick<Clash, "source" | "target">,
): Link | undefined {
  const generic = genericOf(outer.target);
  const [given, wanted] = [argumentsOf(checker, outer.source), argumentsOf(checker, outer.target)];
  const placeOf = (one: ts.Type, other: ts.Type): number => {
    const opposite = wanted.findIndex((each, at) => each === other && given[at] === one);
    return opposite < 0 && generic !== genericOf(outer.source) && given.includes(one)
      ? wanted.indexOf(other)
      : opposite;
  };
  const straight = placeOf(inner.source, inner.target);
  const index = straight >= 0 ? straight : placeOf(inner.target, inner.source);
  if (index < 0 || !generic) return undefined;
  return checker.isArrayType(outer.target) && straight >= 0
    ? { kind: "element" }
    : { kind: "argument", generic, index, turns: straight < 0 };
}
