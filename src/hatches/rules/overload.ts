import ts from "typescript";
import { descendants, resultsOf, wrapsResult } from "../../compiler/syntax";
import { declarationOf, membersOf } from "../../compiler/types";
import { findingAt, type Finding, type Rule } from "../rule";
import type { RuleContext } from "../analysis/context";

type Overloadable = ts.FunctionDeclaration | ts.MethodDeclaration | ts.ConstructorDeclaration;

function isOverloadable(node: ts.Node): node is Overloadable {
  return ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node) || ts.isConstructorDeclaration(node);
}

export const overload: Rule = {
  kind: "overload",
  principle: "A function must have one signature, so that its body is checked against what its callers see.",
  find: overloadHatches,
};

function overloadHatches(context: RuleContext): Finding[] {
  const message =
    "Callers see only the overload signatures, and the compiler barely compares them with the body, so they can promise what it never does. Write one signature, generic if need be, that the body is checked against.";
  const declared = context.nodes.filter(isOverloadable);
  const siblingsOf = ({ name, parent }: Overloadable): readonly ts.Node[] =>
    name
      ? (context.checker.getSymbolAtLocation(name)?.declarations ?? [])
      : ts.isClassLike(parent)
        ? parent.members.filter(ts.isConstructorDeclaration)
        : [];
  return declared.flatMap((node) => {
    const implementation = node.body
      ? undefined
      : siblingsOf(node)
          .filter(isOverloadable)
          .find(({ body }) => body);
    return implementation
      ? { ...findingAt(node, message), isOrdinary: mayBeKept(context, node, implementation) }
      : [];
  });
}

/** Whether the body can return what `signature` promises. No body can make a type that only the caller names. */
function mayBeKept({ checker }: RuleContext, signature: Overloadable, implementation: Overloadable): boolean {
  if (!signature.type) return true;
  const promised = checker.getTypeFromTypeNode(signature.type);
  if (declarationOf(promised)?.parent === signature) {
    const elsewhere = [
      ...signature.parameters,
      ...(signature.typeParameters ?? []).flatMap(({ constraint }) => constraint ?? []),
    ];
    return elsewhere
      .flatMap(descendants)
      .some((each) => ts.isTypeReferenceNode(each) && checker.getTypeFromTypeNode(each) === promised);
  }
  const results = resultsOf(implementation).flatMap((each) => membersOf(checker.getTypeAtLocation(each)));
  const isGeneric = signature.typeParameters ?? implementation.typeParameters;
  const isNothing = promised.flags & (ts.TypeFlags.VoidLike | ts.TypeFlags.Never);
  if (isGeneric || isNothing || results.length === 0 || wrapsResult(implementation)) return true;
  const overlaps = (one: ts.Type, other: ts.Type): boolean =>
    checker.isTypeAssignableTo(one, other) || checker.isTypeAssignableTo(other, one);
  return results.some((result) => membersOf(promised).some((each) => overlaps(result, each)));
}
