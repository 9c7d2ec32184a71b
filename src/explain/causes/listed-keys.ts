import ts from "typescript";
import { hasBody, resultsOf } from "../../compiler/syntax";
import { argumentsOf, isAnyText } from "../../compiler/types";
import type { Refusal } from "../refusal";
import type { Reason } from "./cause";
import { sourcesOf } from "./sources";

/** A key that comes from a `for…in`, or from one of the standard functions that list an object's keys. */
export function listedKeys({ checker, show }: Refusal, key: ts.Node): Reason | undefined {
  const standard = checker.resolveName("Object", undefined, ts.SymbolFlags.Value, false);
  const sources = sourcesOf(checker, [key]);
  // A helper that hands the list on is no better for having its result declared.
  const handedOn = sources
    .filter(hasBody)
    .flatMap(resultsOf)
    .filter(ts.isCallExpression)
    .map(({ expression }) => expression);
  const lister = [...sources, ...handedOn].find(
    (each) =>
      ts.isForInStatement(each) ||
      (ts.isPropertyAccessExpression(each) &&
        checker.getSymbolAtLocation(each.expression) === standard &&
        givesText(checker, each)),
  );
  if (!lister) return undefined;
  if (ts.isForInStatement(lister) && checker.isArrayLikeType(checker.getTypeAtLocation(lister.expression)))
    return {
      kind: "positions-for-elements",
      why: `\`for…in\` goes through the positions in ${show(lister.expression)}, as strings, and not through its elements.`,
      ways: [["forOf", lister]],
    };
  return {
    kind: "listed-keys",
    why: `An object may have more properties at run time than its type lists. So ${ts.isForInStatement(lister) ? "`for…in`" : show(lister)} gives plain strings here, which are not known to be keys of that type.`,
    ways: [
      ["listKeys", lister],
      ["castKeys", lister],
    ],
    isBeyondCompiler: true,
  };
}

/** Whether a function is declared to give a list of strings, or of pairs that start with one, whatever it is passed. */
function givesText(checker: ts.TypeChecker, callee: ts.Node): boolean {
  const element = checker
    .getTypeAtLocation(callee)
    .getCallSignatures()[0]
    ?.getReturnType()
    .getNumberIndexType();
  const first = element && checker.isTupleType(element) ? argumentsOf(checker, element)[0] : element;
  return first !== undefined && isAnyText(first);
}
