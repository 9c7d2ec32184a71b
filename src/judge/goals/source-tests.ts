/** The two goals that are about how an attempt is put together, which no type and no run can show. */
import ts from "typescript";
import { textsGivenTo, type WrittenGoal } from "./goals";
import { descendants, placeOfNode, symbolOf } from "../../compiler/syntax";
import type { Outcome } from "../verdict";
import type { PuzzleCompilation } from "../workspace";

/** `undefined` for any other goal. */
export function sourceOutcome(
  compilation: PuzzleCompilation,
  { helper, node, place }: WrittenGoal,
): Outcome | undefined {
  if (!ts.isCallExpression(node) || (helper !== "usesTest" && helper !== "shadowTest")) return undefined;
  const [user = "", ...used] = textsGivenTo(node);
  const fault = helper === "usesTest" ? missingUse(compilation, user, used) : hiddenType(compilation);
  return fault
    ? { state: "failed", message: fault.message, place: fault.at ? placeOfNode(fault.at) : place }
    : { state: "met" };
}

interface Fault {
  readonly message: string;
  readonly at?: ts.Node;
}

function missingUse(
  { checker, subject: attempt }: PuzzleCompilation,
  user: string,
  used: readonly string[],
): Fault | undefined {
  const isOwn = (node: ts.Node): boolean => node.getSourceFile() === attempt;
  const declared = checker.resolveName(user, attempt, ts.SymbolFlags.All, false);
  const start = declared && checker.getExportSymbolOfSymbol(declared).declarations?.filter(isOwn);
  if (!start?.[0]) return { message: `Your file does not declare \`${user}\`.` };

  const reached = new Set<ts.Node>(start);
  for (const declaration of reached) {
    for (const name of descendants(declaration).filter(ts.isIdentifier)) {
      const symbol = symbolOf(checker, name);
      if (symbol && used.includes(symbol.name)) return undefined;
      for (const each of symbol?.declarations?.filter(isOwn) ?? []) {
        // What is taken out of a value comes from all of that value.
        reached.add(ts.isBindingElement(each) ? ts.walkUpBindingElementsAndPatterns(each) : each);
      }
      if (symbol?.valueDeclaration && ts.isVariableDeclaration(symbol.valueDeclaration))
        for (const statement of statementsAbout(symbol.name, attempt)) reached.add(statement);
    }
  }
  return {
    message: `\`${user}\` does not use ${used.map((name) => `\`${name}\``).join(" or ")}, as it should.`,
    at: ts.getNameOfDeclaration(start[0]),
  };
}

/** A variable may be filled in after it is declared, by a loop or an assignment. */
function statementsAbout(name: string, file: ts.SourceFile): ts.Statement[] {
  return file.statements.filter(
    (statement) =>
      (ts.isExpressionStatement(statement) ||
        ts.isIterationStatement(statement, false) ||
        ts.isIfStatement(statement)) &&
      descendants(statement).some((node) => ts.isIdentifier(node) && node.text === name),
  );
}

function hiddenType({ checker, subject: attempt, files }: PuzzleCompilation): Fault | undefined {
  const hiding = descendants(attempt)
    .filter(ts.isTypeParameterDeclaration)
    .find(({ name }) =>
      checker
        .resolveName(name.text, attempt, ts.SymbolFlags.Type, false)
        ?.declarations?.some((each) => files.includes(each.getSourceFile())),
    );
  const name = hiding?.name.text;
  return (
    hiding && {
      message: `\`<${name}>\` declares a new type parameter, which hides the type \`${name}\`.`,
      at: hiding,
    }
  );
}
