/** A value may be missing, though the code has made a test that was meant to rule that out. */
import ts from "typescript";
import { descendants, hasBody, returnsOf, wrapsResult } from "../../compiler/syntax";
import { isAbsence, isInLibrary, membersOf } from "../../compiler/types";
import { conditionsOver } from "../guards";
import { POSSIBLY_ABSENT } from "./access";
import type { Cause } from "./cause";
import { isPresent, parameterUseIn, typeAt, typeAtEnd } from "./flow";

export const unheardTest: Cause = (refusal) =>
  POSSIBLY_ABSENT.includes(refusal.code) ? (thrownInside(refusal) ?? flagBeside(refusal)) : undefined;

/** The value was passed to a function that returns only if it is there. */
const thrownInside: Cause = ({ checker, node, show }) => {
  const block = ts.findAncestor(node, (each) => ts.isBlock(each) || ts.isSourceFile(each));
  const symbol = checker.getSymbolAtLocation(node);
  for (const statement of symbol && block ? block.statements : []) {
    const call = ts.isExpressionStatement(statement) ? statement.expression : undefined;
    if (!call || !ts.isCallExpression(call) || call.end > node.pos) continue;
    const at = call.arguments.findIndex(
      (each) => checker.getSymbolAtLocation(each) === symbol && each.getText() === node.getText(),
    );
    const owner = at < 0 ? undefined : checker.getResolvedSignature(call)?.declaration;
    if (!owner || !hasBody(owner) || wrapsResult(owner) || returnsOf(owner).length > 0) continue;
    if (owner.type && ts.isTypePredicateNode(owner.type)) continue;
    const use = parameterUseIn(checker, owner.body, owner.parameters[at]);
    if (!use || isPresent(checker, checker.getTypeAtLocation(use))) continue;
    if (isPresent(checker, typeAtEnd(checker, use, owner)))
      return {
        kind: "unstated-assertion",
        why: `${show(call.expression)} returns only if ${show(node)} is there, but its signature does not say so. At a call, the compiler reads the signature and never the body.`,
        ways: [["assertionFunction", owner]],
      };
  }
  return undefined;
};

/** A tag of the same object was tested, and the object's type is not a union of cases. */
const flagBeside: Cause = ({ checker, node, program, show }) => {
  if (!ts.isPropertyAccessExpression(node)) return undefined;
  const holder = checker.getTypeAtLocation(node.expression);
  const declared = checker.getSymbolAtLocation(node)?.declarations?.[0];
  if (!declared || isInLibrary(program, declared) || !(holder.flags & ts.TypeFlags.Object)) return undefined;
  const isNarrowedTag = (test: ts.PropertyAccessExpression): boolean => {
    const property = holder.getProperty(test.name.text);
    const cases = property ? membersOf(checker.getTypeOfSymbol(property)) : [];
    return (
      cases.every((each) => each.flags & ts.TypeFlags.Unit && !isAbsence(each)) &&
      membersOf(typeAt(checker, test, node)).length < cases.length
    );
  };
  const tests = conditionsOver(node)
    .flatMap(descendants)
    .filter(ts.isPropertyAccessExpression)
    .filter(({ expression }) => expression.getText() === node.expression.getText());
  const tag = tests.find(isNarrowedTag);
  if (!tag || tests.some(({ name }) => name.text === node.name.text)) return undefined;
  return {
    kind: "flag-without-cases",
    why: `Testing ${show(tag)} tells the compiler nothing about ${show(node.name)}. ${show(holder)} is one object type, which allows its properties in any combination.`,
    ways: [["caseForEach", declared, show(tag.name), show(node.name)]],
  };
};
