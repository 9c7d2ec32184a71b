import ts from "typescript";
import { withoutParentheses } from "../syntax";
import { holdsAny, isAny, leaksAny } from "./any-types";
import type { Scene } from "./scene";

/** Whether `node` has `any` in its type only on paper: no value gets through it to `target` unchecked. */
export function isSoundIdiom(scene: Scene, given: ts.Expression, target: ts.Type): boolean {
  const node = withoutParentheses(given);
  const { checker } = scene;
  const partIsSound = (part: ts.Expression): boolean => {
    const wanted = checker.getContextualType(part);
    return (
      wanted !== undefined &&
      (!leaksAny(scene, checker.getTypeAtLocation(part), wanted) || isSoundIdiom(scene, part, wanted))
    );
  };

  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].every(partIsSound);
  if (ts.isBinaryExpression(node))
    return [node.left, node.right].every(
      (side) => !holdsAny(scene, checker.getTypeAtLocation(side)) || isSoundIdiom(scene, side, target),
    );
  if (ts.isArrayLiteralExpression(node))
    return node.elements.every((element) => !ts.isSpreadElement(element) && partIsSound(element));
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.every((property) =>
      ts.isPropertyAssignment(property)
        ? partIsSound(property.initializer)
        : !holdsAny(
            scene,
            checker.getTypeAtLocation(ts.isSpreadAssignment(property) ? property.expression : property),
          ),
    );
  }
  if (ts.isArrowFunction(node) && !ts.isBlock(node.body)) return partIsSound(node.body);
  return (
    isEmptyCollection(scene, node) ||
    isFilledArray(scene, node, target) ||
    isEmptyDictionary(scene, node, target) ||
    isForwardedResult(scene, node, target)
  );
}

/** `new Map()` or `new Array(size)`: nothing is in it yet. */
function isEmptyCollection(scene: Scene, node: ts.Expression): boolean {
  if (!ts.isCallOrNewExpression(node)) return false;
  const { checker } = scene;
  const given = node.arguments ?? [];
  if (scene.isBuiltIn(node.expression, "ArrayConstructor")) {
    return (
      given.length <= 1 &&
      given.every((size) => checker.getTypeAtLocation(size).flags & ts.TypeFlags.NumberLike)
    );
  }
  return (
    ts.isNewExpression(node) &&
    given.length === 0 &&
    scene.isFromStandardLibrary(checker.getResolvedSignature(node)?.declaration)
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
  const type = scene.checker.getTypeAtLocation(value);
  return scene.checker.isTypeAssignableTo(type, element) && !leaksAny(scene, type, element);
}

/** `Object.create(null)` where `{}` would do. */
function isEmptyDictionary(scene: Scene, node: ts.Expression, target: ts.Type): boolean {
  return (
    ts.isCallExpression(node) &&
    scene.isBuiltIn(node.expression, "ObjectConstructor.create") &&
    node.arguments.length === 1 &&
    node.arguments[0]?.kind === ts.SyntaxKind.NullKeyword &&
    scene.checker.getIndexInfosOfType(target).length > 0 &&
    (target.flags & ts.TypeFlags.Object) !== 0 &&
    target.getProperties().every(({ flags }) => flags & ts.SymbolFlags.Optional)
  );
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
