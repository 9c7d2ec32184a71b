import ts from "typescript";
import { wraps } from "./plain-mistakes";
import { isReference } from "../../compiler/types";

export interface Clash {
  readonly source: ts.Type;
  readonly target: ts.Type;
}

const MAX_CLASHES = 8;
const MAX_PROPERTIES = 30;

/** A type that does not fit another, and then the parts of it that do not, from the outside in. */
export function clashesOf(checker: ts.TypeChecker, top: Clash): Clash[] {
  const found: Clash[] = [];
  const fails = ({ source, target }: Clash): boolean => !checker.isTypeAssignableTo(source, target);
  for (let next = [top].find(fails); next && found.length < MAX_CLASHES;) {
    const clash = { source: next.source, target: withoutAbsence(next.target) };
    // Where only `null` or `undefined` is refused, the rest of the type is not to blame.
    if (!fails({ ...clash, source: withoutAbsence(clash.source) })) break;
    // A missing or extra `[]`, `await` or call is wrong for every choice alike.
    if (wraps(checker, clash.source, clash.target) || wraps(checker, clash.target, clash.source)) break;
    found.push(clash);
    next = partsOf(checker, clash).find(fails);
  }
  return found;
}

function withoutAbsence(type: ts.Type): ts.Type {
  if (!type.isUnion()) return type;
  const rest = type.types.filter(({ flags }) => !(flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined)));
  return rest.length === 1 && rest[0] ? rest[0] : type;
}

/** The parts of two types that are compared with each other. */
export function partsOf(checker: ts.TypeChecker, { source, target }: Clash): Clash[] {
  if (target.isIntersection()) return target.types.map((part) => ({ source, target: part }));
  if (!(source.flags & target.flags & ts.TypeFlags.Object)) return [];
  if (isReference(source) && isReference(target)) {
    const isList = checker.isArrayType(target) && checker.isArrayLikeType(source);
    const wanted = checker.getTypeArguments(target);
    if (source.target === target.target || isList)
      return checker
        .getTypeArguments(source)
        .slice(0, source.target.typeParameters?.length)
        .flatMap((part, index) => pair(part, wanted[isList ? 0 : index]));
  }
  const [given] = source.getCallSignatures();
  const [wanted] = target.getCallSignatures();
  if (given && wanted) return given.typeParameters ? [] : pair(given.getReturnType(), wanted.getReturnType());
  return target
    .getProperties()
    .slice(0, MAX_PROPERTIES)
    .flatMap((property) => {
      const own = source.getProperty(property.name);
      return own ? pair(checker.getTypeOfSymbol(own), checker.getTypeOfSymbol(property)) : [];
    });
}

function pair(source: ts.Type, target: ts.Type | undefined): Clash[] {
  return target && !(target.flags & ts.TypeFlags.Void) ? [{ source, target }] : [];
}
