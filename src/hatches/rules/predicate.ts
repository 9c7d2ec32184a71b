import ts from "typescript";
import { codeSpan } from "../../common/code-spans";
import type { HookedChecker } from "../../compiler/hooked-checker";
import { excerpt } from "../../common/excerpt";
import { hasBody } from "../../compiler/syntax";
import { newCheckerWithoutAny } from "../analysis/any/without-any";
import { groupBy } from "../../common/group-by";
import type { RuleContext } from "../analysis/context";
import { narrowByFacts } from "../analysis/guards/facts";
import { strengthOf } from "../analysis/guards/strength";
import { guardThatSaysNo, trustedNo, type OneSided } from "../analysis/guards/trusted-no";
import { findingAt, type Finding, type Rule } from "../rule";

export const predicate: Rule = {
  kind: "predicate",
  principle:
    "The compiler believes `x is T` and `asserts` whatever the body does, so the body must prove them.",
  find: predicateHatches,
};

function predicateHatches(context: RuleContext): Finding[] {
  const guards = context.nodes.filter(hasBody).filter(({ type }) => type && ts.isTypePredicateNode(type));
  const mayAssert =
    context.allNodes.some(({ kind }) => kind === ts.SyntaxKind.AssertsKeyword) ||
    context.nodes.some(
      (node) => ts.isTypeQueryNode(node) && context.typeOf(node).getCallSignatures().some(asserts),
    );
  if (guards.length === 0 && !mayAssert) return [];

  const oneSided: OneSided = new Map();
  const fitted: [source: ts.Signature, target: ts.Signature][] = [];
  const checker: HookedChecker = newCheckerWithoutAny(context, {
    narrow: (step) =>
      guardThatSaysNo(context, step, oneSided) ? step.type : narrowByFacts(context, checker, step),
    around: {
      // A cast leaves a value what it is.
      isMatchingReference: (run, one: ts.Node, other: ts.Node) =>
        [one, other].some(ts.isAssertionExpression)
          ? checker.isMatchingReference(ts.skipOuterExpressions(one), ts.skipOuterExpressions(other))
          : run(),
      compareSignaturesRelated: (run, source: ts.Signature, target: ts.Signature) => {
        if (source.declaration !== target.declaration) fitted.push([source, target]);
        return run();
      },
    },
  });
  if (mayAssert) checker.getDiagnostics(context.subject);

  const unproven = (owner?: ts.Node, signature?: ts.Signature): Finding[] => {
    const claim = signature && checker.getTypePredicateOfSignature(signature);
    const written = signature?.declaration?.type;
    const place = [written, owner].find((node) => node?.getSourceFile() === context.subject);
    if (!owner || !claim || !written || !place) return [];
    const strength = strengthOf(context, checker, owner, claim);
    if (strength === "one-sided") oneSided.set(owner, written);
    return strength === "unproven"
      ? [findingAt(place, `${believes(written)} ${adviceOn(owner, claim)}`)]
      : [];
  };
  const allUnproven = (): Finding[] => [
    ...guards.flatMap((guard) => unproven(guard, checker.getSignatureFromDeclaration(guard))),
    // Any function fits a signature that asserts, so each that is fitted to one makes its claim.
    ...fitted
      .filter(([, target]) => asserts(target))
      .flatMap(([{ declaration, typeParameters }, target]) =>
        unproven(
          declaration,
          typeParameters && target.typeParameters
            ? checker.getSignatureInstantiation(target, typeParameters)
            : target,
        ),
      ),
  ];
  const findings = allUnproven();
  if (oneSided.size === 0) return findings;

  checker.getDiagnostics(context.subject);
  const bySource = groupBy(fitted, ([source]): (ts.Node | undefined)[] => [source.declaration]);
  for (const [guard, written] of oneSided)
    for (const [, { declaration }] of bySource.get(guard) ?? [])
      if (declaration && !oneSided.has(declaration)) oneSided.set(declaration, written);
  const trusted = trustedNo(context, oneSided);
  const message =
    trusted &&
    `${believes(trusted.written)} This body can return \`false\` for a value of that type, and line ${trusted.line} then treats the value as another type. Keep only the test of the type here, and make the other test where it is called.`;
  // One guard's proof may have rested on another's no.
  return [...allUnproven(), ...(message ? [findingAt(trusted.written, message)] : [])];
}

function asserts({ declaration }: ts.Signature): boolean {
  const result = declaration?.type;
  return !!result && ts.isTypePredicateNode(result) && !!result.assertsModifier;
}

function believes(written: ts.Node): string {
  return `The compiler believes ${codeSpan(excerpt(written.getText()))} whatever the body does.`;
}

function adviceOn(owner: ts.Node, { parameterName: name = "this", type }: ts.TypePredicate): string {
  const wanted = type?.getSymbol()?.name;
  if (!hasBody(owner))
    return "The function that is given this signature asserts nothing. Write one that does the test.";
  if (!type)
    return `That claims only that \`${name}\` is truthy, and this body can return when it is not. To claim a type, write \`asserts ${name} is …\`. Otherwise, throw whenever \`${name}\` is falsy.`;
  if (type.flags & ts.TypeFlags.TypeParameter)
    return `This body does not prove it. Rule out what else \`${name}\` may be, or let the caller bring the test: a guard, \`is: (value: unknown) => value is ${wanted}\`, or a class for \`instanceof\`.`;
  if (wanted === "Array" || wanted === "ReadonlyArray")
    return `This body does not prove it. Test \`${name}\` with \`Array.isArray\`, and its elements with \`every\`.`;
  return `This body does not prove it. Test \`${name}\`, and each property that it is said to have, with \`typeof\`, \`instanceof\`, \`in\` or a tag. If no test can prove the type, return a \`boolean\` instead.`;
}
