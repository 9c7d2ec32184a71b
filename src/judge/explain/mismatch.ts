import { diffArrays } from "diff";
import ts from "typescript";
import { descendants, symbolOf } from "../syntax";
import type { Marked, Mismatch } from "../verdict";
import type { Compilation } from "../workspace";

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

  // Authors write the two sides in either order. The one that depends on the attempt is what was found.
  const sides =
    dependsOnAttempt(compilation, second) && !dependsOnAttempt(compilation, first)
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
  return { wanted: marked("added"), found: marked("removed") };
}

function dependsOnAttempt({ checker, attempt, checks }: Compilation, side: ts.Node): boolean {
  const reached = new Set([side]);
  for (const node of reached) {
    for (const name of descendants(node).filter(ts.isIdentifier)) {
      const declarations = symbolOf(checker, name)?.declarations ?? [];
      if (declarations.some((each) => each.getSourceFile() === attempt)) return true;
      for (const each of declarations) if (each.getSourceFile() === checks) reached.add(each);
    }
  }
  return false;
}
