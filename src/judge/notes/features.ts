/** Code as a bag of small shapes that neither layout nor the writer's own names can change. */
import ts from "typescript";
import { descendants, hasModifier } from "../../compiler/syntax";

/** How often each shape occurs. */
export type Features = ReadonlyMap<string, number>;

const { SyntaxKind: Kind } = ts;

/** The shapes of each node, which say what it is and what its children are. */
export type Shapes = ReadonlyMap<ts.Node, readonly string[]>;

export function featuresOf(file: ts.SourceFile): Features {
  const isSuppressed = file.commentDirectives?.length || file.checkJsDirective?.enabled === false;
  return counted([...(isSuppressed ? ["suppression"] : []), ...[...shapesOf(file).values()].flat()]);
}

export function counted(shapes: readonly string[]): Features {
  const features = new Map<string, number>();
  for (const shape of shapes) features.set(shape, (features.get(shape) ?? 0) + 1);
  return features;
}

export function shapesOf(file: ts.SourceFile): Shapes {
  const nodes = descendants(file).filter(
    (node) => bare(node) === node && !ts.findAncestor(node, ts.isImportDeclaration),
  );
  const ownNames = new Set(nodes.flatMap(freeNameOf));
  const labelOf = (node: ts.Node): string => {
    if (ts.isIdentifier(node) || ts.isPrivateIdentifier(node)) return nameLabel(node, ownNames);
    if (ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node)) return JSON.stringify(node.text);
    return `${node.kind}${"operator" in node ? ` ${String(node.operator)}` : ""}${ts.isHeritageClause(node) ? ` ${node.token}` : ""}`;
  };

  const shapesAt = (node: ts.Node): string[] => {
    const children = childrenOf(node).map(labelOf);
    // Each child is paired with its parent, so that a statement or member that is added changes no other shape.
    const holdsList = ts.isSourceFile(node) || ts.isBlock(node) || "members" in node;
    const name = "name" in node && node.name ? labelOf(node.name as ts.Node) : "";
    if (holdsList) return children.map((child) => `${node.kind} ${name}>${child}`);
    return children.length > 0 ? [`${labelOf(node)}(${children.join()})`] : [];
  };
  return new Map(nodes.map((node) => [node, shapesAt(node)]));
}

export function childrenOf(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(bare(child)));
  return children;
}

function bare(node: ts.Node): ts.Node {
  return ts.isParenthesizedExpression(node)
    ? bare(node.expression)
    : ts.isParenthesizedTypeNode(node)
      ? bare(node.type)
      : node;
}

/** A name that the checks cannot know, and so the writer was free to choose. */
function freeNameOf(node: ts.Node): string | [] {
  const name = "name" in node ? (node.name as ts.Node | undefined) : undefined;
  if (!name || !ts.isIdentifier(name)) return [];
  const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  const isFree =
    ts.isParameter(node) ||
    ts.isBindingElement(node) ||
    ts.isTypeParameterDeclaration(node) ||
    hasModifier(node, Kind.PrivateKeyword) ||
    (ts.isStatement(statement) && !hasModifier(statement, Kind.ExportKeyword)) ||
    ts.isCatchClause(node.parent);
  return isFree ? name.text : [];
}

/** A type parameter is known by its place in its list. A property keeps its name unless it is reached through `this`. */
function nameLabel(name: ts.Identifier | ts.PrivateIdentifier, ownNames: ReadonlySet<string>): string {
  if (ts.isPrivateIdentifier(name)) return "_";
  const { parent, text } = name;
  const isProperty =
    (ts.isPropertyAccessExpression(parent) &&
      parent.name === name &&
      parent.expression.kind !== Kind.ThisKeyword) ||
    ((ts.isTypeElement(parent) || ts.isPropertyAssignment(parent)) && parent.name === name);
  if (isProperty || !ownNames.has(text)) return text;
  for (let node: ts.Node | undefined = parent; node; node = node.parent) {
    const parameters =
      "typeParameters" in node
        ? (node.typeParameters as readonly ts.TypeParameterDeclaration[] | undefined)
        : undefined;
    const index = parameters?.findIndex((each) => each.name.text === text) ?? -1;
    if (index >= 0) return `<${index}>`;
  }
  return "_";
}

/** The shapes that `a` has more of than `b`, or fewer, with the difference. */
export function differenceOf(a: Features, b: Features): Features {
  const differences = [...new Set([...a.keys(), ...b.keys()])].map(
    (key) => [key, (a.get(key) ?? 0) - (b.get(key) ?? 0)] as const,
  );
  return new Map(differences.filter(([, count]) => count !== 0));
}

export function sizeOf(features: Features): number {
  return [...features.values()].reduce((sum, count) => sum + Math.abs(count), 0);
}
