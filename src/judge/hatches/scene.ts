import ts from "typescript";
import { descendants, excerpt, symbolOf } from "../syntax";
import type { Compilation } from "../workspace";
import { isWrittenTo } from "./positions";

function renames({ parent }: ts.Identifier): boolean {
  return (
    (ts.isImportOrExportSpecifier(parent) && parent.propertyName !== undefined) ||
    ts.isImportClause(parent) ||
    ts.isImportEqualsDeclaration(parent) ||
    ts.isExportAssignment(parent)
  );
}

function memoized<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, { value: Value }>();
  return (key) => {
    const entry = known.get(key) ?? { value: compute(key) };
    known.set(key, entry);
    return entry.value;
  };
}

/** The attempt as the hatch finders see it, with the look-ups that they share. */
export class Scene {
  readonly checker: ts.TypeChecker;
  readonly attempt: ts.SourceFile;
  readonly nodes: readonly ts.Node[];
  /** The names and property accesses that are assigned to, in source order. */
  readonly writes: readonly ts.Node[];
  readonly #compilation: Compilation;
  #names?: readonly ts.Identifier[];
  readonly #errors: readonly ts.DiagnosticWithLocation[];

  constructor(
    compilation: Compilation,
    nodes: readonly ts.Node[],
    errors: readonly ts.DiagnosticWithLocation[],
  ) {
    this.checker = compilation.checker;
    this.attempt = compilation.attempt;
    this.nodes = nodes;
    this.writes = nodes.filter(
      (node) => (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) && isWrittenTo(node),
    );
    this.#compilation = compilation;
    this.#errors = errors.filter(({ file }) => file === compilation.attempt);
  }

  /** Where the thing that `name` declares is used, in any of the puzzle's files, imports and exports aside. */
  usesOf(name: ts.Identifier): ts.Identifier[] {
    const symbol = symbolOf(this.checker, name);
    this.#names ??= this.#compilation.files
      .flatMap((file) => (file === this.attempt ? this.nodes : descendants(file)))
      .filter(ts.isIdentifier);
    // Asking the checker about every name is slow, and needed only if an import or export renames something.
    const isRenamed = this.#names.some(renames);
    const mayBeUse = ({ text, parent }: ts.Identifier): boolean =>
      (text === name.text || isRenamed) && !ts.isImportOrExportSpecifier(parent);
    return this.#names.filter(
      (use) => use !== name && mayBeUse(use) && symbolOf(this.checker, use) === symbol,
    );
  }

  isReassigned(name: ts.Identifier): boolean {
    return this.usesOf(name).some(isWrittenTo);
  }

  readonly writesTo = memoized((declaration: ts.Declaration): readonly ts.Node[] =>
    this.writes.filter((node) => this.declarationOf(node) === declaration),
  );

  readonly declarationOf = memoized(
    (name: ts.Node): ts.Declaration | undefined => symbolOf(this.checker, name)?.valueDeclaration,
  );

  /** The checker works an expression's type out again each time that it is asked. */
  readonly typeOf = memoized((node: ts.Node): ts.Type => this.checker.getTypeAtLocation(node));

  /** Whether the compiler already objects to some part of `node`. */
  hasError(node: ts.Node): boolean {
    return (
      node.getSourceFile() === this.attempt &&
      this.#errors.some(({ start, length }) => start < node.end && node.getStart() < start + length)
    );
  }

  isFromStandardLibrary(node: ts.Node | undefined): boolean {
    return node?.getSourceFile().fileName.startsWith("/lib.") ?? false;
  }

  /** Whether `node` names the standard library's own `name`, such as `Object.create` or `eval`. */
  isBuiltIn(node: ts.Node, name: string): boolean {
    const symbol = this.typeOf(node).getNonNullableType().getSymbol();
    return (
      symbol !== undefined &&
      this.isFromStandardLibrary(symbol.declarations?.[0]) &&
      this.checker.getFullyQualifiedName(symbol) === name
    );
  }

  show(type: ts.Type): string {
    return excerpt(this.checker.typeToString(type));
  }
}
