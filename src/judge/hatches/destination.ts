import ts from "typescript";
import { hasModifier } from "../syntax";
import { isAssignment, isWrittenTo } from "./positions";
import type { Scene } from "./scene";

/** What becomes of an expression's value. */
export type Destination =
  /** Dropped, compared, printed, or passed to something that is examined for itself. */
  | { readonly kind: "harmless" }
  /** Given to a place that has a type. */
  | { readonly kind: "typed"; readonly type: ts.Type; readonly isCast: boolean }
  /** Becomes the inferred type of something that code outside the attempt can see. */
  | { readonly kind: "inferred" }
  /** Called, indexed, iterated or calculated with. */
  | { readonly kind: "used" };

const { SyntaxKind: Kind } = ts;
const HARMLESS: Destination = { kind: "harmless" };
const USED: Destination = { kind: "used" };
const INFERRED: Destination = { kind: "inferred" };
const TESTS: readonly ts.SyntaxKind[] = [
  Kind.EqualsEqualsEqualsToken,
  Kind.ExclamationEqualsEqualsToken,
  Kind.EqualsEqualsToken,
  Kind.ExclamationEqualsToken,
  Kind.InstanceOfKeyword,
];
const CHOICES: readonly ts.SyntaxKind[] = [
  Kind.BarBarToken,
  Kind.AmpersandAmpersandToken,
  Kind.QuestionQuestionToken,
];

export function destinationOf(scene: Scene, node: ts.Expression): Destination {
  const { checker } = scene;
  const { parent } = node;
  const typed = (type: ts.Type | undefined, otherwise: Destination): Destination =>
    type ? { kind: "typed", type, isCast: false } : otherwise;
  const contextual = (otherwise: Destination): Destination =>
    typed(checker.getContextualType(node), otherwise);

  if (isWrittenTo(node) || isOnlyInspected(node) || isAppendedToText(scene, node)) return HARMLESS;
  if (ts.isAssertionExpression(parent) && !ts.isConstTypeReference(parent.type)) {
    return { kind: "typed", type: checker.getTypeFromTypeNode(parent.type), isCast: true };
  }
  if (passesValueOn(parent)) return destinationOf(scene, parent);
  if (isAssignment(parent)) {
    return parent.operatorToken.kind === Kind.EqualsToken || checker.getContextualType(node)
      ? typed(checker.getTypeAtLocation(parent.left), USED)
      : USED;
  }
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isParameter(parent)) {
    if (parent.type) return typed(checker.getTypeFromTypeNode(parent.type), USED);
    if (!ts.isIdentifier(parent.name) && !ts.isPropertyDeclaration(parent)) return USED;
    return ts.isVariableDeclaration(parent) && isFollowed(scene, parent) ? HARMLESS : INFERRED;
  }
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent) || ts.isYieldExpression(parent)) {
    const owner = ts.findAncestor(parent, ts.isFunctionLike);
    return owner?.type
      ? contextual(USED)
      : owner && ts.isExpression(owner) && checker.getContextualType(owner)
        ? HARMLESS
        : contextual(INFERRED);
  }
  // A literal carries its parts' types with it, and is examined for itself.
  if (
    ts.isArrayLiteralExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isShorthandPropertyAssignment(parent)
  )
    return HARMLESS;
  if ((ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression !== node)
    return contextual(USED);
  if (ts.isBindingElement(parent)) return typed(checker.getTypeAtLocation(parent.name), USED);
  return ts.isExportAssignment(parent) ? INFERRED : USED;
}

/** Operations that are safe for a value of any type at all. */
export function isOnlyInspected(node: ts.Expression): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) {
    const operator = parent.operatorToken.kind;
    return TESTS.includes(operator) || (operator === Kind.CommaToken && parent.left === node);
  }
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === Kind.ExclamationToken;
  if (ts.isTemplateSpan(parent)) return !ts.isTaggedTemplateExpression(parent.parent.parent);
  return [
    Kind.ExpressionStatement,
    Kind.VoidExpression,
    Kind.TypeOfExpression,
    Kind.ThrowStatement,
    Kind.IfStatement,
    Kind.WhileStatement,
    Kind.DoStatement,
    Kind.ForStatement,
    Kind.SwitchStatement,
    Kind.CaseClause,
  ].includes(parent.kind);
}

/** `"Failed: " + error` prints it, as a template would. */
function isAppendedToText(scene: Scene, node: ts.Expression): boolean {
  const { parent } = node;
  if (!ts.isBinaryExpression(parent)) return false;
  const { kind } = parent.operatorToken;
  if (kind !== Kind.PlusToken && kind !== Kind.PlusEqualsToken) return false;
  const other = scene.typeOf(parent.left === node ? parent.right : parent.left);
  return (other.flags & ts.TypeFlags.StringLike) !== 0;
}

function passesValueOn(node: ts.Node): node is ts.Expression {
  if (ts.isBinaryExpression(node))
    return CHOICES.includes(node.operatorToken.kind) || node.operatorToken.kind === Kind.CommaToken;
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isConditionalExpression(node)
  );
}

/** A variable that only the attempt can see: each use of it is examined, so declaring it hides nothing. */
function isFollowed(scene: Scene, { name, parent }: ts.VariableDeclaration): boolean {
  const statement = parent.parent;
  const isGlobal = ts.isSourceFile(statement.parent) && !ts.isExternalModule(statement.parent);
  if (!ts.isIdentifier(name) || isGlobal || hasModifier(statement, Kind.ExportKeyword)) return false;
  const uses = scene.usesOf(name);
  return uses.length > 0 && uses.every((use) => use.getSourceFile() === scene.attempt);
}
