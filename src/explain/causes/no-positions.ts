import ts from "typescript";
import { isAssignment } from "../../compiler/syntax";
import type { Cause } from "./cause";

const NOT_ITERABLE = 2488;

/** An object is taken apart with square brackets. */
export const noPositions: Cause = ({ checker, code, node, show }) => {
  if (code !== NOT_ITERABLE) return undefined;
  const { parent } = node;
  const isAssigned = ts.isArrayLiteralExpression(node) && isAssignment(parent) && parent.left === node;
  if (!isAssigned && !ts.isArrayBindingPattern(node)) return undefined;
  const type = checker.getTypeAtLocation(isAssigned ? parent.right : node);
  const hasNames = type.flags & ts.TypeFlags.Object && type.getProperties().length > 0;
  if (!hasNames || checker.getPromisedTypeOfPromise(type)) return undefined;
  return {
    kind: "no-positions",
    why: `${show(node)} takes an array or a tuple apart by position. It is given an object, whose properties have names and no positions.`,
    ways: [],
  };
};
