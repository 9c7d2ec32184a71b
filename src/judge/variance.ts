import ts from "typescript";
import type { PuzzleCode } from "../pack/pack";
import { descendants } from "./syntax";
import type { TypeDeclaration } from "./type-graph";
import { pathOf, type Workspace } from "./workspace";

export type Variance = "covariant" | "contravariant" | "invariant" | "bivariant" | "unused";

const PROBE = "$varianceProbe";

/**
 * Finds each parameter's variance by asking the compiler, unsound answers included. For `Box<T>` it adds
 * `function probe<T, Sub extends T, Other>(a: Box<T>, b: Box<Sub>, c: Box<Other>)`, and sees what fits what.
 */
export function variancesOf(
  workspace: Workspace,
  puzzle: PuzzleCode,
  text: string,
  declarations: readonly TypeDeclaration[],
): Variance[][] {
  if (declarations.every(({ typeParameters }) => !typeParameters)) return [];
  const probed = (file: "puzzle.ts" | "library.ts", source: string): string =>
    declarations.reduceRight(
      (result, declaration, at) =>
        declaration.getSourceFile().fileName === pathOf(file)
          ? result.slice(0, declaration.end) + probesFor(declaration, at) + result.slice(declaration.end)
          : result,
      source,
    );
  const library = puzzle.library === undefined ? undefined : probed("library.ts", puzzle.library);
  const { checker, files } = workspace.compile({ ...puzzle, library }, probed("puzzle.ts", text));
  const probes = new Map(
    files
      .flatMap(descendants)
      .filter(ts.isFunctionDeclaration)
      .map((probe) => [probe.name?.text, probe]),
  );

  return declarations.map(({ typeParameters = [] }, at) =>
    typeParameters.map((_parameter, index): Variance => {
      const [wide, narrow, other] =
        probes.get(`${PROBE}${at}_${index}`)?.parameters.map((each) => checker.getTypeAtLocation(each)) ?? [];
      if (!wide || !narrow || !other) return "unused";
      const widens = checker.isTypeAssignableTo(narrow, wide);
      const narrows = checker.isTypeAssignableTo(wide, narrow);
      if (widens && narrows) return checker.isTypeAssignableTo(other, wide) ? "unused" : "bivariant";
      return widens ? "covariant" : narrows ? "contravariant" : "invariant";
    }),
  );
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
