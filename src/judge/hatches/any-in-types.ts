/** `any` in the types that the attempt writes: spelled out, or reached through a name or a computed type. */
import ts from "typescript";
import { descendants, excerpt, symbolOf } from "../syntax";
import { holdsAny } from "./any-types";
import { findingAt, type Finding } from "./finding";
import { constructorTaking, isMixedIn, isMixinArguments, isMixinBase } from "./mixins";
import { isInPattern } from "./positions";
import type { Scene } from "./scene";

export const ANY_REMEDY = "Use a type parameter to keep the real type, or `unknown` and narrow it.";

export function anyInTypes(scene: Scene): Finding[] {
  const findings: Finding[] = [];
  const explained = (node: ts.Node): boolean =>
    node.getSourceFile() === scene.attempt &&
    findings.some(({ start, end }) => node.pos <= start && end <= node.end);

  for (const node of scene.nodes) {
    if (node.kind === ts.SyntaxKind.AnyKeyword && !isHarmless(scene, node) && !describesMixin(scene, node)) {
      findings.push(
        findingAt(
          node,
          "any",
          `\`any\` switches checking off for every value that passes through it. ${ANY_REMEDY}`,
        ),
      );
    }
  }
  // Innermost first, so that one `any` is reported once.
  for (const node of scene.nodes.filter(isComputedType).reverse()) {
    if (explained(node) || scene.hasError(node)) continue;
    const type = scene.typeOf(node);
    if (!holdsAny(scene, type) || isHarmless(scene, node)) continue;
    if (ts.isTypeReferenceNode(node) && symbolOf(scene.checker, node.typeName)?.declarations?.some(explained))
      continue;
    const message = `\`${excerpt(node.getText())}\` brings in \`any\` without spelling it, and that switches checking off just the same. ${ANY_REMEDY}`;
    findings.push(findingAt(node, "any", message));
  }
  return findings;
}

function isComputedType(node: ts.Node): boolean {
  return (
    (ts.isTypeReferenceNode(node) && !ts.isConstTypeReference(node)) ||
    ts.isIndexedAccessTypeNode(node) ||
    ts.isTypeQueryNode(node) ||
    ts.isConditionalTypeNode(node) ||
    ts.isImportTypeNode(node) ||
    (ts.isExpressionWithTypeArguments(node) && ts.isHeritageClause(node.parent))
  );
}

function isHarmless(scene: Scene, node: ts.Node, visiting: readonly ts.Node[] = []): boolean {
  if (isOnlyMatchedAgainst(scene, node) || isMixinArguments(scene, node) || isMixinBase(scene, node))
    return true;
  if (ts.isTypeOperatorNode(node.parent) && node.parent.operator === ts.SyntaxKind.KeyOfKeyword) return true;
  if (node.kind !== ts.SyntaxKind.AnyKeyword && isTakenApart(scene, node)) return true;

  // A named pattern, such as `type AnyFunction = (...args: any[]) => any`, is as harmless as its uses.
  const named = ts.findAncestor(
    node,
    (each) => ts.isTypeAliasDeclaration(each) || ts.isInterfaceDeclaration(each),
  );
  if (!named) return false;
  if (visiting.includes(named)) return true;
  const uses = scene.usesOf(named.name);
  return uses.length > 0 && uses.every((use) => isHarmless(scene, use.parent, [...visiting, named]));
}

/** The `any` of `new (...args: any[]) => T`, where that type only bounds a mixin or says what it adds. */
function describesMixin(scene: Scene, node: ts.Node): boolean {
  const type = constructorTaking(node);
  if (!type) return false;
  const uses = ts.isTypeAliasDeclaration(type.parent)
    ? scene.usesOf(type.parent.name).map(({ parent }) => parent)
    : [type];
  return uses.length > 0 && uses.every((use) => isMixedIn(scene, use) || isHarmless(scene, use));
}

/** In a pattern, after `satisfies`, or given to an alias that uses it only so, as the second argument of `Extract` is. */
function isOnlyMatchedAgainst(scene: Scene, node: ts.Node, known = new Map<ts.Node, boolean>()): boolean {
  const isPatternArgument = (argument: ts.Node): boolean => {
    const { parent } = argument;
    if (!ts.isTypeReferenceNode(parent)) return false;
    const alias = symbolOf(scene.checker, parent.typeName)?.declarations?.find(ts.isTypeAliasDeclaration);
    const parameter = alias?.typeParameters?.find((_, index) => parent.typeArguments?.[index] === argument);
    if (!alias || !parameter) return false;
    if (known.has(parameter)) return known.get(parameter) === true;
    known.set(parameter, true);
    const isPattern = descendants(alias)
      .filter((use) => ts.isTypeReferenceNode(use) && use.typeName.getText() === parameter.name.text)
      .every((use) => isOnlyMatchedAgainst(scene, use, known));
    known.set(parameter, isPattern);
    return isPattern;
  };
  const holder = ts.findAncestor(node, (each) =>
    ts.isStatement(each)
      ? "quit"
      : (ts.isSatisfiesExpression(each.parent) && each.parent.type === each) || isPatternArgument(each),
  );
  return holder !== undefined || isInPattern(node);
}

/** In `Parameters<typeof JSON.parse>[0]` only the result matters, and the outer type is examined for itself. */
function isTakenApart(scene: Scene, { parent }: ts.Node): boolean {
  if (ts.isParenthesizedTypeNode(parent)) return isTakenApart(scene, parent);
  const takes =
    ts.isIndexedAccessTypeNode(parent) ||
    (ts.isTypeReferenceNode(parent) &&
      scene.isFromStandardLibrary(
        symbolOf(scene.checker, parent.typeName)?.declarations?.find(ts.isTypeAliasDeclaration),
      ));
  return takes && (!holdsAny(scene, scene.typeOf(parent)) || isTakenApart(scene, parent));
}
