/** A guard that may say no to a real `T` does harm only where the code concludes something from that no. */
import ts from "typescript";
import { hookedChecker, type Narrowing } from "../../../compiler/hooked-checker";
import { placeOf } from "../../../compiler/syntax";
import type { RuleContext } from "../context";

/** The signatures through which such a guard can be called, each with the guard's written predicate. */
export type OneSided = Map<ts.Node, ts.Node>;

export function guardThatSaysNo(
  { checker }: RuleContext,
  { test, outcome }: Narrowing,
  guards: OneSided,
): ts.Node | undefined {
  const guard = !outcome && ts.isCallExpression(test) && checker.getResolvedSignature(test)?.declaration;
  return guard ? guards.get(guard) : undefined;
}

/** The first line that does not compile when nothing is concluded from these guards' no, and the guard nearest to it. */
export function trustedNo(
  context: RuleContext,
  guards: OneSided,
): { line: number; written: ts.Node } | undefined {
  const calls = new Map<ts.Node, ts.Node>();
  const checker = hookedChecker(context.compilation.program, {
    narrow: (step) => {
      const written = guardThatSaysNo(context, step, guards);
      if (written) calls.set(step.test, written);
      return written ? step.type : step.narrowBy(step.test);
    },
  });
  const start = context.errorsOnlyIn(checker, context.subject)[0]?.start;
  if (start === undefined) return undefined;
  const [nearest] = [...calls].sort(
    ([one], [other]) => Math.abs(one.end - start) - Math.abs(other.end - start),
  );
  return nearest && { line: placeOf(context.subject, start, start).line, written: nearest[1] };
}
