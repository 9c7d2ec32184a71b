/** Says why a list of errors may be incomplete, or wrong, through something that is not on it. */
import ts from "typescript";
import type { Problem } from "../../common/problem";
import { problemOf } from "./tsconfig";

/** The first syntax error in each of `others`, which are in the program and were not asked about. */
export function unparsedOthers(program: ts.Program, others: readonly ts.SourceFile[]): Problem[] {
  const advice = "Mend this syntax error first: it can cause or hide errors in the files that use this one.";
  return others.flatMap((file) =>
    program
      .getSyntacticDiagnostics(file)
      .slice(0, 1)
      .map((error) => problemOf(file.fileName, error, advice)),
  );
}

export function skippedDeclarations(program: ts.Program, named: readonly ts.SourceFile[]): Problem[] {
  const message = 'is not checked for types, because "skipLibCheck" is on.';
  return named.flatMap(({ fileName: file, isDeclarationFile }) =>
    isDeclarationFile && program.getCompilerOptions().skipLibCheck ? { file, message } : [],
  );
}
