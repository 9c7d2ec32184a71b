/** What some code asks the compiler to take on trust, in words that the code around it cannot change. */
import ts from "typescript";
import { descendants } from "../../compiler/syntax";

/** Such as `as Id` for any cast to an `Id<…>`, `! after get`, or `overloads of find`. */
export function idiomsOf(file: ts.SourceFile): ReadonlySet<string> {
  return new Set(descendants(file).flatMap((node) => idiomOf(node) ?? []));
}

function idiomOf(node: ts.Node): string | undefined {
  if (ts.isAssertionExpression(node)) return castIdiom(node);
  if (ts.isNonNullExpression(node)) return idiom("! after", methodOf(node.expression));
  if (ts.isTypePredicateNode(node)) return idiom("is", node.type && nameOf(node.type));
  if ((ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node)) && !node.body)
    return idiom("overloads of", node.name?.getText());
  return undefined;
}

/** A cast to a type such as `number` could be about anything, so it is known by the method whose result it casts. */
function castIdiom({ expression, type }: ts.AssertionExpression): string | undefined {
  if (ts.isConstTypeReference(type)) return undefined;
  if (ts.isObjectLiteralExpression(expression) && expression.properties.length === 0) return "{} as";
  return idiom("as", nameOf(type)) ?? idiom("cast after", methodOf(expression));
}

function idiom(words: string, name: string | undefined): string | undefined {
  return name === undefined ? undefined : `${words} ${name}`;
}

function methodOf(call: ts.Expression): string | undefined {
  return ts.isCallExpression(call) && ts.isPropertyAccessExpression(call.expression)
    ? call.expression.name.text
    : undefined;
}

/** The name of a type, or of a list's items. A type parameter is known by its owner and its place. */
function nameOf(type: ts.TypeNode): string | undefined {
  if (ts.isParenthesizedTypeNode(type)) return nameOf(type.type);
  if (ts.isArrayTypeNode(type)) return nameOf(type.elementType);
  if (ts.isTypeQueryNode(type)) return type.getText();
  if (ts.isTypeOperatorNode(type))
    return type.operator === ts.SyntaxKind.KeyOfKeyword ? "keyof" : nameOf(type.type);
  if (!ts.isTypeReferenceNode(type)) return undefined;
  const name = type.typeName.getText();
  const [item] = type.typeArguments ?? [];
  if (item && (name === "Array" || name === "ReadonlyArray")) return nameOf(item);
  for (let owner: ts.Node = type; !ts.isSourceFile(owner); owner = owner.parent) {
    if (!ts.isFunctionLike(owner) && !ts.isClassLike(owner)) continue;
    const index = owner.typeParameters?.findIndex((each) => each.name.text === name) ?? -1;
    if (index >= 0) return `${ts.getNameOfDeclaration(owner)?.getText() ?? ""}<${index}>`;
  }
  return name;
}
