import ts from "typescript";
import { descendants } from "../../compiler/syntax";
import type { Diagnostic } from "../../explain/shapes";
import type { PuzzleCompilation } from "../workspace";
import { fileAt } from "./goal-step";

/** The other errors in the declaration that has `cause`, or in any code that leads to that declaration. */
export function followersOf(
  compilation: PuzzleCompilation,
  cause: Diagnostic,
  all: readonly Diagnostic[],
): Diagnostic[] {
  const statementOf = ({ place }: Diagnostic): ts.Statement | undefined => {
    const file = fileAt(compilation, place.file);
    const position = file.getPositionOfLineAndCharacter(place.line - 1, 0) + place.column - 1;
    return file.statements.find(({ end }) => position < end);
  };
  const users = new Map<string, ts.Statement[]>();
  for (const statement of compilation.files.flatMap((file) => [...file.statements])) {
    for (const name of new Set(
      descendants(statement)
        .filter(ts.isIdentifier)
        .map(({ text }) => text),
    )) {
      const known = users.get(name) ?? [];
      users.set(name, known);
      known.push(statement);
    }
  }
  const touched = new Set([statementOf(cause)]);
  for (const statement of touched)
    for (const name of namesOf(statement)) for (const user of users.get(name) ?? []) touched.add(user);
  return all.filter((each) => each !== cause && touched.has(statementOf(each)));
}

function namesOf(statement?: ts.Statement): string[] {
  if (!statement) return [];
  const names = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations.map(({ name }) => name)
    : [ts.getNameOfDeclaration(statement as ts.DeclarationStatement)];
  return names
    .flatMap((name) => (name ? descendants(name).filter(ts.isIdentifier) : []))
    .map(({ text }) => text);
}
