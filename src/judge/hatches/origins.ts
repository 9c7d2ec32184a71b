/**
 * Some values are `any` only because of how their collection is described: by a constraint such as
 * `Rows extends any[]`, or by `Array.isArray` or `instanceof` on what had a type already. This recovers what they are.
 */
import ts from "typescript";
import { symbolOf, withoutParentheses } from "../syntax";
import { derivesFrom, holdsAny, isLibraryType, MAX_DEPTH, membersOf, typeArgumentsOf } from "./any-types";
import { isWrittenTo } from "./positions";
import type { Scene } from "./scene";

const MAY_BE_ARRAYS = ["Array", "ReadonlyArray", "Iterable", "ArrayLike"];
const NEVER_ARRAYS = ["Set", "ReadonlySet", "Map", "ReadonlyMap"];
const PROMISES = ["Promise", "PromiseLike"];
const SORTS = ["sort", "toSorted"];
const SAME_ELEMENTS = [...SORTS, "filter", "slice", "reverse", "toReversed"];
const ADDS = ["push", "unshift", "splice", "fill"];
const ELEMENT_FIRST = [
  "map",
  "flatMap",
  "filter",
  "forEach",
  "find",
  "findIndex",
  "findLast",
  "some",
  "every",
];

/** The collection that a variable or parameter takes its values from. */
function collectionBehind(declaration: ts.Node | undefined): ts.Expression | undefined {
  if (declaration && ts.isVariableDeclaration(declaration)) {
    const loop = declaration.parent.parent;
    return ts.isForOfStatement(loop) && declaration.parent.flags & ts.NodeFlags.Const
      ? loop.expression
      : undefined;
  }
  if (!declaration || !ts.isParameter(declaration)) return undefined;
  return collectionFeeding(declaration.parent, declaration.parent.parameters.indexOf(declaration));
}

/** The collection whose elements a callback is given at this position. */
export function collectionFeeding({ parent: call }: ts.Node, position: number): ts.Expression | undefined {
  if (!ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) return undefined;
  const { name, expression: collection } = call.expression;
  return elementPositions(name.text).includes(position) ? collection : undefined;
}

/** Which of its callback's parameters a method fills with elements. */
function elementPositions(method: string): number[] {
  if (SORTS.includes(method)) return [0, 1];
  if (ELEMENT_FIRST.includes(method)) return [0];
  return method.startsWith("reduce") ? [1] : [];
}

function collectionOf(scene: Scene, given: ts.Expression): ts.Expression | undefined {
  const node = withoutParentheses(given);
  if (ts.isElementAccessExpression(node)) return node.expression;
  const name = ts.isIdentifier(node) ? symbolOf(scene.checker, node)?.valueDeclaration : undefined;
  const collection = collectionBehind(name);
  const declared = name && ts.getNameOfDeclaration(name);
  return declared && ts.isIdentifier(declared) && !scene.isReassigned(declared) ? collection : undefined;
}

/** The element type of an array that `Array.isArray` has made an `any[]` of, through variables and copies. */
function elementBeforeNarrowing(scene: Scene, given: ts.Expression, depth = 0): ts.Type | undefined {
  const { checker } = scene;
  const node = withoutParentheses(given);
  const follow = (source?: ts.Expression): ts.Type | undefined =>
    source && depth < MAX_DEPTH ? elementBeforeNarrowing(scene, source, depth + 1) : undefined;
  const type = scene.typeOf(node);
  if (!holdsAny(scene, type))
    return checker.isArrayType(type) || checker.isTupleType(type) ? type.getNumberIndexType() : undefined;

  const single = (each: ts.Expression): ts.Type | undefined =>
    holdsAny(scene, scene.typeOf(each)) ? undefined : scene.typeOf(each);
  const widest = (types: (ts.Type | undefined)[]): ts.Type | undefined =>
    types.find((wide) => wide && types.every((each) => each && checker.isTypeAssignableTo(each, wide)));

  if (ts.isConditionalExpression(node)) return widest([follow(node.whenTrue), follow(node.whenFalse)]);
  if (ts.isArrayLiteralExpression(node))
    return widest(
      node.elements.map((each) => (ts.isSpreadElement(each) ? follow(each.expression) : single(each))),
    );
  if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)) {
    const { name, expression: list } = node.expression;
    if (name.text === "concat")
      return widest([follow(list), ...node.arguments.map((each) => follow(each) ?? single(each))]);
    return SAME_ELEMENTS.includes(name.text) ? follow(list) : undefined;
  }
  const symbol = symbolOf(checker, node);
  const declaration = symbol?.valueDeclaration;
  if (declaration && ts.isVariableDeclaration(declaration) && !declaration.type) {
    return declaration.parent.flags & ts.NodeFlags.Const && isOnlyRead(scene, declaration)
      ? follow(declaration.initializer)
      : undefined;
  }
  return symbol && soleElementType(scene, checker.getTypeOfSymbol(symbol));
}

/** `T` for `readonly T[]` or `T | T[]`: whatever else is in the union cannot be some other array. */
function soleElementType(scene: Scene, declared: ts.Type): ts.Type | undefined {
  const members = membersOf(declared);
  const array = members.find((member) => isLibraryType(scene, member, MAY_BE_ARRAYS));
  const element = array && scene.checker.getTypeArguments(array)[0];
  if (!element || holdsAny(scene, element)) return undefined;
  const parts = membersOf(element);
  return members.every(
    (member) =>
      member === array ||
      parts.includes(member) ||
      isLibraryType(scene, member, NEVER_ARRAYS) ||
      isPrimitive(member),
  )
    ? element
    : undefined;
}

function isPrimitive({ flags }: ts.Type): boolean {
  return !(flags & (ts.TypeFlags.StructuredOrInstantiable | ts.TypeFlags.NonPrimitive));
}

/** `instanceof Set` makes a `Set<any>` of an `Iterable<T>`, which can only be a `Set<T>`. Maps and promises are alike. */
function keepsItsArguments(scene: Scene, node: ts.Expression, target: ts.Type): boolean {
  const declared = declaredTypeOf(scene, node);
  const wanted = membersOf(target).find((member) =>
    isLibraryType(scene, member, [...NEVER_ARRAYS, ...PROMISES, "Iterable"]),
  );
  if (!wanted || holdsAny(scene, declared)) return false;
  const slots = typeArgumentsOf(scene, wanted).map(([, argument]) => argument);
  const fits = (member: ts.Type): boolean => {
    if (!isLibraryType(scene, member, [...NEVER_ARRAYS, ...PROMISES, ...MAY_BE_ARRAYS])) return false;
    const known = typeArgumentsOf(scene, member);
    return known.length === slots.length && known.every(([index, argument]) => slots[index] === argument);
  };
  const members = membersOf(declared);
  return (
    members.some(fits) &&
    members.every((member) => fits(member) || slots.includes(member) || isPrimitive(member))
  );
}

/** An `any[]` takes anything, so what is known of its elements holds only while nothing is added to it. */
function isOnlyRead(scene: Scene, { name }: ts.VariableDeclaration): boolean {
  const adds = ({ parent }: ts.Node): boolean =>
    ts.isPropertyAccessExpression(parent)
      ? ADDS.includes(parent.name.text)
      : ts.isElementAccessExpression(parent) && isWrittenTo(parent);
  return ts.isIdentifier(name) && !scene.usesOf(name).some(adds);
}

/** What `node` would be without that narrowing, following properties. */
export function realTypeOf(scene: Scene, node: ts.Expression): ts.Type | undefined {
  if (ts.isPropertyAccessExpression(node)) {
    const holder = realTypeOf(scene, node.expression);
    const property = holder && scene.checker.getApparentType(holder).getProperty(node.name.text);
    return property && scene.checker.getTypeOfSymbol(property);
  }
  const collection = collectionOf(scene, node);
  return collection && holdsAny(scene, scene.typeOf(collection))
    ? elementBeforeNarrowing(scene, collection)
    : undefined;
}

/** Where a value is used, the compiler replaces a type parameter with its constraint; this gives the parameter. */
function declaredTypeOf({ checker }: Scene, node: ts.Expression): ts.Type {
  const symbol = symbolOf(checker, node);
  return symbol ? checker.getTypeOfSymbol(symbol) : checker.getTypeAtLocation(node);
}

/** Whether an element of `collection` is certain to be a `target`. */
export function elementFits(scene: Scene, collection: ts.Expression, target: ts.Type): boolean {
  const { checker } = scene;
  const element = elementBeforeNarrowing(scene, collection);
  if (element) return checker.isTypeAssignableTo(element, target);
  const declared = declaredTypeOf(scene, collection);
  const members = membersOf(target);
  return (
    declared.isTypeParameter() &&
    members.some((member) => member !== declared && derivesFrom(member, declared))
  );
}

/** Whether `node`, though the compiler calls it `any`, is certain to be a `target`. */
export function isKnownToFit(scene: Scene, node: ts.Expression, target: ts.Type): boolean {
  const real = realTypeOf(scene, node);
  if (real) return scene.checker.isTypeAssignableTo(real, target);
  if (ts.isPropertyAccessExpression(node) && target.flags & ts.TypeFlags.IndexedAccess) {
    // `account.plan` as an `A["plan"]`, where `A extends Account<any>`.
    const { objectType, indexType } = target as ts.IndexedAccessType;
    return (
      objectType === declaredTypeOf(scene, node.expression) &&
      indexType.isStringLiteral() &&
      indexType.value === node.name.text
    );
  }
  const wanted = scene.checker.isArrayType(target) ? target.getNumberIndexType() : undefined;
  if (wanted && elementFits(scene, node, wanted)) return true;
  if (keepsItsArguments(scene, node, target)) return true;
  const collection = collectionOf(scene, node);
  return collection !== undefined && elementFits(scene, collection, target);
}
