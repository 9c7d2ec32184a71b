import ts from "typescript";
import { excerpt } from "../../common/excerpt";
import { descendants, isUnderDirective, placeOfNode, symbolOf } from "../../compiler/syntax";
import type { Place } from "../../compiler/shapes";
import { CHECKS_MODULE, type PuzzleCompilation } from "../workspace";

/** Where a goal is written in a file of checks. */
export interface WrittenGoal {
  readonly name: string;
  readonly kind: "type" | "run";
  /** The function of `covary/checks` that makes it a goal, if one does. */
  readonly helper?: string;
  /** A test call, an `Expect<...>`, or a statement outside any test. */
  readonly node: ts.Node;
  /** Of a test, only its name, so that going to a goal does not select its whole body. */
  readonly place: Place;
}

const TESTS: Readonly<Record<string, WrittenGoal["kind"]>> = {
  typeTest: "type",
  usesTest: "type",
  shadowTest: "type",
  editTest: "type",
  runTest: "run",
  propertyTest: "run",
};
const ASSERTIONS = ["assert", "assertEqual", "assertThrows"];

/** Helpers from other collections have their own names for `Expect`. */
const TYPE_ASSERTION = /^Expect(True|False)?$/;

export function findGoals({ checks, checker }: PuzzleCompilation): WrittenGoal[] {
  const helperCalled = (node: ts.Node): string | undefined => {
    const symbol = ts.isCallExpression(node) ? symbolOf(checker, node.expression) : undefined;
    return symbol?.declarations?.[0]?.getSourceFile().fileName === CHECKS_MODULE ? symbol.name : undefined;
  };
  const goalAt = (kind: WrittenGoal["kind"], node: ts.Node, name = node.getText()): WrittenGoal => ({
    name: excerpt(name, 160),
    kind,
    node,
    place: placeOfNode((ts.isCallExpression(node) && node.arguments[0]) || node),
  });

  const goalsUnder = (node: ts.Node, inFunction: boolean): WrittenGoal[] => {
    const helper = helperCalled(node);
    const kind = helper && TESTS[helper];
    if (ts.isCallExpression(node) && kind) {
      const [name = node] = node.arguments;
      return [{ ...goalAt(kind, node, ts.isStringLiteralLike(name) ? name.text : name.getText()), helper }];
    }
    if (
      !inFunction &&
      ts.isTypeReferenceNode(node) &&
      TYPE_ASSERTION.test(symbolOf(checker, node.typeName)?.name ?? node.typeName.getText())
    ) {
      return [goalAt("type", node)];
    }
    const found: WrittenGoal[] = [];
    node.forEachChild(
      (child) => void found.push(...goalsUnder(child, inFunction || ts.isFunctionDeclaration(node))),
    );
    return found;
  };

  return checks.statements.flatMap((statement): WrittenGoal[] => {
    if (ts.isImportDeclaration(statement)) return [];
    const inner = goalsUnder(statement, false);
    if (inner.some(({ node }) => ts.isCallExpression(node))) return inner;
    if (
      isAction(statement) &&
      descendants(statement).some((node) => ASSERTIONS.includes(helperCalled(node) ?? ""))
    ) {
      return [goalAt("run", statement)];
    }
    return isUnderDirective(statement) && inner.length === 0
      ? [goalAt("type", statement, `refuses ${statement.getText()}`)]
      : inner;
  });
}

/** The arguments of a test after its name. One that is not a string literal counts as empty. */
export function textsGivenTo(test: ts.CallExpression): string[] {
  return test.arguments.slice(1).map((each) => (ts.isStringLiteralLike(each) ? each.text : ""));
}

/** A statement that does something and declares nothing. */
function isAction(statement: ts.Statement): boolean {
  return (
    ts.isExpressionStatement(statement) ||
    ts.isIterationStatement(statement, false) ||
    ts.isIfStatement(statement) ||
    ts.isBlock(statement) ||
    ts.isTryStatement(statement)
  );
}

/**
 * The errors that keep each goal from compiling, as indexes into `errors`: first those in the imports and
 * declarations of its file that it uses, then those inside it. A name that failed to import checks nothing.
 */
export function errorsByGoal(
  { checks }: PuzzleCompilation,
  goals: readonly WrittenGoal[],
  errors: readonly ts.DiagnosticWithLocation[],
): number[][] {
  const between = (start: number, end: number): number[] =>
    errors.flatMap((error, index) =>
      error.file === checks && start <= error.start && error.start < end ? [index] : [],
    );
  if (between(0, checks.end + 1).length === 0) return goals.map(() => []);

  return goals.map(({ node }) =>
    [...declarationsUsedBy(node).sort((a, b) => a.pos - b.pos), node].flatMap((each) =>
      between(each.pos, each.end),
    ),
  );
}

/** The imports and top-level declarations of its own file that `goal` uses, directly or through one another. */
export function declarationsUsedBy(goal: ts.Node): ts.Node[] {
  const declarations = topLevelDeclarations(goal.getSourceFile());
  const used = new Set([goal]);
  for (const user of used) {
    for (const name of descendants(user).filter(isReference))
      declarations.get(name.text)?.forEach((declaration) => used.add(declaration));
  }
  return [...used].slice(1);
}

/** A name that is looked up in a scope, unlike the name of a property or of something being declared. */
function isReference(node: ts.Node): node is ts.Identifier {
  const { parent } = node;
  return (
    ts.isIdentifier(node) &&
    (!("name" in parent) || parent.name !== node || ts.isShorthandPropertyAssignment(parent))
  );
}

const declarationsByFile = new WeakMap<ts.SourceFile, Map<string, ts.Node[]>>();

function topLevelDeclarations(file: ts.SourceFile): Map<string, ts.Node[]> {
  const known = declarationsByFile.get(file);
  if (known) return known;
  const declarations = new Map<string, ts.Node[]>();
  declarationsByFile.set(file, declarations);
  for (const statement of file.statements) {
    if (ts.isImportDeclaration(statement)) {
      for (const name of descendants(statement).filter(ts.isIdentifier))
        declarations.set(name.text, [name, statement.moduleSpecifier]);
    }
    for (const node of ts.isVariableStatement(statement)
      ? statement.declarationList.declarations
      : [statement]) {
      const name = ts.getNameOfDeclaration(node as ts.DeclarationStatement);
      if (name && ts.isIdentifier(name)) declarations.set(name.text, [node]);
    }
  }
  return declarations;
}
