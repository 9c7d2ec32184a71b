/** Signatures that the compiler believes without comparing them to the body behind them. */
import ts from "typescript";
import { excerpt } from "../syntax";
import { findingAt, type Finding } from "./finding";
import { isInPattern, isValue } from "./positions";
import type { Scene } from "./scene";

type Overloadable = ts.FunctionDeclaration | ts.MethodDeclaration | ts.ConstructorDeclaration;

function isOverloadable(node: ts.Node): node is Overloadable {
  return ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node) || ts.isConstructorDeclaration(node);
}

export function overloadHatches(scene: Scene): Finding[] {
  const message =
    "Callers see only the overload signatures, and the compiler barely compares them with the body, so they can promise what it never does. Write one signature, generic if need be, that the body is checked against.";
  const declared = scene.nodes.filter(isOverloadable);
  const siblingsOf = ({ name, parent }: Overloadable): readonly ts.Node[] =>
    name
      ? (scene.checker.getSymbolAtLocation(name)?.declarations ?? [])
      : declared.filter((other) => other.parent === parent && !other.name);
  const signatures = declared.filter(
    (node) => !node.body && siblingsOf(node).some((other) => isOverloadable(other) && other.body),
  );
  return [...signatures.map((node) => findingAt(node, "overload", message)), ...erasedOverloads(scene)];
}

/**
 * A function is fitted to an overloaded type with the type parameters erased, so one that returns
 * `unknown` passes for one that returns whichever `T` its caller names.
 */
function erasedOverloads(scene: Scene): Finding[] {
  const { checker } = scene;
  const message =
    "The compiler ignores type parameters when it fits a function to overloads, and this one does not return the type that they promise. Give the function a generic signature of its own.";
  return scene.nodes.filter(isValue).flatMap((node) => {
    const [own, second] = scene.typeOf(node).getCallSignatures();
    if (!own || second || own.typeParameters || own.getReturnType().flags & ts.TypeFlags.Never) return [];
    const promised = checker.getContextualType(node)?.getCallSignatures() ?? [];
    const lies =
      promised.length > 1 &&
      promised.some((each) => each.typeParameters?.some((parameter) => parameter === each.getReturnType()));
    return lies ? findingAt(node, "overload", message) : [];
  });
}

export function predicateHatches(scene: Scene): Finding[] {
  return [...writtenPredicates(scene), ...borrowedAssertions(scene)];
}

/** Any function fits an `asserts` signature, so one can be had from `typeof assert` without being written. */
function borrowedAssertions({ checker, nodes }: Scene): Finding[] {
  const message =
    "This function is given an `asserts` signature that the compiler never compares with its body. Narrow in place, and throw if the test fails.";
  const asserts = (type?: ts.Type): boolean =>
    (type?.getCallSignatures() ?? []).some(
      (signature) =>
        checker.getTypePredicateOfSignature(signature)?.kind === ts.TypePredicateKind.AssertsIdentifier,
    );
  return nodes
    .filter(ts.isVariableDeclaration)
    .flatMap(({ type, initializer }) =>
      type &&
      !ts.isFunctionTypeNode(type) &&
      initializer &&
      asserts(checker.getTypeFromTypeNode(type)) &&
      !asserts(checker.getTypeAtLocation(initializer))
        ? findingAt(type, "predicate", message)
        : [],
    );
}

function writtenPredicates({ nodes }: Scene): Finding[] {
  return nodes
    .filter(ts.isTypePredicateNode)
    .filter((node) => !isInPattern(node) && !isDemandedOfCaller(node))
    .map((node) => {
      const message = `The compiler believes \`${excerpt(node.getText())}\` whatever the body does, so it is a cast in disguise. Narrow in place with \`typeof\`, \`instanceof\` or a tag, or leave the return type off and let the predicate be inferred.`;
      return findingAt(node, "predicate", message);
    });
}

/** A parameter typed as a guard claims nothing: callers must bring a real guard. `asserts` is never enforced. */
function isDemandedOfCaller({ parent, assertsModifier }: ts.TypePredicateNode): boolean {
  return !assertsModifier && ts.isFunctionTypeNode(parent) && ts.isParameter(parent.parent);
}
