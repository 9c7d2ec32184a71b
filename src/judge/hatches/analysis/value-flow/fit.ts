/** Whether a value fits a type, by all that is known of where it came from. */
import ts from "typescript";
import { descendants } from "../../../syntax";
import { frameAround, framesOf, sharesTypes, type Frame } from "./frames";
import { isAny } from "../any-types";
import { isChoice, isValue } from "../positions";
import { ELEMENT, type Key } from "./paths";
import type { RuleContext } from "../context";
import { earlierViews, isLiteral, typeOfView, type View } from "./views";

const MAX_STEPS = 100;

/** A type is a misfit, and `undefined` means that nothing is known. */
type Fit = "fits" | ts.Type | undefined;

/** The type of `value`, if it is known not to fit `wanted`, which is a type from `frame`. */
export function misfitOf(
  context: RuleContext,
  value: View,
  wanted: ts.Type,
  frame?: Frame,
): ts.Type | undefined {
  const { checker } = context;
  let steps = 0;
  let hasFallback = false;

  const fit = (view: View, target: ts.Type): Fit => {
    const type = typeOfView(context, view);
    hasFallback ||= isChoice(view.node);
    if (++steps > MAX_STEPS) return undefined;
    if (
      type &&
      checker.isTypeAssignableTo(isAny(type) ? checker.getUnknownType() : withoutAbsence(view, type), target)
    )
      return "fits";
    if (literalFits(view, target)) return "fits";
    const earlier = earlierViews(context, view).map((each) => fit(each, target));
    if (earlier.length > 0 && earlier.every((each) => each === "fits")) return "fits";
    return (isEvidence(view) ? type : undefined) ?? earlier.find((each) => each && each !== "fits");
  };

  /** A helper's own types say nothing of what this call gave it, but a value that it makes from nothing is what it seems. */
  const isEvidence = ({ node, frame: inner }: View): boolean => {
    const homeOf = (part: ts.Node): Frame | undefined => {
      const declaration = ts.isIdentifier(part) && context.declarationOf(part);
      if (declaration) return frameAround(declaration, inner);
      return part.kind === ts.SyntaxKind.ThisKeyword || inner?.isGeneric ? inner : undefined;
    };
    const homes = descendants(node).filter(isValue).map(homeOf);
    const own = framesOf(inner).find((each) => homes.includes(each));
    const isInHelper = own && !framesOf(frame).some(({ call }) => call === own.call);
    return sharesTypes(own, frame) && (!isInHelper || node.kind === ts.SyntaxKind.ThisKeyword);
  };

  /** An optional property, or the result of `pop` or `find`, may have been tested since, and `??` tests its left side. */
  const withoutAbsence = ({ path }: View, type: ts.Type): ts.Type =>
    (path.length > 0 || hasFallback) && type.isUnion() ? checker.getNonNullableType(type) : type;

  /** A literal's own type was widened to suit the place where it stands, so its parts are tried one by one. */
  const literalFits = (view: View, target: ts.Type): boolean => {
    const { node, path } = view;
    if (path.length > 0 || !isLiteral(node)) return false;
    if (target.isUnion()) return target.types.some((member) => literalFits(view, member));
    if (target.isIntersection()) return target.types.every((member) => literalFits(view, member));
    if (!(target.flags & ts.TypeFlags.Object)) return false;
    const partFits = (key: Key, type: ts.Type): boolean => fit({ ...view, path: [key] }, type) === "fits";
    if (ts.isArrayLiteralExpression(node)) {
      return checker.isTupleType(target)
        ? checker.getTypeArguments(target as ts.TypeReference).every((type, index) => partFits(index, type))
        : checker.isArrayType(target) && partFits(ELEMENT, target.getNumberIndexType() ?? target);
    }
    const given = context.typeOf(node);
    return target
      .getProperties()
      .every((property) =>
        given.getProperty(property.name)
          ? partFits(property.name, checker.getTypeOfSymbol(property))
          : property.flags & ts.SymbolFlags.Optional,
      );
  };

  const found = fit(value, wanted);
  return found === "fits" || steps > MAX_STEPS ? undefined : found;
}
