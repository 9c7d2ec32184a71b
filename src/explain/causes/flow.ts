/**
 * Asks the checker how it would narrow a reference at a place where the code does not mention it.
 * That needs the compiler's unpublished `flowNode`. Without it nothing is narrowed, so no reason is given.
 */
import ts from "typescript";
import { descendants } from "../../compiler/syntax";

export function typeAt(checker: ts.TypeChecker, reference: ts.Node, place: ts.Node): ts.Type {
  return typeInFlow(checker, reference, place.flowNode);
}

/** What is left of a generic value's constraint at `place`. The checker narrows that only where a member is read. */
export function constraintAt(checker: ts.TypeChecker, reference: ts.Node, place: ts.Node): ts.Type {
  const { flowNode } = ts.findAncestor(place, (each) => each.flowNode !== undefined) ?? place;
  const parent = { kind: ts.SyntaxKind.PropertyAccessExpression, name: reference, parent: reference.parent };
  return typeInFlow(checker, reference, flowNode, parent);
}

export function typeIfTrue(checker: ts.TypeChecker, reference: ts.Node, test: ts.Expression): ts.Type {
  const antecedent = reference.flowNode;
  // A name that is the whole body of an arrow function is looked up only from inside that body.
  const parent = reference === test ? reference : reference.parent;
  return typeInFlow(
    checker,
    reference,
    { flags: ts.FlowFlags.TrueCondition, node: test, antecedent },
    parent,
  );
}

/** The type where the body of `owner` runs off its end. */
export function typeAtEnd(checker: ts.TypeChecker, reference: ts.Node, owner: ts.Node): ts.Type {
  return typeInFlow(checker, reference, "endFlowNode" in owner ? owner.endFlowNode : undefined);
}

/** The first mention of `parameter` in `code`, which can serve as a reference to narrow. */
export function parameterUseIn(
  checker: ts.TypeChecker,
  code: ts.Node,
  parameter: ts.Node | undefined,
): ts.Node | undefined {
  return descendants(code).find(
    (each) =>
      parameter && ts.isIdentifier(each) && checker.getSymbolAtLocation(each)?.valueDeclaration === parameter,
  );
}

/** Whether `null` and `undefined` are ruled out, whatever any type parameter turns out to be. */
export function isPresent(checker: ts.TypeChecker, type: ts.Type): boolean {
  const anyValue = checker.getUnknownType().getNonNullableType();
  return (
    !(type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Never)) && checker.isTypeAssignableTo(type, anyValue)
  );
}

function typeInFlow(
  checker: ts.TypeChecker,
  reference: ts.Node,
  flowNode: unknown,
  parent: object = reference.parent,
): ts.Type {
  // A copy with no id yet shares none of the checker's cached answers.
  const copy: ts.Node = Object.assign({}, reference, { id: 0, flowNode, parent });
  Object.setPrototypeOf(copy, reference);
  return checker.getTypeAtLocation(copy);
}
