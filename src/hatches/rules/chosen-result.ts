import ts from "typescript";
import { codeSpan } from "../../common/code-spans";
import { excerpt } from "../../common/excerpt";
import { descendants } from "../../compiler/syntax";
import { isFromPackage, type RuleContext } from "../analysis/context";
import { convertsTo } from "../analysis/converters";
import { findingAt, type Finding, type Rule } from "../rule";

export const chosenResult: Rule = {
  kind: "assertion",
  principle: "Choosing a function's result by nothing but a type argument counts as a cast.",
  isDisguised: true,
  find: (context) =>
    context.values.filter(ts.isCallExpression).flatMap((call) => choiceAt(context, call) ?? []),
};

function choiceAt(context: RuleContext, call: ts.CallExpression): Finding | undefined {
  const { checker } = context;
  const signature = checker.getResolvedSignature(call);
  const declaration = signature?.declaration;
  if (
    !signature ||
    !declaration?.typeParameters ||
    ts.isJSDocSignature(declaration) ||
    context.hasError(call)
  )
    return undefined;
  // Any other function of the learner's answers for its own body.
  const mayCast = ts.findAncestor(declaration, (node) => context.mayCastIn.includes(node));
  if (!mayCast && !isFromPackage(declaration)) return undefined;

  const chosen = checker.getTypeArgumentsForResolvedSignature(signature) ?? [];
  const result = checker.getSignatureFromDeclaration(declaration)?.getReturnType();
  const claimed = chosen.find((type, index) => {
    const parameter = declaration.typeParameters?.[index];
    if (!parameter || !result || isTiedToArguments(context, declaration, parameter)) return false;
    const bound = parameter.constraint ? context.typeOf(parameter.constraint) : checker.getUnknownType();
    return (
      !checker.isTypeAssignableTo(bound, type) &&
      handsOut(context, result, context.typeOf(parameter)) &&
      !call.arguments.some((argument) => isGuardFor(context, argument, type))
    );
  });
  if (!claimed) return undefined;
  const message = `Nothing that ${codeSpan(excerpt(call.expression.getText()))} is given shows that its value is a ${codeSpan(context.show(claimed))}. The compiler believes whichever type is asked for, just as with a cast. Take the value as \`unknown\` and test it, or pass in a guard that tests it.`;
  return { ...findingAt(call, message), isOrdinary: true };
}

/** Whether an argument's type, or another type parameter's constraint, depends on `parameter`. */
function isTiedToArguments(
  { typeOf }: RuleContext,
  { parameters, typeParameters }: ts.SignatureDeclaration,
  parameter: ts.TypeParameterDeclaration,
): boolean {
  return [...parameters, ...(typeParameters ?? []).flatMap(({ constraint }) => constraint ?? [])]
    .flatMap(descendants)
    .some(
      (node) => ts.isTypeReferenceNode(node) && !node.typeArguments && typeOf(node) === typeOf(parameter),
    );
}

function handsOut({ checker }: RuleContext, result: ts.Type, wanted: ts.Type): boolean {
  return (
    (checker.getPromisedTypeOfPromise(result) ?? result) === wanted || convertsTo(checker, result, wanted)
  );
}

function isGuardFor({ checker, typeOf }: RuleContext, argument: ts.Expression, type: ts.Type): boolean {
  return typeOf(argument)
    .getCallSignatures()
    .some((signature) => {
      const proved = checker.getTypePredicateOfSignature(signature)?.type;
      return proved !== undefined && checker.isTypeAssignableTo(proved, type);
    });
}
