import ts from "typescript";
import { hookedChecker } from "../../hooked-checker";
import { isAccess } from "../../syntax";
import { groupBy, type RuleContext } from "./context";
import { memoized } from "./memoized";
import { isValue, isWrittenTo } from "./positions";

/** A key as the compiler spells it, and the property that it finds, where it is known what it is read from. */
type Read = readonly [key: ts.__String, declaration?: ts.Node];

/** Whether any file of the puzzle may read the field, from its class or from a type that its class is passed off as. */
export function isEverRead(context: RuleContext, field: ts.PropertyDeclaration): boolean {
  const key = context.checker.getSymbolAtLocation(field.name)?.escapedName;
  const reads = key && readsByKey(context).get(key);
  if (!reads) return false;
  const guises = new Set<ts.Node | undefined>([field]);
  for (const guise of guises) for (const [, other] of guisesOf(context).get(guise) ?? []) guises.add(other);
  if (!(ts.getCombinedModifierFlags(field) & ts.ModifierFlags.NonPublicAccessibilityModifier))
    guises.add(undefined);
  return reads.some(([, declaration]) => guises.has(declaration));
}

const readsByKey = memoized(({ allNodes, checker, typeOf }: RuleContext): Map<ts.__String, Read[]> => {
  const keysOf = (type: ts.Type = checker.getNeverType()): ts.__String[] => {
    const base = checker.getBaseConstraintOfType(type) ?? type;
    return (base.isUnion() ? base.types : [base])
      .filter(ts.isTypeUsableAsPropertyName)
      .map(ts.getPropertyNameFromType);
  };
  const keysSpeltBy = (name: ts.Node): ts.__String[] =>
    ts.isMemberName(name)
      ? [name.escapedText]
      : keysOf(typeOf(ts.isComputedPropertyName(name) ? name.expression : name));
  const readsFrom = (holder: ts.Node, keys: readonly ts.__String[]): Read[] =>
    checker
      .getApparentType(typeOf(holder).getNonNullableType())
      .getProperties()
      .filter(({ escapedName }) => keys.includes(escapedName))
      .flatMap(({ escapedName, declarations = [] }) => declarations.map((each): Read => [escapedName, each]));

  const reads = allNodes.flatMap((node): Read[] => {
    if (isAccess(node) && isValue(node))
      return readsFrom(
        node.expression,
        "name" in node ? keysSpeltBy(node.name) : keysOf(typeOf(node.argumentExpression)),
      );
    if (ts.isBindingElement(node)) return readsFrom(node.parent, keysSpeltBy(node.propertyName ?? node.name));
    if (ts.isObjectLiteralElement(node) && node.name && isWrittenTo(node.parent))
      return keysSpeltBy(node.name).map((key) => [key]);
    // A function that takes a key, and not just any text, may read what is under it.
    const given = ts.isCallOrNewExpression(node) ? (node.arguments ?? []) : [];
    return given.flatMap((each) => keysOf(checker.getContextualType(each)).map((key): Read => [key]));
  });
  return groupBy(reads, ([key]) => key);
});

/** For each property, those that it has had to stand in for. A fresh checker has to make every comparison again. */
const guisesOf = memoized(({ compilation: { program, files } }: RuleContext) => {
  const pairs: [ts.Node | undefined, ts.Node][] = [];
  const checker = hookedChecker(program, {
    onProperties: ({ declarations: own = [] }, { declarations: asked = [] }) =>
      own.forEach((one) => asked.forEach((other) => pairs.push([one, other]))),
  });
  for (const file of files) checker.getDiagnostics(file);
  return groupBy(pairs, ([own]) => own);
});
