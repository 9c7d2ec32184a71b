import { diffArrays } from "diff";
import ts from "typescript";
import { descendants, isReadonly, symbolOf } from "../compiler/syntax";
import type { Marked, Mismatch } from "./shapes";
import type { Compilation } from "../compiler/compilation";

const MAX_LENGTH = 600;
const FORMAT = ts.TypeFormatFlags.InTypeAlias | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** For the `Equal<A, B>` in a failed `Expect`, the two types with their differences marked. */
export function mismatchAt(compilation: Compilation, node: ts.Node): Mismatch | undefined {
  const { checker } = compilation;
  const equal = ts.findAncestor(node, ts.isTypeReferenceNode);
  const [first, second] = equal?.typeArguments ?? [];
  if (
    !equal ||
    !first ||
    !second ||
    !/^(Equal|Alike|SimpleEqual)$/.test(symbolOf(checker, equal.typeName)?.name ?? "")
  )
    return undefined;

  // Authors write the two sides in either order. The one that depends on the subject is what was found.
  const sides =
    dependsOnSubject(compilation, second) && !dependsOnSubject(compilation, first)
      ? [second, first]
      : [first, second];
  const [found = [], wanted = []] = sides.map((side) => {
    const text = checker.typeToString(checker.getTypeFromTypeNode(side), undefined, FORMAT);
    return (
      (text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text).match(/"[^"]*"|[\w$]+|[^]/g) ?? []
    );
  });
  const changes = diffArrays<string>(wanted, found);
  const marked = (without: "added" | "removed"): Marked[] =>
    changes
      .filter((change) => !change[without])
      .map(({ value, added, removed }) => ({ text: value.join(""), differs: added || removed }));
  const [one, other] = sides.map((side) => flatText(checker, checker.getTypeFromTypeNode(side)));
  const isOnlyIntersection = one === other && [...found, ...wanted].includes("&");
  return { wanted: marked("added"), found: marked("removed"), isOnlyIntersection };
}

/** A type with every intersection in it written as one object. */
function flatText(checker: ts.TypeChecker, type: ts.Type, depth = 4): string {
  const parts = type.isIntersection() ? type.types : [type];
  const isPlain = (part: ts.Type): boolean =>
    (part.flags & ts.TypeFlags.Object) !== 0 &&
    !checker.isArrayLikeType(part) &&
    part.getCallSignatures().length + checker.getIndexInfosOfType(part).length === 0;
  if (depth === 0 || !parts.every(isPlain)) return checker.typeToString(type, undefined, FORMAT);
  const members = type.getProperties().map((member) => {
    const modifiers = `${isReadonly(member) ? "readonly " : ""}${member.flags & ts.SymbolFlags.Optional ? "optional " : ""}`;
    return `${modifiers}${member.name}: ${flatText(checker, checker.getTypeOfSymbol(member), depth - 1)}`;
  });
  return `{${members.sort().join()}}`;
}

function dependsOnSubject({ checker, subject, users }: Compilation, side: ts.Node): boolean {
  const reached = new Set([side]);
  for (const node of reached) {
    for (const name of descendants(node).filter(ts.isIdentifier)) {
      const declarations = symbolOf(checker, name)?.declarations ?? [];
      if (declarations.some((each) => each.getSourceFile() === subject)) return true;
      for (const each of declarations) if (users.includes(each.getSourceFile())) reached.add(each);
    }
  }
  return false;
}
