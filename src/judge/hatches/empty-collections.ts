/** `new Map()` is a `Map<any, any>`, but no check is lost until something is put in it under that type. */
import ts from "typescript";
import { holdsAny, isAny } from "./any-types";
import { destinationOf, isOnlyInspected } from "./destination";
import type { Scene } from "./scene";

const PASSING_BUILT_INS = ["PromiseConstructor.resolve", "Array.reduce", "ReadonlyArray.reduce"];
/** These add nothing to a map. What `get` gives is an `any`, and is examined for itself. */
const LOOKS = ["size", "has", "get", "delete", "clear"];

/** `new Map()` or `new Array(size)`: nothing is in it yet. */
export function isEmptyCollection(scene: Scene, node: ts.Expression): boolean {
  if (!ts.isCallOrNewExpression(node)) return false;
  const given = node.arguments ?? [];
  if (scene.isBuiltIn(node.expression, "ArrayConstructor"))
    return given.length <= 1 && given.every((size) => scene.typeOf(size).flags & ts.TypeFlags.NumberLike);
  return (
    ts.isNewExpression(node) &&
    given.length === 0 &&
    scene.isFromStandardLibrary(scene.checker.getResolvedSignature(node)?.declaration)
  );
}

/** `new Cache(new Map())`, `Promise.resolve(new Map())` or `reduce` from one: only typed code gets to fill it. */
export function passesOnEmptyCollection(scene: Scene, node: ts.Expression): boolean {
  const { checker } = scene;
  if (!ts.isCallOrNewExpression(node) || isAny(scene.typeOf(node))) return false;
  const given = node.arguments ?? [];
  const others = given.filter((argument) => !isEmptyCollection(scene, argument));
  if (others.length === given.length) return false;

  const isClean = (type?: ts.Type): boolean => {
    const taken = (type?.getCallSignatures() ?? []).flatMap(({ parameters }) => parameters);
    return (
      type !== undefined &&
      [type, ...taken.map((each) => checker.getTypeOfSymbol(each))].every((each) => !holdsAny(scene, each))
    );
  };
  if (!others.every((argument) => isClean(scene.typeOf(argument)))) return false;
  if (PASSING_BUILT_INS.some((name) => scene.isBuiltIn(node.expression, name))) return true;

  const declaration = checker.getResolvedSignature(node)?.declaration;
  if (!declaration || scene.isFromStandardLibrary(declaration) || ts.isJSDocSignature(declaration))
    return false;
  return (
    isClean(checker.getSignatureFromDeclaration(declaration)?.getReturnType()) &&
    others.every((argument) => isClean(checker.getContextualType(argument)))
  );
}

/** `loading.catch(() => new Map())`. */
export function fallsBackOnEmptyCollection(scene: Scene, node: ts.Expression): boolean {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false;
  const [fallback] = node.arguments;
  return (
    fallback !== undefined &&
    ts.isArrowFunction(fallback) &&
    ts.isExpression(fallback.body) &&
    isEmptyCollection(scene, fallback.body) &&
    scene.isBuiltIn(node.expression, "Promise.catch") &&
    !holdsAny(scene, scene.typeOf(node.expression.expression))
  );
}

/** `Object.freeze({ seen: new Map() })`, where no other property has `any` in it. */
export function freezesEmptyCollections(scene: Scene, node: ts.Expression): boolean {
  const [frozen] =
    ts.isCallExpression(node) && scene.isBuiltIn(node.expression, "ObjectConstructor.freeze")
      ? node.arguments
      : [];
  return (
    frozen !== undefined &&
    ts.isObjectLiteralExpression(frozen) &&
    frozen.properties.every(
      (property) =>
        ts.isPropertyAssignment(property) &&
        (isEmptyCollection(scene, property.initializer) ||
          !holdsAny(scene, scene.typeOf(property.initializer))),
    )
  );
}

/**
 * The first value of the constant that `name` reads, if every use of it would also compile were it declared as a
 * `target`, as in `const row = rows.get(id) ?? new Map(); row.set(key, 1); rows.set(id, row)`.
 */
export function valueKeptAs(scene: Scene, name: ts.Identifier, target: ts.Type): ts.Expression | undefined {
  const { checker } = scene;
  const declaration = scene.declarationOf(name);
  if (!declaration || !ts.isVariableDeclaration(declaration) || !ts.isIdentifier(declaration.name))
    return undefined;
  if (declaration.type || !(declaration.parent.flags & ts.NodeFlags.Const)) return undefined;

  const wanted = target.getNonNullableType();
  const setsWhatFits = ({ name: member, parent: call }: ts.PropertyAccessExpression): boolean => {
    const property = member.text === "set" ? wanted.getProperty("set") : undefined;
    const [set] = property ? checker.getTypeOfSymbol(property).getCallSignatures() : [];
    if (!set || !ts.isCallExpression(call) || !isOnlyInspected(call)) return false;
    return call.arguments.every((argument, index) => {
      const type = scene.typeOf(argument);
      return (
        !holdsAny(scene, type) && checker.isTypeAssignableTo(type, set.getTypeParameterAtPosition(index))
      );
    });
  };
  const keepsToIt = (use: ts.Identifier): boolean => {
    const { parent } = use;
    if (ts.isPropertyAccessExpression(parent))
      return LOOKS.includes(parent.name.text) || setsWhatFits(parent);
    if (isOnlyInspected(use)) return true;
    const destination = destinationOf(scene, use);
    if (destination.kind !== "typed" || holdsAny(scene, destination.type)) return false;
    const other = destination.type.getNonNullableType();
    return checker.isTypeAssignableTo(other, wanted) && checker.isTypeAssignableTo(wanted, other);
  };
  return scene.usesOf(declaration.name).every(keepsToIt) ? declaration.initializer : undefined;
}
