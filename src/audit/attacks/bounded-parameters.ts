import ts from "typescript";
import { descendants, symbolOf } from "../../compiler/syntax";
import { membersOf } from "../../compiler/types";
import type { PuzzleCompilation } from "../../judge/workspace";
import type { Mutation } from "../mutation";
import { nameOf } from "../declarations";

const { TypeFlags } = ts;

/** Each type parameter confined to the types that the starter's own code and the checks on show give it. */
export function boundedParameters(compilation: PuzzleCompilation, nodes: readonly ts.Node[]): Mutation[] {
  const { checker } = compilation;
  const uses = typeArgumentsIn(compilation);
  return nodes.filter(ts.isTypeParameterDeclaration).flatMap((parameter): Mutation | [] => {
    const given = (uses.get(parameter) ?? [])
      .flatMap(membersOf)
      .map((type) => checker.getBaseTypeOfLiteralType(type));
    const { constraint, name, parent } = parameter;
    const bound = constraint && checker.getTypeFromTypeNode(constraint);
    // A key or a name has no kinds that the checks could have left out.
    if (given.length === 0 || ts.isTypeNode(parent) || (bound && !isObject(bound))) return [];
    const texts = given.map((type) => textOf(compilation, type, bound));
    if (texts.includes(undefined)) return [];

    const union = [...new Set(texts)].join(" | ");
    return {
      change: `\`${name.text}\` of \`${nameOf(parent)}\` bounded to its uses on show`,
      edits: [
        {
          start: name.end,
          end: (constraint ?? name).end,
          text: ` extends ${constraint ? `(${constraint.getText()}) & (${union})` : union}`,
        },
      ],
      remedy: "Use it with a type of a new shape, or inside a generic function of your own.",
    };
  });
}

function typeArgumentsIn({ checker, subject: attempt, checks }: PuzzleCompilation): Map<ts.Node, ts.Type[]> {
  const uses = new Map<ts.Node, ts.Type[]>();
  const add = (parameters: readonly ts.Node[] = [], types: readonly ts.Type[] = []): void =>
    parameters.forEach((parameter, index) =>
      uses.set(parameter, [...(uses.get(parameter) ?? []), ...types.slice(index, index + 1)]),
    );
  const parametersOf = (node?: ts.Node): readonly ts.Node[] | undefined =>
    node && (ts.isClassLike(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
      ? node.typeParameters
      : undefined;

  for (const node of [attempt, checks].flatMap(descendants)) {
    if (ts.isCallOrNewExpression(node)) {
      const signature = checker.getResolvedSignature(node);
      const parameters = ts.isNewExpression(node)
        ? parametersOf(symbolOf(checker, node.expression)?.valueDeclaration)
        : signature?.declaration?.typeParameters;
      add(parameters, signature && checker.getTypeArgumentsForResolvedSignature(signature));
    } else if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node)) {
      const named = symbolOf(checker, ts.isTypeReferenceNode(node) ? node.typeName : node.expression);
      const types = node.typeArguments?.map((argument) => checker.getTypeFromTypeNode(argument));
      add(parametersOf(named?.declarations?.[0]), types);
    }
  }
  // The solution's own parameters are only passed along, and what misuse leaves unknown is no use at all.
  const isUse = (type: ts.Type): boolean =>
    !(type.flags & (TypeFlags.Any | TypeFlags.Never)) &&
    !(type.flags & TypeFlags.TypeParameter && type.symbol.declarations?.[0]?.getSourceFile() === attempt);
  return new Map([...uses].map(([parameter, types]) => [parameter, types.filter(isUse)]));
}

function isObject(type: ts.Type): boolean {
  return type.isIntersection()
    ? type.types.every(isObject)
    : (type.flags & (TypeFlags.Object | TypeFlags.NonPrimitive)) !== 0;
}

/**
 * The type as the solution can name it, which for the checks' own types means by their properties. Nothing, if
 * it is as wide as `bound`: then the checks already use the parameter in full.
 */
function textOf({ checker }: PuzzleCompilation, type: ts.Type, bound?: ts.Type): string | undefined {
  if (type.flags & (TypeFlags.Unknown | TypeFlags.Instantiable)) return undefined;
  if (!isObject(type)) return checker.typeToString(type);
  if (bound && checker.isTypeAssignableTo(bound, type)) return undefined;
  if (checker.isArrayLikeType(type))
    return bound && checker.isArrayLikeType(bound) ? undefined : "readonly unknown[]";
  if (type.getCallSignatures().length + type.getConstructSignatures().length > 0)
    return bound ? undefined : "CallableFunction | NewableFunction";
  const distinguishing = type
    .getProperties()
    .filter(({ name, flags }) => /^[a-z]\w*$/i.test(name) && !(flags & ts.SymbolFlags.Optional))
    .filter(({ valueDeclaration: declared }) => {
      return (
        !declared ||
        !(ts.getCombinedModifierFlags(declared) & ts.ModifierFlags.NonPublicAccessibilityModifier)
      );
    })
    .find(({ name }) => !bound?.getProperty(name));
  return distinguishing && `{ ${distinguishing.name}: unknown }`;
}
