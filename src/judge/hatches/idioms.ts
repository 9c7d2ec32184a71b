import ts from "typescript";
import { withoutParentheses } from "../syntax";
import { holdsAny, isAny } from "./any-types";
import {
  fallsBackOnEmptyCollection,
  freezesEmptyCollections,
  isEmptyCollection,
  passesOnEmptyCollection,
  valueKeptAs,
} from "./empty-collections";
import { leaksAny } from "./leaks";
import { elementFits, isKnownToFit } from "./origins";
import type { Scene } from "./scene";

/** Whether `node` has `any` in its type only on paper: no value gets through it to `target` unchecked. */
export function isSoundIdiom(scene: Scene, node: ts.Expression, target: ts.Type): boolean {
  const { checker } = scene;
  const fits = (part: ts.Expression, wanted = checker.getContextualType(part)): boolean => {
    const type = checker.getTypeAtLocation(part);
    return wanted
      ? !leaksAny(scene, type, wanted) || isSoundIdiom(scene, part, wanted)
      : !holdsAny(scene, type) || isEmptyCollection(scene, part);
  };

  if (ts.isParenthesizedExpression(node) || ts.isSatisfiesExpression(node))
    return fits(node.expression, target);
  if (ts.isConditionalExpression(node)) return fits(node.whenTrue, target) && fits(node.whenFalse, target);
  if (ts.isBinaryExpression(node)) return fits(node.left, target) && fits(node.right, target);
  if (ts.isArrowFunction(node) && !ts.isBlock(node.body)) return fits(node.body);
  const kept = ts.isIdentifier(node) && valueKeptAs(scene, node, target);
  if (kept && kept.end <= node.pos && fits(kept, target)) return true;
  if (ts.isArrayLiteralExpression(node)) {
    const element = target.getNonNullableType().getNumberIndexType();
    return node.elements.every((each) =>
      ts.isSpreadElement(each)
        ? !holdsAny(scene, checker.getTypeAtLocation(each)) ||
          (element !== undefined && elementFits(scene, each.expression, element))
        : fits(each),
    );
  }
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.every((property) => {
      if (ts.isSpreadAssignment(property)) return fits(property.expression, target);
      if (ts.isPropertyAssignment(property)) return fits(property.initializer);
      return ts.isShorthandPropertyAssignment(property)
        ? fits(property.name)
        : !holdsAny(scene, checker.getTypeAtLocation(property));
    });
  }
  if (
    ts.isCallExpression(node) &&
    ["ArrayConstructor.from", "Array.map", "ReadonlyArray.map"].some((name) =>
      scene.isBuiltIn(node.expression, name),
    )
  ) {
    const make = node.arguments.find(ts.isArrowFunction);
    const element = target.getNonNullableType().getNumberIndexType();
    if (make && element && !ts.isBlock(make.body)) return fits(make.body, element);
  }
  return (
    isKnownToFit(scene, node, target) ||
    isEmptyCollection(scene, node) ||
    passesOnEmptyCollection(scene, node) ||
    fallsBackOnEmptyCollection(scene, node) ||
    freezesEmptyCollections(scene, node) ||
    isFilledArray(scene, node, target) ||
    isEmptyDictionary(scene, node, target) ||
    isBareObject(scene, node, target) ||
    isForwardedResult(scene, node, target)
  );
}

/** `new Array(size).fill(value)`, when the value fits. */
function isFilledArray(scene: Scene, node: ts.Expression, target: ts.Type): boolean {
  if (
    !ts.isCallExpression(node) ||
    !ts.isPropertyAccessExpression(node.expression) ||
    node.expression.name.text !== "fill"
  )
    return false;
  const [value] = node.arguments;
  const element = target.getNonNullableType().getNumberIndexType();
  if (!value || !element || !isEmptyCollection(scene, withoutParentheses(node.expression.expression)))
    return false;
  const type = scene.typeOf(value);
  return scene.checker.isTypeAssignableTo(type, element) && !leaksAny(scene, type, element);
}

/** `Object.create(null)` where `{}` would do. */
function isEmptyDictionary(scene: Scene, node: ts.Expression, target: ts.Type): boolean {
  return (
    ts.isCallExpression(node) &&
    scene.isBuiltIn(node.expression, "ObjectConstructor.create") &&
    node.arguments.length === 1 &&
    node.arguments[0]?.kind === ts.SyntaxKind.NullKeyword &&
    (scene.checker.getIndexInfosOfType(target).length > 0 || mapsToOptional(target)) &&
    (target.flags & ts.TypeFlags.Object) !== 0 &&
    target.getProperties().every(({ flags }) => flags & ts.SymbolFlags.Optional)
  );
}

/** `{ [K in Keys]?: V }`, which an empty object fits even while `Keys` is unknown. */
function mapsToOptional(type: ts.Type): boolean {
  const declaration = type.getSymbol()?.declarations?.[0];
  const modifier = declaration && ts.isMappedTypeNode(declaration) && declaration.questionToken;
  return modifier ? modifier.kind !== ts.SyntaxKind.MinusToken : false;
}

/** A prototype, or what `typeof` has tested, as a bare `object`, which promises nothing about it. */
function isBareObject(scene: Scene, node: ts.Expression, target: ts.Type): boolean {
  if (!(target.getNonNullableType().flags & ts.TypeFlags.NonPrimitive)) return false;
  if (ts.isIdentifier(node))
    return scene.usesOf(node).some((use) => use.end <= node.pos && ts.isTypeOfExpression(use.parent));
  return ts.isCallExpression(node)
    ? scene.isBuiltIn(node.expression, "ObjectConstructor.getPrototypeOf")
    : ts.isPropertyAccessExpression(node) && node.name.text === "prototype";
}

/** Calling an `F extends (...args: any[]) => any` gives `any`, which is exactly `ReturnType<F>`. */
function isForwardedResult({ checker }: Scene, node: ts.Expression, target: ts.Type): boolean {
  if (!ts.isCallOrNewExpression(node) || !isAny(checker.getTypeAtLocation(node))) return false;
  const helper = ts.isCallExpression(node) ? "ReturnType" : "InstanceType";
  const callee = checker.getSymbolAtLocation(node.expression);
  return (
    target.aliasSymbol?.name === helper &&
    target.aliasSymbol.declarations?.[0]?.getSourceFile().isDeclarationFile === true &&
    target.aliasTypeArguments?.[0] ===
      (callee ? checker.getTypeOfSymbol(callee) : checker.getTypeAtLocation(node.expression))
  );
}
