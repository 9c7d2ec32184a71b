import ts from "typescript";
import { hookedChecker, type HookedChecker, type Narrowing } from "../../hooked-checker";
import { excerpt, hasBody } from "../../syntax";
import { newCheckerWithoutAny } from "../analysis/any/without-any";
import type { RuleContext } from "../analysis/context";
import { narrowByFacts } from "../analysis/guards/facts";
import { strengthOf } from "../analysis/guards/strength";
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

  const claims: [owner: ts.Node, signature?: ts.Signature][] = [];
  const oneSided = new Set<ts.Node>();
  const checker: HookedChecker = newCheckerWithoutAny(context, {
    narrow: (step) =>
      guardThatSaysNo(context, step, oneSided) ? step.type : narrowByFacts(context, checker, step),
    around: {
      // Any function fits a signature that asserts, so each that is fitted to one makes its claim.
      compareSignaturesRelated: (
        run,
        { declaration, typeParameters }: ts.Signature,
        target: ts.Signature,
      ) => {
        if (declaration && declaration !== target.declaration && asserts(target))
          claims.push([
            declaration,
            typeParameters && target.typeParameters
              ? checker.getSignatureInstantiation(target, typeParameters)
              : target,
          ]);
        return run();
      },
    },
  });
  if (mayAssert) checker.getDiagnostics(context.attempt);
  for (const guard of guards) claims.push([guard, checker.getSignatureFromDeclaration(guard)]);

  const unproven = (): Finding[] =>
    claims.flatMap(([owner, signature]) => {
      const [claim, written] = [
        signature && checker.getTypePredicateOfSignature(signature),
        signature?.declaration?.type,
      ];
      const strength = claim && strengthOf(context, checker, owner, claim);
      if (strength === "one-sided") oneSided.add(owner);
      const place = [written, owner].find((node) => node?.getSourceFile() === context.attempt);
      return claim && written && place && strength === "unproven"
        ? findingAt(place, `${believes(written)} ${adviceOn(owner, claim)}`)
        : [];
    });
  const findings = unproven();
  // One guard's proof may have rested on another's no.
  return oneSided.size > 0 ? [...unproven(), ...trustedNo(context, oneSided)] : findings;
}

function asserts({ declaration }: ts.Signature): boolean {
  const result = declaration?.type;
  return !!result && ts.isTypePredicateNode(result) && !!result.assertsModifier;
}

function guardThatSaysNo(
  { checker }: RuleContext,
  { test, outcome }: Narrowing,
  guards: ReadonlySet<ts.Node>,
): ts.Node | undefined {
  const guard = !outcome && ts.isCallExpression(test) && checker.getResolvedSignature(test)?.declaration;
  return guard && guards.has(guard) ? guard.type : undefined;
}

/** The attempt is checked again, with nothing concluded when one of these guards says no. */
function trustedNo(context: RuleContext, guards: ReadonlySet<ts.Node>): Finding[] {
  const calls = new Map<ts.Node, ts.Node>();
  const checker = hookedChecker(context.compilation.program, {
    narrow: (step) => {
      const written = guardThatSaysNo(context, step, guards);
      if (written) calls.set(step.test, written);
      return written ? step.type : step.narrowBy(step.test);
    },
  });
  const start = context.errorsOnlyIn(checker, context.attempt)[0]?.start;
  if (start === undefined) return [];
  const line = context.attempt.getLineAndCharacterOfPosition(start).line + 1;
  return [...calls]
    .sort(([one], [other]) => Math.abs(one.end - start) - Math.abs(other.end - start))
    .slice(0, 1)
    .map(([, written]) =>
      findingAt(
        written,
        `${believes(written)} This body can say no to a value of that type, and line ${line} then takes the value for something else. Keep only the test of the type here, and make the other test where it is called.`,
      ),
    );
}

function believes(written: ts.Node): string {
  return `The compiler believes \`${excerpt(written.getText())}\` whatever the body does.`;
}

function adviceOn(owner: ts.Node, { parameterName: name = "this", type }: ts.TypePredicate): string {
  const wanted = type?.getSymbol()?.name;
  if (!hasBody(owner))
    return "The function that is given this signature asserts nothing. Write one that does the test.";
  if (!type) return `This body can return though \`${name}\` is false. Make it throw then.`;
  if (type.flags & ts.TypeFlags.TypeParameter)
    return `This body does not show it. Rule out what else \`${name}\` may be, or let the caller bring the test: a guard, \`is: (value: unknown) => value is ${wanted}\`, or a class for \`instanceof\`.`;
  if (wanted === "Array" || wanted === "ReadonlyArray")
    return `This body does not show it. Test \`${name}\` with \`Array.isArray\`, and its elements with \`every\`.`;
  return `This body does not show it. Test \`${name}\`, and each property that it is said to have, with \`typeof\`, \`instanceof\`, \`in\` or a tag. If no test can show the type, return a \`boolean\` instead.`;
}
