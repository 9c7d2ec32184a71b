import ts from "typescript";
import { hookedChecker } from "../../compiler/hooked-checker";
import { isAccess } from "../../compiler/syntax";
import { boundOf, membersOf } from "../../compiler/types";
import { groupBy } from "../../common/group-by";
import type { RuleContext } from "./context";
import { memoized } from "./memoized";
import { typeAlong } from "./paths";
import { isValue, isWrittenTo } from "./positions";

interface Read {
  /** As the compiler spells it. */
  readonly key: ts.__String;
  readonly node: ts.Node;
  /** The property that it finds, where that is known. */
  readonly declaration?: ts.Node;
}

/** Where some file of the puzzle may read the field, from its class or from a type that its class is passed off as. */
export function firstReadOf(context: RuleContext, field: ts.PropertyDeclaration): ts.Node | undefined {
  const key = context.checker.getSymbolAtLocation(field.name)?.escapedName;
  const reads = key && readsByKey(context).get(key);
  if (!reads) return undefined;
  // Only a read of some other property is worth another check of the files.
  if (reads[0]?.declaration === field) return reads[0].node;
  const guises = new Set<ts.Node | undefined>([field]);
  for (const guise of guises) for (const [, other] of guisesOf(context).get(guise) ?? []) guises.add(other);
  if (!(ts.getCombinedModifierFlags(field) & ts.ModifierFlags.NonPublicAccessibilityModifier))
    guises.add(undefined);
  return reads.find(({ declaration }) => guises.has(declaration))?.node;
}

const readsByKey = memoized(({ allNodes, checker, typeOf }: RuleContext): Map<ts.__String, Read[]> => {
  const keysOf = (type: ts.Type): ts.__String[] =>
    membersOf(boundOf(checker, type)).filter(ts.isTypeUsableAsPropertyName).map(ts.getPropertyNameFromType);
  const keysSpeltBy = (name: ts.Node): ts.__String[] =>
    ts.isMemberName(name)
      ? [name.escapedText]
      : keysOf(typeOf(ts.isComputedPropertyName(name) ? name.expression : name));
  const declarationsOf = (holder: ts.Node, key: ts.__String): readonly ts.Node[] =>
    checker
      .getApparentType(typeOf(holder).getNonNullableType())
      .getProperties()
      .find(({ escapedName }) => escapedName === key)?.declarations ?? [];
  const readsAt = (node: ts.Node, keys: readonly ts.__String[], holder?: ts.Node): Read[] =>
    keys.flatMap((key) => {
      const found = holder ? declarationsOf(holder, key) : [];
      // What `in` has found is `unknown`, and nothing is taken on trust.
      if (holder && typeAlong(checker, typeOf(holder), [String(key)]) === checker.getUnknownType()) return [];
      return found.length > 0 ? found.map((declaration) => ({ key, node, declaration })) : { key, node };
    });

  const reads = allNodes.flatMap((node): Read[] => {
    if (isAccess(node) && isValue(node)) {
      const keys = "name" in node ? keysSpeltBy(node.name) : keysOf(typeOf(node.argumentExpression));
      return readsAt(node, keys, node.expression);
    }
    if (ts.isBindingElement(node) && !node.dotDotDotToken && ts.isObjectBindingPattern(node.parent))
      return readsAt(node, keysSpeltBy(node.propertyName ?? node.name), node.parent);
    if (ts.isObjectLiteralElement(node) && node.name && isWrittenTo(node.parent))
      return readsAt(node, keysSpeltBy(node.name));
    // A function that is given an object and one of its keys may read what is under it.
    if (!ts.isCallOrNewExpression(node)) return [];
    const given = (node.arguments ?? []).flatMap(partsOf);
    const keys = [...new Set(given.flatMap((each) => keysOf(typeOf(each))))];
    return given.flatMap((holder) => readsAt(node, keys, holder)).filter(({ declaration }) => declaration);
  });
  return groupBy(reads, ({ key }) => [key]);
});

/** An argument, and what it is written out of. */
function partsOf(node: ts.Node): ts.Node[] {
  if (ts.isPropertyAssignment(node)) return partsOf(node.initializer);
  if (ts.isObjectLiteralExpression(node)) return node.properties.flatMap(partsOf);
  return ts.isArrayLiteralExpression(node) ? node.elements.flatMap(partsOf) : [node];
}

/** For each property, those that it has had to stand in for. A fresh checker has to make every comparison again. */
const guisesOf = memoized(({ compilation: { program, files } }: RuleContext) => {
  const pairs: [ts.Node | undefined, ts.Node][] = [];
  const checker = hookedChecker(program, {
    onProperties: ({ declarations: own = [] }, { declarations: asked = [] }) =>
      own.forEach((one) => asked.forEach((other) => pairs.push([one, other]))),
  });
  for (const file of files) checker.getDiagnostics(file);
  return groupBy(pairs, ([own]) => [own]);
});
