/** A mixin cannot be written without `any`. */
import ts from "typescript";
import type { Scene } from "./scene";

/** What a mixin extends is described by a constraint. A member that comes from its `any` still counts where it is used. */
export function isMixinBase(scene: Scene, node: ts.Node): boolean {
  return (
    ts.isExpressionWithTypeArguments(node) &&
    ts.isClassLike(node.parent.parent) &&
    scene.typeOf(node.expression).isTypeParameter()
  );
}

/** The compiler itself demands `...args: any[]` of a mixin's constructor (error 2545). */
export function isMixinArguments(scene: Scene, node: ts.Node): boolean {
  const parameter = ts.findAncestor(node, ts.isParameter);
  if (!parameter?.dotDotDotToken || !ts.isConstructorDeclaration(parameter.parent)) return false;
  const base = parameter.parent.parent.heritageClauses?.find(
    ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
  )?.types[0];
  return base !== undefined && isMixinBase(scene, base);
}

/** The constructor type whose rest parameter `node` is in. */
export function constructorTaking(node: ts.Node): ts.ConstructorTypeNode | undefined {
  const parameter = ts.isArrayTypeNode(node.parent) ? node.parent.parent : undefined;
  const isRest = parameter && ts.isParameter(parameter) && parameter.dotDotDotToken;
  return isRest && ts.isConstructorTypeNode(parameter.parent) && parameter.parent.parameters.length === 1
    ? parameter.parent
    : undefined;
}

/** In `Base & (new (...args: any[]) => Extra)` the compiler takes the arguments from `Base` alone. */
export function isMixedIn(scene: Scene, { parent }: ts.Node): boolean {
  if (ts.isParenthesizedTypeNode(parent)) return isMixedIn(scene, parent);
  return (
    ts.isIntersectionTypeNode(parent) &&
    parent.types.some((member) => {
      const type = scene.typeOf(member);
      return type.isTypeParameter() && (type.getConstraint()?.getConstructSignatures().length ?? 0) > 0;
    })
  );
}
