/** Calls through which `any` works even when their result is dropped. */
import ts from "typescript";
import { excerpt } from "../syntax";
import { holdsAny, isAny, takesAnything } from "./any-types";
import { findingAt, type Finding } from "./finding";
import { isSoundIdiom } from "./idioms";
import { leaksAny } from "./leaks";
import { annotatedCallback } from "./library-callbacks";
import { isInPattern } from "./positions";
import type { Scene } from "./scene";

const RUNS_UNCHECKED_CODE = ["eval", "Function", "FunctionConstructor", "Function.call", "Function.apply"];

/** A call whose arguments, or whose code, the compiler never sees. */
export function uncheckedCall(scene: Scene, node: ts.Expression): Finding | undefined {
  const callee = ts.isTaggedTemplateExpression(node)
    ? node.tag
    : ts.isCallOrNewExpression(node)
      ? node.expression
      : undefined;
  if (!callee || callee.kind === ts.SyntaxKind.SuperKeyword) return undefined;
  const type = scene.checker.getApparentType(scene.typeOf(callee).getNonNullableType());
  const hasNoSignature =
    type.getProperty("apply") !== undefined &&
    type.getCallSignatures().length + type.getConstructSignatures().length === 0;
  const isLoose =
    hasNoSignature ||
    RUNS_UNCHECKED_CODE.some((name) => scene.isBuiltIn(callee, name)) ||
    (ts.isCallExpression(node) && isLooseReflection(scene, node));
  const message = `The compiler cannot check this use of \`${excerpt(callee.getText())}\`: an \`any\` stands in for its types. Call or assign directly, through a type with a real signature.`;
  return isLoose ? findingAt(node, "any", message) : undefined;
}

function isLooseReflection(scene: Scene, call: ts.CallExpression): boolean {
  const { checker } = scene;
  const value = scene.isBuiltIn(call.expression, "Reflect.set") ? call.arguments[2] : undefined;
  const applies = ["Reflect.apply", "Reflect.construct"].some((name) =>
    scene.isBuiltIn(call.expression, name),
  );
  const loose = value
    ? checker.getContextualType(value)
    : applies
      ? checker.getTypeAtLocation(call)
      : undefined;
  return loose !== undefined && isAny(loose) && !forwardsProxyTrap(scene, call);
}

/** A proxy trap that hands on exactly what it was given does what would have happened without it. */
function forwardsProxyTrap({ checker }: Scene, call: ts.CallExpression): boolean {
  const trap = ts.findAncestor(call, ts.isFunctionLike);
  const handler = trap && ts.findAncestor(trap, ts.isObjectLiteralExpression);
  if (!trap || !handler || checker.getContextualType(handler)?.getSymbol()?.name !== "ProxyHandler")
    return false;
  return call.arguments.every(
    (argument, index) => argument.getText() === trap.parameters[index]?.name.getText(),
  );
}

/** An argument that `any` lets through, in either direction. */
export function uncheckedArgument(scene: Scene, node: ts.Expression): Finding | undefined {
  const call = node.parent;
  if (!ts.isCallOrNewExpression(call) || call.expression === node) return undefined;
  return (
    annotatedCallback(scene, node) ??
    unknownIntoConstraint(scene, call, node) ??
    anyAsTypeArgument(scene, call, node)
  );
}

/**
 * An `any` given for a `T` makes `T` itself `any`. The call then seems to take anything, though `T` has a constraint
 * to meet, or another argument to agree with.
 */
function anyAsTypeArgument(
  scene: Scene,
  call: ts.CallExpression | ts.NewExpression,
  node: ts.Expression,
): Finding | undefined {
  const { checker } = scene;
  const type = scene.typeOf(node);
  if (call.typeArguments || !holdsAny(scene, type)) return undefined;
  const resolved = checker.getResolvedSignature(call);
  const declaration = resolved?.declaration;
  if (!declaration || ts.isJSDocSignature(declaration) || scene.isFromStandardLibrary(declaration))
    return undefined;
  const declared = checker.getSignatureFromDeclaration(declaration);
  const given: readonly ts.Expression[] = call.arguments ?? [];
  const position = given.indexOf(node);
  const parameter = declared?.getTypeParameterAtPosition(position);
  if (
    !declared ||
    !parameter?.isTypeParameter() ||
    !holdsAny(scene, resolved.getTypeParameterAtPosition(position))
  )
    return undefined;

  const bound = parameter.getSymbol()?.declarations?.find(ts.isTypeParameterDeclaration)?.constraint;
  const constraint = bound && checker.getTypeFromTypeNode(bound);
  const skipsConstraint =
    constraint &&
    !asksOnlyForAnObject(scene, constraint) &&
    leaksAny(scene, type, constraint) &&
    !isSoundIdiom(scene, node, constraint);
  const loosensAnother = given.some(
    (other, index) =>
      other !== node &&
      !holdsAny(scene, declared.getTypeParameterAtPosition(index)) &&
      leaksAny(scene, resolved.getTypeParameterAtPosition(index), scene.typeOf(other)) &&
      !isSoundIdiom(scene, node, scene.typeOf(other)),
  );
  if (!skipsConstraint && !loosensAnother) return undefined;
  const unchecked = skipsConstraint
    ? `that it fits \`${scene.show(constraint)}\``
    : "that it agrees with the other arguments";
  const message = `\`${excerpt(node.getText())}\` has the type \`${scene.show(type)}\`, so \`${scene.show(parameter)}\` becomes that too, and nothing checks ${unchecked}. Keep its real type, or take it as \`unknown\` and narrow it.`;
  return findingAt(node, "any", message);
}

/** `object`, `{}` or `Record<string, unknown>`: no test narrows an `any` to one, so passing it on is the usual way. */
function asksOnlyForAnObject({ checker }: Scene, type: ts.Type): boolean {
  return (
    (type.flags & (ts.TypeFlags.NonPrimitive | ts.TypeFlags.Object)) !== 0 &&
    type.getProperties().length + type.getCallSignatures().length + type.getConstructSignatures().length ===
      0 &&
    checker.getIndexInfosOfType(type).every((index) => takesAnything(index.type))
  );
}

/** An `F extends (...args: any[]) => void` may want anything at all, so giving it an `unknown` is a cast. */
function unknownIntoConstraint(
  { checker }: Scene,
  call: ts.CallExpression | ts.NewExpression,
  node: ts.Expression,
): Finding | undefined {
  if (!(checker.getTypeAtLocation(node).flags & ts.TypeFlags.Unknown)) return undefined;
  const signature = checker.getResolvedSignature(call)?.declaration;
  const wanted = checker.getContextualType(node);
  if (!signature || !isInPattern(signature) || !wanted || !isAny(wanted)) return undefined;
  const message = `The \`any\` in the constraint lets \`${excerpt(node.getText())}\` pass for whatever \`${excerpt(call.expression.getText())}\` really takes. Type it from the function, with \`Parameters\` or a type parameter of its own.`;
  return findingAt(node, "any", message);
}
