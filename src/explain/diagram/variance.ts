import ts from "typescript";
import type { Recompile } from "../../compiler/compilation";
import { descendants, isReadonly, nameOf } from "../../compiler/syntax";
import type { TypeDeclaration } from "./type-graph";

export type Variance = "covariant" | "contravariant" | "invariant" | "bivariant" | "unused";

export interface ParameterVariance {
  readonly variance: Variance;
  /** A member through which the wider type can put in what the narrower one does not expect. */
  readonly unsafe?: { readonly member: string; readonly how: "takes" | "is assigned" | "hands out" };
}

const PROBE = "$varianceProbe";

/**
 * Finds each parameter's variance by asking the compiler, unsound answers included. For `Box<T>` it adds
 * `function probe<T, Sub extends T, Other>(a: Box<T>, b: Box<Sub>, c: Box<Other>)`, and sees what fits what.
 */
export function variancesOf(
  recompile: Recompile,
  declarations: readonly TypeDeclaration[],
): ParameterVariance[][] {
  if (declarations.every(({ typeParameters }) => !typeParameters)) return [];
  const probed: Record<string, string> = {};
  for (const [at, declaration] of [...declarations.entries()].reverse()) {
    const file = declaration.getSourceFile();
    const text = probed[nameOf(file)] ?? file.text;
    probed[nameOf(file)] =
      text.slice(0, declaration.end) + probesFor(declaration, at) + text.slice(declaration.end);
  }
  const { checker, files } = recompile(probed);
  const probes = new Map(
    files
      .flatMap(descendants)
      .filter(ts.isFunctionDeclaration)
      .map((probe) => [probe.name?.text, probe]),
  );

  return declarations.map(({ typeParameters = [] }, at) =>
    typeParameters.map((_parameter, index): ParameterVariance => {
      const [wide, narrow, other] =
        probes.get(`${PROBE}${at}_${index}`)?.parameters.map((each) => checker.getTypeAtLocation(each)) ?? [];
      if (!wide || !narrow || !other) return { variance: "unused" };
      const widens = checker.isTypeAssignableTo(narrow, wide);
      const narrows = checker.isTypeAssignableTo(wide, narrow);
      if (!widens) return { variance: narrows ? "contravariant" : "invariant" };
      if (narrows && checker.isTypeAssignableTo(other, wide)) return { variance: "unused" };
      return { variance: narrows ? "bivariant" : "covariant", unsafe: unsafeMember(checker, wide, narrow) };
    }),
  );
}

/** Compares member by member what the compiler lets pass: a method's parameters, and what can be written to. */
function unsafeMember(checker: ts.TypeChecker, wide: ts.Type, narrow: ts.Type): ParameterVariance["unsafe"] {
  const isWider = (one?: ts.Type, other?: ts.Type): boolean =>
    one !== undefined &&
    other !== undefined &&
    !checker.isTypeAssignableTo(one, other) &&
    checker.isTypeAssignableTo(other, one);
  const isOpenList = (type?: ts.Type): boolean => /^(Array|Map|Set)$/.test(type?.getSymbol()?.name ?? "");
  const faults = wide.getProperties().flatMap((member): NonNullable<ParameterVariance["unsafe"]> | [] => {
    const twin = narrow.getProperty(member.name);
    const { valueDeclaration: declared } = member;
    if (
      !twin ||
      (declared && ts.getCombinedModifierFlags(declared) & ts.ModifierFlags.NonPublicAccessibilityModifier)
    )
      return [];
    const [type, twinType] = [checker.getTypeOfSymbol(member), checker.getTypeOfSymbol(twin)];
    const [signature, twinSignature] = [type.getCallSignatures()[0], twinType.getCallSignatures()[0]];
    const takes = signature?.parameters.some((_each, at) =>
      isWider(signature.getTypeParameterAtPosition(at), twinSignature?.getTypeParameterAtPosition(at)),
    );
    if (takes) return { member: member.name, how: "takes" };
    if (!signature && !isReadonly(member) && isWider(type, twinType))
      return { member: member.name, how: "is assigned" };
    return isOpenList(type) && isWider(type, twinType) ? { member: member.name, how: "hands out" } : [];
  });
  return faults.find(({ how }) => how === "takes") ?? faults[0];
}

function probesFor({ name, typeParameters }: TypeDeclaration, at: number): string {
  const parameters: readonly ts.TypeParameterDeclaration[] = typeParameters ?? [];
  const declared = parameters
    .map((each) => each.name.text + (each.constraint ? ` extends ${each.constraint.getText()}` : ""))
    .join(", ");
  const probes = parameters.map((parameter, index) => {
    const applied = (argument: string): string =>
      `${name.text}<${parameters.map((each) => (each === parameter ? argument : each.name.text)).join(", ")}>`;
    const own = parameter.name.text;
    return `;function ${PROBE}${at}_${index}<${declared}, $Sub extends ${own}, $Other>(a: ${applied(own)}, b: ${applied("$Sub")}, c: ${applied("$Other")}) {}\n`;
  });
  return probes.join("");
}
