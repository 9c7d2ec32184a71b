/** Where `any` sits inside a type. */
import ts from "typescript";
import type { Scene } from "./scene";

/** Generic types can unfold without end, so every walk over a type has a bound. */
export const MAX_DEPTH = 16;
export const MAX_STEPS = 600;

/** The real `any`, and not the stand-in that the compiler uses after it has reported an error. */
export function isAny(type: ts.Type): boolean {
  return (type.flags & ts.TypeFlags.Any) !== 0 && type.intrinsicName === "any";
}

export function takesAnything(type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Void)) !== 0;
}

/** Whether `any` is part of how this type is written out. Named types answer for their own members. */
export function holdsAny(scene: Scene, type: ts.Type, seen = new Set<ts.Type>(), depth = 0): boolean {
  if (isAny(type)) return true;
  if (depth > MAX_DEPTH || seen.size > MAX_STEPS || seen.has(type)) return false;
  seen.add(type);
  return partsOf(scene, type).some((part) => holdsAny(scene, part, seen, depth + 1));
}

export function membersOf(type: ts.Type): ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** Left out is the `prototype` that the compiler gives every generic class, with `any` for its arguments. */
export function propertiesOf(type: ts.Type): ts.Symbol[] {
  return type.getProperties().filter(({ flags }) => !(flags & ts.SymbolFlags.Prototype));
}

function partsOf(scene: Scene, type: ts.Type): readonly ts.Type[] {
  if (type.isUnionOrIntersection()) return type.types;
  if (isReference(type)) return typeArgumentsOf(scene, type).map(([, argument]) => argument);
  if (!hasObjectFlag(type, ts.ObjectFlags.Anonymous | ts.ObjectFlags.Mapped)) return [];
  const declarations = type.getSymbol()?.declarations ?? [];
  if (
    declarations.some((each) => ts.isClassLike(each) || ts.isModuleDeclaration(each) || ts.isSourceFile(each))
  )
    return [];
  const { checker } = scene;
  return [
    ...propertiesOf(type).map((property) => checker.getTypeOfSymbol(property)),
    ...checker.getIndexInfosOfType(type).map((index) => index.type),
    ...[...type.getCallSignatures(), ...type.getConstructSignatures()].map((signature) =>
      signature.getReturnType(),
    ),
  ];
}

/**
 * Type arguments with their positions. Left out are those that the standard library fills with `any` by
 * itself, such as an iterator's return value: they matter only if a value is read from them.
 */
export function typeArgumentsOf(scene: Scene, type: ts.TypeReference): [number, ts.Type][] {
  const parameters = type.target.typeParameters ?? [];
  return [...scene.checker.getTypeArguments(type).slice(0, parameters.length).entries()].filter(([index]) => {
    const declaration = parameters[index]?.getSymbol()?.declarations?.find(ts.isTypeParameterDeclaration);
    if (!declaration || !scene.isFromStandardLibrary(declaration)) return true;
    return (
      !/^T(Return|Next)$/.test(declaration.name.text) && !/\bany\b/.test(declaration.default?.getText() ?? "")
    );
  });
}

/** Whether `type` is computed from `parameter`, as `Rows[number]` and `ReturnType<F>` are. */
export function derivesFrom(type: ts.Type, parameter: ts.Type): boolean {
  if (type === parameter) return true;
  if (type.flags & ts.TypeFlags.IndexedAccess)
    return derivesFrom((type as ts.IndexedAccessType).objectType, parameter);
  return (
    (type.flags & ts.TypeFlags.Conditional) !== 0 &&
    derivesFrom((type as ts.ConditionalType).checkType, parameter)
  );
}

function hasObjectFlag(type: ts.Type, flags: ts.ObjectFlags): boolean {
  return (type.flags & ts.TypeFlags.Object) !== 0 && ((type as ts.ObjectType).objectFlags & flags) !== 0;
}

export function isReference(type: ts.Type): type is ts.TypeReference {
  return hasObjectFlag(type, ts.ObjectFlags.Reference);
}

/** Whether `type` is one of these generic types of the standard library. */
export function isLibraryType(
  scene: Scene,
  type: ts.Type,
  names: readonly string[],
): type is ts.TypeReference {
  const symbol = isReference(type) ? type.getSymbol() : undefined;
  return (
    symbol !== undefined &&
    names.includes(symbol.name) &&
    scene.isFromStandardLibrary(symbol.declarations?.[0])
  );
}
