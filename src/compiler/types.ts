/** Small questions about types. */
import ts from "typescript";
import { descendants, symbolOf } from "./syntax";

export function isReference(type: ts.Type): type is ts.TypeReference {
  return hasObjectFlag(type, ts.ObjectFlags.Reference);
}

export function isMapped(type: ts.Type): boolean {
  return hasObjectFlag(type, ts.ObjectFlags.Mapped);
}

function hasObjectFlag(type: ts.Type, flag: ts.ObjectFlags): boolean {
  return (type.flags & ts.TypeFlags.Object) !== 0 && ((type as ts.ObjectType).objectFlags & flag) !== 0;
}

export function isIndexedAccess(type: ts.Type): type is ts.IndexedAccessType {
  return (type.flags & ts.TypeFlags.IndexedAccess) !== 0;
}

export function isConditional(type: ts.Type): type is ts.ConditionalType {
  return (type.flags & ts.TypeFlags.Conditional) !== 0;
}

export function membersOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** The widest type that a generic type can be, or the type itself where nothing limits it. */
export function boundOf(checker: ts.TypeChecker, type: ts.Type): ts.Type {
  return checker.getBaseConstraintOfType(type) ?? type;
}

/** Where a type parameter is declared. The type `this` has no such place. */
export function declarationOf(type: ts.Type): ts.TypeParameterDeclaration | undefined {
  return type.flags & ts.TypeFlags.TypeParameter
    ? type.getSymbol()?.declarations?.find(ts.isTypeParameterDeclaration)
    : undefined;
}

/** The type parameters of the alias, interface or class that `name` refers to. */
export function declaredParameters(checker: ts.TypeChecker, name: ts.Node): ts.TypeParameterDeclaration[] {
  return (symbolOf(checker, name)?.declarations ?? []).flatMap((each) =>
    ts.isTypeAliasDeclaration(each) || ts.isInterfaceDeclaration(each) || ts.isClassLike(each)
      ? (each.typeParameters ?? [])
      : [],
  );
}

/** Whether `type` is a type parameter of a declaration around `node`. */
export function isOpenAt(type: ts.Type, node: ts.Node): boolean {
  const owner = declarationOf(type)?.parent;
  return owner !== undefined && ts.findAncestor(node, (each) => each === owner) !== undefined;
}

export function isUnconstrained(type: ts.Type): boolean {
  const declaration = declarationOf(type);
  const kind = declaration?.constraint?.kind ?? ts.SyntaxKind.UnknownKeyword;
  return (
    declaration !== undefined && (kind === ts.SyntaxKind.UnknownKeyword || kind === ts.SyntaxKind.AnyKeyword)
  );
}

/** The type parameters that `type` is made from. */
export function parametersIn(checker: ts.TypeChecker, type: ts.Type, depth = 0): ts.Type[] {
  if (declarationOf(type)) return [type];
  return depth > 4
    ? []
    : ingredientsOf(checker, type).flatMap((part) => parametersIn(checker, part, depth + 1));
}

function ingredientsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (type.aliasTypeArguments) return type.aliasTypeArguments;
  if (type.isUnionOrIntersection()) return type.types.slice(0, 10);
  if (type.isIndexType()) return [type.type];
  if (isIndexedAccess(type)) return [type.objectType, type.indexType];
  if (isConditional(type)) return [type.checkType, type.extendsType];
  if (isReference(type)) return checker.getTypeArguments(type);
  if (type.flags & ts.TypeFlags.Substitution) return [(type as ts.SubstitutionType).baseType];
  if (type.flags & ts.TypeFlags.TemplateLiteral) return (type as ts.TemplateLiteralType).types;
  const keys = mappedNodeOf(type)?.typeParameter.constraint;
  return keys ? [checker.getTypeFromTypeNode(keys)] : [];
}

export function openParameterIn(checker: ts.TypeChecker, type: ts.Type, node: ts.Node): ts.Type | undefined {
  return parametersIn(checker, type).find((each) => isOpenAt(each, node));
}

export function mappedNodeOf(type: ts.Type): ts.MappedTypeNode | undefined {
  return isMapped(type) ? type.getSymbol()?.declarations?.find(ts.isMappedTypeNode) : undefined;
}

/** Whether `type` is a conditional type that is still waiting, or the keys that one picks out. */
export function isWaiting(type: ts.Type): boolean {
  if (isConditional(type)) return true;
  if (type.isIntersection()) return type.types.some(isWaiting);
  const holder = isIndexedAccess(type) ? type.objectType : type.isIndexType() ? type.type : undefined;
  const mapped = holder && mappedNodeOf(holder);
  return mapped !== undefined && descendants(mapped).some(ts.isConditionalTypeNode);
}

export function isAnyText(type: ts.Type): boolean {
  return (type.flags & ts.TypeFlags.String) !== 0;
}
