import ts from "typescript";
import {
  derivesFrom,
  isAny,
  isLibraryType,
  isReference,
  MAX_DEPTH,
  MAX_STEPS,
  propertiesOf,
  takesAnything,
  typeArgumentsOf,
} from "./any-types";
import type { Scene } from "./scene";

/** Whether moving a `source` into a `target` lets an `any`, at any depth, stand in for something stricter. */
export function leaksAny(scene: Scene, source: ts.Type, target: ts.Type): boolean {
  const { checker } = scene;
  const seen = new Map<ts.Type, Set<ts.Type>>();
  let steps = 0;

  /** `bound` is the type parameter whose constraint `from` is part of: its `any` may go back to being that. */
  const walk = (
    from: ts.Type | undefined,
    to: ts.Type | undefined,
    depth: number,
    bound?: ts.Type,
  ): boolean => {
    if (!from || !to || from === to || takesAnything(to) || (bound && derivesFrom(to, bound))) return false;
    if (isAny(from)) return true;
    if (!(from.flags & ts.TypeFlags.StructuredOrInstantiable) || depth > MAX_DEPTH || ++steps > MAX_STEPS)
      return false;
    if (seen.get(from)?.has(to)) return false;
    seen.set(from, (seen.get(from) ?? new Set<ts.Type>()).add(to));
    const leaks = (part?: ts.Type, wanted?: ts.Type): boolean => walk(part, wanted, depth + 1, bound);

    if (from.isUnion()) return from.types.some((member) => leaks(member, to));
    if (to.isUnion()) {
      const fitting = to.types.filter((member) => checker.isTypeAssignableTo(from, member));
      if (fitting.length > 0) return fitting.every((member) => leaks(from, member));
      // An async `yield*` is said to want either kind of generator, but takes any iterable.
      return to.types.some(
        (member) => isLibraryType(scene, member, ["Generator", "AsyncGenerator"]) && leaks(from, member),
      );
    }
    if (to.isIntersection()) return to.types.some((member) => leaks(from, member));
    if (!(to.flags & ts.TypeFlags.Object)) return false;
    if (from.flags & ts.TypeFlags.Instantiable) {
      return walk(checker.getBaseConstraintOfType(from), to, depth + 1, rootOf(from));
    }
    if (from.isIntersection()) {
      // It fits through any one of its members, so one clean member that fits is enough.
      const fitting = from.types.filter((member) => checker.isTypeAssignableTo(member, to));
      if (fitting.length > 0) return fitting.every((member) => leaks(member, to));
    }
    if (isReference(from) && isReference(to) && from.target === to.target) {
      const wanted = checker.getTypeArguments(to);
      // An iterator's default return type is harmless only until it is taken for a real value.
      // Of a `yield*` whose result is not read, the compiler wants `never`.
      const returned =
        from.target.typeParameters?.findIndex((each) => each.getSymbol()?.name === "TReturn") ?? -1;
      const result = wanted[returned];
      if (
        result &&
        !(result.flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Never)) &&
        leaks(checker.getTypeArguments(from)[returned], result)
      )
        return true;
      return typeArgumentsOf(scene, from).some(([index, argument]) => leaks(argument, wanted[index]));
    }
    // Comparing members would miss this: `then` is generic, and hands its value to a callback.
    if (isLibraryType(scene, to, ["PromiseLike"]))
      return leaks(checker.getAwaitedType(from), checker.getTypeArguments(to)[0]);
    if (checker.isArrayType(to)) return leaks(from.getNumberIndexType(), to.getNumberIndexType());
    return membersLeak(checker, from, to, leaks);
  };
  return walk(source, target, 0);
}

function rootOf(type: ts.Type): ts.Type {
  return type.flags & ts.TypeFlags.IndexedAccess ? rootOf((type as ts.IndexedAccessType).objectType) : type;
}

function membersLeak(
  checker: ts.TypeChecker,
  from: ts.Type,
  to: ts.Type,
  leaks: (part?: ts.Type, wanted?: ts.Type) => boolean,
): boolean {
  const typeOf = (symbol?: ts.Symbol): ts.Type | undefined => symbol && checker.getTypeOfSymbol(symbol);
  const offered = new Map(propertiesOf(from).map((property) => [property.escapedName, property]));
  const indexed = checker.getIndexInfosOfType(from).map(({ type }) => type);
  const returnsLeak = (kind: ts.SignatureKind): boolean => {
    const overloads = checker.getSignaturesOfType(from, kind);
    return (
      overloads.length > 0 &&
      checker
        .getSignaturesOfType(to, kind)
        .some((wanted) => overloads.every((each) => leaks(each.getReturnType(), wanted.getReturnType())))
    );
  };
  return (
    checker
      .getIndexInfosOfType(to)
      .some(({ type }) =>
        (indexed.length > 0 ? indexed : [...offered.values()].map(typeOf)).some((value) =>
          leaks(value, type),
        ),
      ) ||
    to
      .getProperties()
      .some(
        (property) =>
          offered.has(property.escapedName) &&
          leaks(typeOf(offered.get(property.escapedName)), typeOf(property)),
      ) ||
    returnsLeak(ts.SignatureKind.Call) ||
    returnsLeak(ts.SignatureKind.Construct)
  );
}
