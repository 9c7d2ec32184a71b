/** Calls through which `any` works even when their result is dropped. */
import ts from "typescript";
import { excerpt } from "../syntax";
import { isAny } from "./any-types";
import { findingAt, type Finding } from "./finding";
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
  return annotatedCallback(scene, node) ?? unknownIntoConstraint(scene, call, node);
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
