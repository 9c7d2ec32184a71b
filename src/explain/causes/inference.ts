/** Questions about how a call's type parameters got their types. */
import ts from "typescript";
import { descendants } from "../../compiler/syntax";

export function mentions(node: ts.Node | undefined, { name }: ts.TypeParameterDeclaration): boolean {
  return (
    node !== undefined &&
    descendants(node).some(
      (each) =>
        ts.isTypeReferenceNode(each) && ts.isIdentifier(each.typeName) && each.typeName.text === name.text,
    )
  );
}

/** The signature behind a call that leaves its type arguments to be inferred, with what was inferred for each. */
export function inferredAt(
  checker: ts.TypeChecker,
  call: ts.CallExpression | ts.NewExpression,
): { parameter: ts.TypeParameterDeclaration; type: ts.Type; inputs: readonly ts.ParameterDeclaration[] }[] {
  const signature = call.typeArguments ? undefined : checker.getResolvedSignature(call);
  const declaration = signature?.declaration;
  if (!signature || !declaration || ts.isJSDocSignature(declaration)) return [];
  const types = checker.getTypeArgumentsForResolvedSignature(signature) ?? [];
  const parameters = ts.isConstructorDeclaration(declaration)
    ? declaration.parent.typeParameters
    : declaration.typeParameters;
  return (parameters ?? []).flatMap((parameter, index) =>
    types[index] ? { parameter, type: types[index], inputs: declaration.parameters } : [],
  );
}
