import ts from "typescript";
import { descendants } from "../../compiler/syntax";
import { membersOf } from "../../compiler/types";
import { asCode } from "../plain";
import { operandTypesOf } from "./access";
import type { Cause } from "./cause";

/** `keyof T[]` is written for `(keyof T)[]`. */
export const keysOfArray: Cause = (refusal) => {
  const { checker, program, canEdit, clashes, show } = refusal;
  const types = [...clashes.flatMap(({ source, target }) => [source, target]), ...operandTypesOf(refusal)];
  // Few types have `"length"` among them, so the files are seldom searched.
  const suspects = types.filter((type) => membersOf(type).includes(checker.getStringLiteralType("length")));
  if (suspects.length === 0) return undefined;
  for (const node of program.getSourceFiles().filter(canEdit).flatMap(descendants)) {
    if (!ts.isTypeOperatorNode(node) || node.operator !== ts.SyntaxKind.KeyOfKeyword) continue;
    if (!ts.isArrayTypeNode(node.type) || !suspects.includes(checker.getTypeFromTypeNode(node))) continue;
    return {
      kind: "keys-of-array",
      why: `${show(node)} means the keys of an array, such as \`"length"\`, because \`[]\` is applied before \`keyof\`. An array of keys needs parentheses: ${asCode(`(keyof ${node.type.elementType.getText()})[]`)}.`,
      ways: [],
    };
  }
  return undefined;
};
