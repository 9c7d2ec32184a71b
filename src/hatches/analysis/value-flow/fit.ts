/** Whether a value fits a type, by all that is known of where it came from. */
import ts from "typescript";
import { descendants } from "../../../compiler/syntax";
import { isReference } from "../../../compiler/types";
import { holdsAny, isAny } from "../any/in-types";
import type { RuleContext } from "../context";
import { isValue } from "../positions";
import { enter, frameAround } from "./frames";
import { EACH, type Key } from "../paths";
import { earlierViews, listBehind, typeOfView, type View } from "./views";

const MAX_STEPS = 100;

/** The type of `value`, if it is known not to fit `wanted`. What is made out of the variable `alias` is of a kind with it. */
export function misfitOf(
  context: RuleContext,
  value: View,
  wanted: ts.Type,
  alias?: ts.Node,
): ts.Type | undefined {
  const { checker } = context;
  let steps = 0;

  const misfit = (
    view: View,
    target: ts.Type,
    seenAs?: ts.Type,
    hasFallback = false,
  ): ts.Type | undefined => {
    const { node, path, frame } = view;
    const type = typeOfView(context, view) ?? seenAs;
    if (++steps > MAX_STEPS) return undefined;
    // An optional property, or the result of `pop` or `find`, may have been tested since, and `??` tests its left side.
    const present = (path.length > 0 || hasFallback) && type?.isUnion() ? type.getNonNullableType() : type;
    const earlier = earlierViews(context, view);
    // An `any` in a type makes it fit, whatever the value was before.
    const isHidden = present && (isAny(present) || (earlier.length > 0 && holdsAny(checker, present)));
    if (present && checker.isTypeAssignableTo(isHidden ? checker.getUnknownType() : present, target))
      return undefined;

    const inputs = ts.isCallExpression(node) && !enter(context, node, frame) ? node.arguments : [];
    if (inputs.some((input) => isTooWide({ ...view, node: input }))) return undefined;
    if (path.length === 0 && (needsContext(context, node) || literalFits(view, target))) return undefined;
    if (earlier.length === 0) return frame?.isGeneric || isTooWide(view) ? undefined : type;
    const isChoice = hasFallback || ts.isBinaryExpression(node);
    return earlier.map((each) => misfit(each, target, frame ? seenAs : type, isChoice)).find(Boolean);
  };

  /** A type that follows from the wider name, or from a helper's own, says nothing of what this run has there. */
  const isTooWide = ({ node, frame }: View): boolean => {
    const sources = new Set([node]);
    for (const source of sources) {
      for (const name of descendants(source).filter(isValue)) {
        const declaration = context.declarationOf(name);
        if (declaration?.getSourceFile() !== context.subject) continue;
        if (declaration === alias || (ts.isIdentifier(name) && frameAround(declaration, frame))) return true;
        const root = ts.isBindingElement(declaration)
          ? ts.walkUpBindingElementsAndPatterns(declaration)
          : declaration;
        sources.add(listBehind(context, root) ?? (ts.isVariableDeclaration(root) ? root : node));
      }
    }
    return false;
  };

  /** A literal's own type was widened to suit the place where it stands, so its parts are tried one by one. */
  const literalFits = (view: View, target: ts.Type): boolean => {
    const fitsAt = (key: Key, type: ts.Type): boolean => !misfit({ ...view, path: [key] }, type);
    if (target.isUnion()) return target.types.some((member) => literalFits(view, member));
    if (target.isIntersection()) return target.types.every((member) => literalFits(view, member));
    if (ts.isArrayLiteralExpression(view.node))
      return checker.isTupleType(target)
        ? checker.getTypeArguments(target as ts.TypeReference).every((type, index) => fitsAt(index, type))
        : checker.isArrayType(target) && fitsAt(EACH, target.getNumberIndexType() ?? target);
    if (!ts.isObjectLiteralExpression(view.node) || !(target.flags & ts.TypeFlags.Object)) return false;
    return target
      .getProperties()
      .every((property) =>
        context.typeOf(view.node).getProperty(property.name)
          ? fitsAt(property.name, checker.getTypeOfSymbol(property))
          : property.flags & ts.SymbolFlags.Optional,
      );
  };

  return misfit(value, wanted);
}

/** Whether `node` would have had another type in another place, as `new Set()` would. */
function needsContext({ checker, typeOf }: RuleContext, node: ts.Node): boolean {
  if (!ts.isCallOrNewExpression(node)) return ts.isFunctionLike(node);
  const isInferred = !node.typeArguments && checker.getResolvedSignature(node)?.target?.typeParameters;
  return Boolean(isInferred) && isReference(typeOf(node));
}
