/** Where `any` sits inside a type, and whether it meets a stricter type when a value moves. */
import ts from "typescript";
import type { Scene } from "./scene";

const MAX_DEPTH = 5;

/** The real `any`, and not the stand-in that the compiler uses after it has reported an error. */
export function isAny(type: ts.Type): boolean {
  return (type.flags & ts.TypeFlags.Any) !== 0 && type.intrinsicName === "any";
}

export function takesAnything(type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Void)) !== 0;
}

/** Whether reading from a value of this type can give `any`. Named types answer for their own members. */
export function holdsAny(scene: Scene, type: ts.Type, seen = new Set<ts.Type>(), depth = 0): boolean {
  if (isAny(type)) return true;
  if (depth > MAX_DEPTH || seen.has(type)) return false;
  seen.add(type);
  return partsOf(scene, type).some((part) => holdsAny(scene, part, seen, depth + 1));
}

function partsOf(scene: Scene, type: ts.Type): readonly ts.Type[] {
  if (type.isUnionOrIntersection()) return type.types;
  if (isReference(type)) return typeArgumentsOf(scene, type).map(([, argument]) => argument);
  if (!hasObjectFlag(type, ts.ObjectFlags.Anonymous | ts.ObjectFlags.Mapped)) return [];
  if (
    type
      .getSymbol()
      ?.declarations?.some(
        (each) => ts.isClassLike(each) || ts.isModuleDeclaration(each) || ts.isSourceFile(each),
      )
  )
    return [];
  const { checker } = scene;
  return [
    ...type.getProperties().map((property) => checker.getTypeOfSymbol(property)),
    ...checker.getIndexInfosOfType(type).map((index) => index.type),
    ...signaturesOf(type).map((signature) => signature.getReturnType()),
  ];
}

/** Whether moving a `source` into a `target` lets an `any` stand in for something stricter. */
export function leaksAny(scene: Scene, source: ts.Type, target: ts.Type, depth = 0): boolean {
  if (source === target || takesAnything(target) || depth > MAX_DEPTH) return false;
  if (isAny(source)) return true;
  if (!holdsAny(scene, source)) return false;
  const { checker } = scene;
  const leaks = (from: ts.Type | undefined, to: ts.Type | undefined): boolean =>
    from !== undefined && to !== undefined && leaksAny(scene, from, to, depth + 1);

  if (source.isUnion()) return source.types.some((member) => leaks(member, target));
  if (target.isUnion()) {
    const fitting = target.types.filter((member) => checker.isTypeAssignableTo(source, member));
    return fitting.length > 0 && fitting.every((member) => leaks(source, member));
  }
  if (target.isIntersection()) return target.types.some((member) => leaks(source, member));
  // An intersection fits through any one of its members, so a clean member that fits is enough.
  if (
    source.isIntersection() &&
    source.types.some((member) => checker.isTypeAssignableTo(member, target) && !leaks(member, target))
  ) {
    return false;
  }
  if (isReference(source) && isReference(target) && source.target === target.target) {
    const wanted = checker.getTypeArguments(target);
    return typeArgumentsOf(scene, source).some(([index, argument]) => leaks(argument, wanted[index]));
  }
  if (checker.isArrayType(target)) return leaks(source.getNumberIndexType(), target.getNumberIndexType());

  const typeOf = (symbol: ts.Symbol | undefined): ts.Type | undefined =>
    symbol && checker.getTypeOfSymbol(symbol);
  const offered = new Map(source.getProperties().map((property) => [property.escapedName, typeOf(property)]));
  const returned = signaturesOf(source).at(-1)?.getReturnType();
  return (
    target.getProperties().some((property) => leaks(offered.get(property.escapedName), typeOf(property))) ||
    signaturesOf(target).some((signature) => leaks(returned, signature.getReturnType())) ||
    checker.getIndexInfosOfType(target).some(({ type }) => {
      const indexed = checker.getIndexInfosOfType(source).map((index) => index.type);
      return (indexed.length > 0 ? indexed : [...offered.values()]).some((value) => leaks(value, type));
    })
  );
}

/** Type arguments with their positions, without the `any` that iterators have for their return and next values. */
function typeArgumentsOf(scene: Scene, type: ts.TypeReference): [number, ts.Type][] {
  const parameters = type.target.typeParameters ?? [];
  return [...scene.checker.getTypeArguments(type).slice(0, parameters.length).entries()].filter(([index]) => {
    const symbol = parameters[index]?.getSymbol();
    return !(
      symbol &&
      /^T(Return|Next)$/.test(symbol.name) &&
      scene.isFromStandardLibrary(symbol.declarations?.[0])
    );
  });
}

function signaturesOf(type: ts.Type): ts.Signature[] {
  return [...type.getCallSignatures(), ...type.getConstructSignatures()];
}

function hasObjectFlag(type: ts.Type, flags: ts.ObjectFlags): boolean {
  return (type.flags & ts.TypeFlags.Object) !== 0 && ((type as ts.ObjectType).objectFlags & flags) !== 0;
}

export function isReference(type: ts.Type): type is ts.TypeReference {
  return hasObjectFlag(type, ts.ObjectFlags.Reference);
}
