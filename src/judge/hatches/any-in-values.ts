/** `any` that is never written: it arrives in a value, from a library call, narrowing or a constraint. */
import ts from "typescript";
import { excerpt, symbolOf, withoutParentheses } from "../syntax";
import { ANY_REMEDY } from "./any-in-types";
import { holdsAny, isAny, takesAnything } from "./any-types";
import { destinationOf } from "./destination";
import { findingAt, type Finding } from "./finding";
import { isSoundIdiom } from "./idioms";
import { leaksAny } from "./leaks";
import { uncheckedSlot } from "./library-slots";
import { elementFits, realTypeOf } from "./origins";
import { isInPattern, isValue } from "./positions";
import type { Scene } from "./scene";
import { uncheckedArgument, uncheckedCall } from "./unchecked-calls";

const NARROWING_REMEDY =
  "`Array.isArray` narrows to `any[]`: put the array in a `readonly unknown[]` and narrow its elements.";

const MAP_REMEDY =
  "A bare `new Map()` is a `Map<any, any>`: give it type arguments, as in `new Map<string, T>()`.";

/** `written` are the hatches found in types; what follows from one of them is not reported again. */
export function anyInValues(scene: Scene, written: readonly Finding[]): Finding[] {
  const findings: Finding[] = [];
  const reportedIn = (node: ts.Node, list: readonly Finding[]): boolean =>
    node.getSourceFile() === scene.attempt &&
    list.some(({ start, end }) => node.pos <= start && end <= node.end);
  const followsFromAnother = (node: ts.Expression): boolean => {
    if (
      scene.hasError(node) ||
      reportedIn(node, written) ||
      reportedIn(
        node,
        findings.filter(({ alias }) => !alias),
      )
    )
      return true;
    if (ts.findAncestor(node, (each) => hasUntypedParameter(scene, each))) return true;
    const declaration = declarationBehind(scene, node);
    return (
      declaration !== undefined &&
      (scene.hasError(ts.getNameOfDeclaration(declaration) ?? declaration) ||
        reportedIn(declaration, written))
    );
  };

  // Innermost first, so that a chain of uses is reported once, where the `any` enters.
  for (const node of scene.nodes.filter(isValue).sort((a, b) => a.end - b.end || b.pos - a.pos)) {
    const finding =
      uncheckedCall(scene, node) ??
      uncheckedSlot(scene, node) ??
      uncheckedArgument(scene, node) ??
      uncheckedValue(scene, node);
    if (finding && !followsFromAnother(node)) findings.push(finding);
  }
  return findings;
}

/** The compiler has already objected to such a parameter, and its `any` spreads through the function. */
function hasUntypedParameter(scene: Scene, node: ts.Node): boolean {
  return (
    ts.isFunctionLike(node) &&
    node.parameters.some(
      ({ name, type }) => !type && scene.hasError(name) && holdsAny(scene, scene.typeOf(name)),
    )
  );
}

function declarationBehind(scene: Scene, node: ts.Expression): ts.Declaration | undefined {
  const named = withoutParentheses(ts.isCallExpression(node) ? node.expression : node);
  return symbolOf(scene.checker, named)?.valueDeclaration;
}

function uncheckedValue(scene: Scene, node: ts.Expression): Finding | undefined {
  const type = scene.typeOf(node);
  if (!(isAny(type) || type.flags & ts.TypeFlags.StructuredOrInstantiable) || isNamespace(scene, node))
    return undefined;
  const report = (consequence: string): Finding => {
    const inside = holdsAny(scene, type) ? "" : " with `any` inside it";
    const subject = `\`${excerpt(node.getText())}\` has the type \`${scene.show(type)}\`${inside}`;
    const remedy = scene.nodes.some(isArrayTest)
      ? NARROWING_REMEDY
      : /\bMap<any, any>/.test(scene.checker.typeToString(type))
        ? MAP_REMEDY
        : ANY_REMEDY;
    return findingAt(node, "any", `${subject}, ${consequence}. ${remedy}`);
  };
  const isArrayTest = (each: ts.Node): boolean =>
    ts.isCallExpression(each) &&
    each.pos < node.pos &&
    ts.findAncestor(each, ts.isFunctionLike) === ts.findAncestor(node, ts.isFunctionLike) &&
    scene.isBuiltIn(each.expression, "ArrayConstructor.isArray");

  const destination = destinationOf(scene, node);
  switch (destination.kind) {
    case "harmless":
      return undefined;
    case "inferred":
      return holdsAny(scene, type)
        ? report("and its `any` is passed on to whoever uses this, unchecked")
        : undefined;
    case "used":
      return (isAny(type) && !isSafeUse(scene, node)) || isSpreadIntoTypes(scene, node)
        ? report("so the compiler checks nothing that is done with it here")
        : undefined;
    case "typed": {
      if (!leaksAny(scene, type, destination.type) || isSoundIdiom(scene, node, destination.type))
        return undefined;
      const finding = report(`so it passes for \`${scene.show(destination.type)}\` without being checked`);
      return destination.isCast ? { ...finding, alias: "assertion" } : finding;
    }
  }
}

/** Reading a property that the value is known to have, or comparing what a constraint left open. */
function isSafeUse(scene: Scene, node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent)) return realTypeOf(scene, parent) !== undefined;
  if (!ts.isBinaryExpression(parent)) return false;
  if ((realTypeOf(scene, node)?.flags ?? 0) & ts.TypeFlags.NumberLike) return true;
  const declaration = symbolOf(scene.checker, node)?.valueDeclaration;
  return (
    /^[<>]=?$/.test(parent.operatorToken.getText()) && declaration !== undefined && isInPattern(declaration)
  );
}

/** The compiler gives `any` as the type of a namespace that holds only types. */
function isNamespace({ checker }: Scene, node: ts.Expression): boolean {
  return (
    ((symbolOf(checker, node)?.flags ?? 0) & ts.SymbolFlags.NamespaceModule) !== 0 &&
    isAny(checker.getTypeAtLocation(node))
  );
}

/** `f(...values)` and `[a, b] = values` put each element in a typed place, though no expression names it. */
function isSpreadIntoTypes(scene: Scene, node: ts.Expression): boolean {
  const { checker } = scene;
  const { parent } = node;
  if (ts.isForOfStatement(parent))
    return (
      !ts.isVariableDeclarationList(parent.initializer) && holdsAny(scene, checker.getTypeAtLocation(node))
    );
  if (!ts.isSpreadElement(parent) || !ts.isCallOrNewExpression(parent.parent)) return false;
  if (!isAny(checker.getTypeAtLocation(parent))) return false;
  const wanted = checker.getContextualType(parent);
  return (
    wanted !== undefined &&
    !takesAnything(wanted) &&
    !elementFits(scene, node, wanted) &&
    !isDeclaredRest(scene, node)
  );
}

/** Arguments typed `A` or `Parameters<F>` are checked as a whole, whatever their constraint says of each one. */
function isDeclaredRest({ checker }: Scene, node: ts.Expression): boolean {
  return (checker.getTypeAtLocation(node).flags & ts.TypeFlags.Instantiable) !== 0;
}
