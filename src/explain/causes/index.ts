/** The known causes of errors. The first that recognises an error explains it, so the more particular come first. */
import type { Refusal } from "../refusal";
import type { Explanation } from "../shapes";
import { ADVICE } from "./advice";
import { anotherType } from "./another-type";
import { brand } from "./brand";
import { callerChooses } from "./caller-chooses";
import type { Cause, Reason } from "./cause";
import { circle } from "./circle";
import { conceptOf } from "./concepts";
import { correlatedUnion, unionForOverloads } from "./correlated-union";
import { declaredWide } from "./declared-wide";
import { fixedImplementation } from "./fixed-implementation";
import { followsChoice } from "./follows-choice";
import { hiddenParameter } from "./hidden-parameter";
import { instanceOrClass } from "./instance-or-class";
import { keyNotText } from "./key-not-text";
import { keyOrValue } from "./key-or-value";
import { keysOfArray } from "./keys-of-array";
import { languageRule } from "./language-rule";
import { lastOverload } from "./last-overload";
import { looseConstraint } from "./loose-constraint";
import { mayBeMissing } from "./may-be-missing";
import { missingKey } from "./missing-key";
import { noIndexSignature } from "./no-index-signature";
import { noPositions } from "./no-positions";
import { notAKey } from "./not-a-key";
import { notWorkedOut } from "./not-worked-out";
import { oneLayerOff } from "./one-layer-off";
import { onePerCall } from "./one-per-call";
import { plainFilter } from "./plain-filter";
import { readonlyArray } from "./readonly-array";
import { someCasesOnly } from "./some-cases-only";
import { testedValue } from "./tested-value";
import { unheardTest } from "./unheard-test";
import { uninformed } from "./uninformed";
import { looksForWider, takesElement } from "./takes-element";
import { variance } from "./variance";
import { widenedLiteral } from "./widened-literal";
import { writtenArguments } from "./written-arguments";
import { wrongBranch } from "./wrong-branch";

const CAUSES: readonly Cause[] = [
  languageRule,
  circle,
  hiddenParameter,
  keysOfArray,
  noPositions,
  readonlyArray,
  noIndexSignature,
  plainFilter,
  unheardTest,
  instanceOrClass,
  unionForOverloads,
  oneLayerOff,
  keyOrValue,
  wrongBranch,
  testedValue,
  mayBeMissing,
  anotherType,
  notWorkedOut,
  correlatedUnion,
  fixedImplementation,
  keyNotText,
  notAKey,
  uninformed,
  looksForWider,
  declaredWide,
  followsChoice,
  callerChooses,
  widenedLiteral,
  someCasesOnly,
  looseConstraint,
  lastOverload,
  onePerCall,
  writtenArguments,
  variance,
  takesElement,
  brand,
  missingKey,
];

export function reasonFor(refusal: Refusal): Reason | undefined {
  try {
    for (const cause of CAUSES) {
      const reason = cause(refusal);
      if (reason) return reason;
    }
  } catch {
    // The checker can fail on half-written code, and the error is still worth showing without a reason.
  }
  return undefined;
}

export function insightOf(refusal: Refusal): Pick<Explanation, "insight" | "origin"> {
  const reason = reasonFor(refusal);
  if (!reason) return {};
  const { ways, origin, ...rest } = reason;
  const waysOut = ways.flatMap((way) => {
    if (!way) return [];
    const [advice, changes, ...names] = way;
    return changes && refusal.canEdit(changes.getSourceFile())
      ? ADVICE[advice].replace(/\{(\d)\}/g, (_slot, at: string) => names[Number(at)] ?? "")
      : [];
  });
  return { insight: { ...rest, waysOut, concept: conceptOf(rest.kind) }, origin };
}
